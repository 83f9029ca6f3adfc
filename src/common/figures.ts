/** The currency sign of money whose source names none. */
export const DOLLARS = "$";

/** Stands in place of a sum for a carrier that has a slot with no value. */
export const NO_VALUE = "no value";

const SCALES: [size: number, suffix: string][] = [
  [1e9, "B"],
  [1e6, "M"],
  [1e3, "K"],
  [1, ""],
];

/** The power of ten of a number's first digit: 2 for 345, and -1 for 0.5. */
const magnitude = (number: number): number => Math.floor(Math.log10(Math.abs(number)));

/**
 * The power of ten of the last digit that is worth showing. It gives three significant digits at most, and no digit
 * finer than the first of the sampling error.
 */
function lastDigit(amount: number, error = 0): number {
  if (amount === 0) return 0;
  return Math.min(magnitude(amount), Math.max(magnitude(amount) - 2, error > 0 ? magnitude(error) : -Infinity));
}

/** A sum as people say it, such as `$23.9M` or `−€950K`, rounded to what its sampling error supports. */
export function moneyText(amount: number, currency = DOLLARS, error = 0): string {
  const step = 10 ** Math.max(-2, lastDigit(amount, error));
  const rounded = Math.round(Math.abs(amount) / step) * step;
  const [size, suffix] = SCALES.find(([size]) => rounded >= size) ?? SCALES.at(-1)!;
  const decimals = Math.max(0, magnitude(size) - Math.max(Math.round(Math.log10(step)), magnitude(rounded || 1) - 2));
  const fixed = (rounded / size).toFixed(Math.min(2, decimals));
  // The zeros at the end of an estimate say how sure it is. Those of an exact sum say nothing.
  const digits = error > 0 ? fixed : Number(fixed);
  const gap = /\p{L}$/u.test(currency) ? "\u00A0" : "";
  return `${amount < 0 && rounded > 0 ? "−" : ""}${currency}${gap}${digits}${suffix}`;
}

/** A mean number of slots, to one decimal, or to none where the runs do not support one. */
export function slotsText({ mean, error }: { mean: number; error: number }): string {
  return mean.toFixed(error >= 1 ? 0 : 1);
}

/** A share from 0 to 1 as a percent, to one decimal, or to none where the runs do not support one. */
export function percentText(share: number, error = 0): string {
  return `${(100 * share).toFixed(error >= 0.01 ? 0 : 1)}%`;
}

/** The range that 90% of the draws fall in, such as `3 to 7`. */
export function rangeText(
  { low, high }: { low: number; high: number },
  text: (end: number) => string = String,
): string {
  return text(low) === text(high) ? text(low) : `${text(low)} to ${text(high)}`;
}

const MULTIPLES: Record<string, number> = { k: 3, m: 6, mm: 6, mn: 6, million: 6, b: 9, bn: 9, billion: 9 };

const SIGN = String.raw`[A-Z]{0,2}\p{Sc}|USD|CAD|EUR|GBP`;
const DIGITS = String.raw`(?:\d+|\d{1,3}(?:,\d{3})+)(?:\.\d+)?|\.\d+`;
const AMOUNT = new RegExp(
  `^(?<before>${SIGN})? ?(?<minus>-)?(?<digits>${DIGITS}) ?(?<multiple>${Object.keys(MULTIPLES).join("|")})? ?(?<after>${SIGN})?$`,
  "iu",
);

/** Reads a sum such as `1,200,000`, `$1.2M` or `950k`, with its currency sign if it has one. Other text gives nothing. */
export function amountIn(text: string): { amount: number; currency?: string } | undefined {
  const parts = AMOUNT.exec(text)?.groups;
  if (!parts || (parts.before && parts.after)) return undefined;
  const { minus = "", digits, multiple = "" } = parts;
  // Moving the decimal point is exact, whereas 1.1 × 1,000,000 is not 1,100,000 in floating point.
  const amount = Number(`${minus}${digits.replaceAll(",", "")}e${MULTIPLES[multiple.toLowerCase()] ?? 0}`);
  return { amount, currency: (parts.before ?? parts.after)?.toUpperCase() };
}

/** The currency sign that a number format shows, as in `[$€-407]#,##0`, `"£"0` or `$#,##0`. */
export function currencyInFormat(format = ""): string | undefined {
  const bracketed = /\[\$([^\]-]+)/.exec(format)?.[1];
  const unbracketed = new RegExp(SIGN, "u").exec(format.replace(/\[[^\]]*\]|_./g, ""))?.[0];
  return (bracketed ?? unbracketed)?.trim();
}

/** One way to show a column of sums: as a cell's number format, which keeps every digit, and as text. */
export interface MoneyStyle {
  format: string;
  text(amount: number): string;
}

/** Shows every sum in the unit and to the decimal that `moneyText` would use for this one. */
export function moneyStyle(typical: number, currency: string, error = 0): MoneyStyle {
  const [size, suffix] = SCALES.find(([size]) => Math.abs(typical) >= size) ?? SCALES.at(-1)!;
  const decimals = Math.min(2, Math.max(0, magnitude(size) - lastDigit(typical, error)));
  const thousands = ",".repeat(magnitude(size) / 3);
  return {
    format: `"${currency.replaceAll('"', "")}"${(0).toFixed(decimals)}${thousands}${suffix && `"${suffix}"`}`,
    text: (amount) => `${amount < 0 ? "−" : ""}${currency}${(Math.abs(amount) / size).toFixed(decimals)}${suffix}`,
  };
}

/** The range of a sum of money. A percentile is about half as sure as the mean of the same runs. */
export function moneyRangeText(sum: { low: number; high: number; error: number }, currency: string): string {
  return rangeText(sum, (end) => moneyText(end, currency, 2 * sum.error));
}
