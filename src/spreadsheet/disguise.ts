import type { Cell, Scalar } from "./cells";
import { formatHas, formatOfText, formatShows, shownAs } from "./number-formats";

// A number format can make a cell show something other than it holds. Verify fails such a result, so a write must
// never leave one behind.

/** A format is tried on two values, since it could have any one of them written into it. */
const TRIAL_NUMBERS = [123, 456];
const TRIAL_TEXTS = ["a", "b"];

/** Whether a cell's number format can make it show something other than its value. `ours` is the format that we gave it. */
export function isDisguised({ value, format }: Cell, ours?: string): boolean {
  if (format === undefined) return false;
  if (typeof value !== "number") return disguisesText(format);
  const { date, time, percent } = formatShows(format);
  if (date || time || percent !== formatShows(ours).percent || formatHas(format, "CONDITION", "ERROR")) return true;
  return TRIAL_NUMBERS.some((size) => {
    const trial = Math.sign(value) * size;
    const shown = shownAs(format, percent ? trial / 100 : trial, " ");
    // A format with a locale may show a decimal comma.
    const figures = (shown.replaceAll(",", ".").match(/\d+(\.\d+)?/g) ?? []).map(Number);
    const isDashForZero = value === 0 && /^[^\p{L}\d]*-[^\p{L}\d]*$/u.test(shown);
    return !isDashForZero && (figures.length !== 1 || figures[0] !== Math.abs(trial));
  });
}

/** A format with no place for any value may show its own words instead of text. */
function disguisesText(format: string): boolean {
  const hasPlace = formatHas(format, "TEXT", "GENERAL", "ZERO", "HASH", "QMARK");
  return !hasPlace || TRIAL_TEXTS.some((trial) => shownAs(format, trial, " ").replace(/[^\p{L}\d]/gu, "") !== trial);
}

/** Whether a cell must lose this number format when we write this value into it. */
export function isUnfitFor(value: Scalar, format: string | undefined): boolean {
  if (typeof value === "number") return format === "@" || isDisguised({ value, format });
  return value !== "" && isDisguised({ value, format: formatOfText(format) });
}
