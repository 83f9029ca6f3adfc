import { format as render, getFormatDateInfo, isPercentFormat, tokenize, type Token } from "numfmt";

export { getFormatFromId as builtInFormat } from "numfmt";

/**
 * What a value shows as, or the bare value if the format cannot be read. A character that the format repeats to fill
 * the cell is left out, unless `beforeFill` is given to go before it.
 */
export function shownAs(format: string, value: string | number | boolean, beforeFill = ""): string {
  return render(format, value, { throws: false, invalid: `${value}`, fillChar: beforeFill });
}

/** Whether a number format shows a day, month or year, whether it shows a time of day, and whether it shows hundredths. */
export function formatShows(format = "General"): { date: boolean; time: boolean; percent: boolean } {
  // Most cells have no format, and the library's lookup is slow enough to show in a large table.
  if (format === "General") return { date: false, time: false, percent: false };
  const { year, month, day, hours, minutes, seconds } = getFormatDateInfo(format);
  const time = hours || minutes || seconds;
  // The library also takes the minutes of `mm:ss` for a month.
  return { date: year || day || (month && !time), time, percent: isPercentFormat(format) };
}

/**
 * The number format to keep for a cell that holds text, since one such as `;;;"Common"` shows other words than the
 * cell holds. Of a date or time format only the section for text is kept, so that text is never taken for a date.
 */
export function formatOfText(format: string | undefined): string | undefined {
  if (format === undefined || /^(General|@)$/i.test(format)) return undefined;
  const { date, time } = formatShows(format);
  if (!date && !time) return format;
  const wordsAround = shownAs(format, "\0", " ").split("\0");
  const forText = wordsAround.map((words) => words && `"${words.replaceAll('"', "'")}"`).join("@");
  return forText === "@" ? undefined : `;;;${forText}`;
}

/** Whether a format only prints a percent sign after the number, so that 15 shows as 15%. */
export function printsPercentSign(format = ""): boolean {
  return /"%"|\\%/.test(format);
}

/** Whether a format has a token of one of these types. */
export function formatHas(format: string, ...types: Token["type"][]): boolean {
  return tokenize(format).some(({ type }) => types.includes(type));
}
