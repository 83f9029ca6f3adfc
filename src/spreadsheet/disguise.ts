import { formatOfText, formatShows, type Cell, type Scalar } from "./cells";

// A number format can make a cell show something other than it holds. Verify fails such a result, so a write must
// never leave one behind.

/** What a format prints as it stands: quoted text, a character after a backslash, a currency, or a fill of letters or digits. */
const LITERAL = /"[^"]*"|\\.|\[\$[^\]-]+\]|\*[\p{L}\d]/gu;
/** The locale in a currency's brackets, such as the `-407` of `[$€-407]`. */
const LOCALE = /(?<=\[\$[^\]-]+)-[^\]]*/g;
/** A colour or a locale in brackets, and the marks that pad or fill. None of them prints a figure. */
const DECORATION = /\[(?![<>=]|[hms]+\])[^\]]*\]|[_*]./gi;

/** Whether a cell's number format can make it show something other than its value. `ours` is the format that we gave it. */
export function isDisguised({ value, format }: Cell, ours = ""): boolean {
  if (format === undefined) return false;
  // Each literal becomes one character that cannot pass for a code, and General becomes @, which also shows the value.
  const sections = format
    .replace(LOCALE, "")
    .replace(LITERAL, standInFor)
    .replace(DECORATION, "")
    .replace(/General/gi, "@")
    .split(";");
  if (typeof value !== "number") return disguisesText(sections);

  const [positive, negative = positive, zero = positive] = sections;
  const section = [negative, zero, positive][Math.sign(value) + 1];
  const showsDigits = /@|0/.test(section) || (value !== 0 && /[#?]/.test(section));
  const isDashForZero = value === 0 && /^[^\p{L}\d]*-[^\p{L}\d]*$/u.test(section);
  const { date, time } = formatShows(format);
  const isScaled = section.includes("%") !== ours.includes("%") || /[0#?],(?![0#?])/.test(section);
  const addsDigits = /[1-9[]/.test(section) || /[0#?]-+[0#?]/.test(section);
  return !(showsDigits || isDashForZero) || addsDigits || isScaled || date || time;
}

/** A 1 for a literal with a digit in it, a letter for one with a letter, and otherwise a dash. */
function standInFor(literal: string): string {
  if (/\d/.test(literal)) return "1";
  return /\p{L}/u.test(literal) ? "a" : "-";
}

/** Text takes the fourth section, or the last where there is an @. A format that is only for numbers leaves text alone. */
function disguisesText(sections: string[]): boolean {
  const forText = sections[3] ?? (sections.some((it) => it.includes("@")) ? sections.at(-1) : undefined);
  return forText === undefined ? !/[0#?]/.test(sections.join("")) : !/^\W*@\W*$/.test(forText);
}

/** Whether a cell must lose this number format when we write this value into it. */
export function isUnfitFor(value: Scalar, format: string | undefined): boolean {
  if (typeof value === "number") return format === "@" || isDisguised({ value, format });
  return value !== "" && isDisguised({ value, format: formatOfText(format) });
}
