/** Ids, carrier names and seeds are compared in this form, so that what cannot be seen changes nothing. */
export function clean(text: string): string {
  // Most text is plain ASCII words, and cleaning it would take much of the time of a large file.
  if (!/[^ -~]|^ | $| {2}/.test(text)) return text;
  return text
    .replace(/[\u200B\uFEFF]/g, "")
    .replace(/\p{White_Space}+/gu, " ")
    .trim()
    .normalize("NFC");
}

/** The form in which names and ids are the same whatever their case. */
export function keyOf(text: string): string {
  return clean(text).toUpperCase();
}

/** By UTF-16 code unit, with no locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** `1 slot`, `1,200 slots`. */
export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count.toLocaleString("en-US")} ${count === 1 ? noun : nouns}`;
}

/** `a, b and c`. Past `most` items, the rest are only counted. */
export function listOf(items: string[], most = 12): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

/** The lines of a text that are not blank, each cleaned. */
export function entriesOf(text: string | undefined): string[] {
  return (text ?? "").split("\n").map(clean).filter(Boolean);
}

/** The number that a text of digits stands for. Any other text gives NaN. */
export function wholeNumber(text: string): number {
  return /^\d+$/.test(text.trim()) ? Number(text) : NaN;
}

/** The same for a count, whose thousands may be set off by commas: `1,000`. */
export function countIn(text: string): number {
  return wholeNumber(/^\s*\d{1,3}(,\d{3})+\s*$/.test(text) ? text.replaceAll(",", "") : text);
}

export function capitalized(text: string): string {
  return text.replace(/^./, (letter) => letter.toUpperCase());
}
