import { parseIso } from "../../hosts/file/read/dates";
import type { Cell } from "../../spreadsheet/cells";
import { formatShows, shownAs } from "../../spreadsheet/number-formats";

/** What a cell shows. */
export function shownText({ value, format = "General", text }: Cell): string {
  // The host has worked out a date's day, since only it knows the workbook's date system.
  return shownAs(format, text && typeof value === "number" ? parseIso(text, false)!.serial + (value % 1) : value);
}

/** What to type to get a cell's value again. Editing starts from this. */
export function typedText({ value, format, text }: Cell): string {
  if (typeof value !== "number") return /^['=]/.test(`${value}`) ? `'${value}` : `${value}`;
  const { time, percent } = formatShows(format);
  const clock = time ? shownAs("hh:mm:ss", value).replace(/:00$/, "") : "";
  if (text) return `${text} ${clock}`.trim();
  if (time && value < 1) return clock;
  return percent ? `${Number((value * 100).toPrecision(15))}%` : `${value}`;
}
