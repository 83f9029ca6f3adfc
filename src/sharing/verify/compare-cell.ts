import { areaName, clean, columnName, problemAt, type Area, type Problem } from "../../common";
import { formatShows, valueAt, type Cell, type Scalar, type Sheet } from "../../workbook/cells";
import { isTitle } from "../../workbook/marks";
import { textOf } from "../../workbook/slot-table/cells/values";
import { shown } from "./input-differences";

export const RESULT_CHANGED = "result-changed";

export function changeAt({ name }: Sheet, row: number, column: number, text: string): Problem {
  return problemAt({ sheet: name, row, column }, RESULT_CHANGED, text);
}

export function holdsValue(sheet: Sheet, row: number, column: number, expected: Scalar): boolean {
  const actual = valueAt(sheet, row, column);
  if (typeof expected !== "number") return clean(`${actual}`) === expected;
  // A number may have become text, but a blank is not 0.
  const isFigure = typeof actual === "number" || /^-?[\d.]+$/.test(clean(`${actual}`));
  return isFigure && Math.abs(Number(actual) - expected) < 1e-9;
}

/** Checks that a reader of this cell sees the expected value, now and after the next recalculation. */
export function compareCell(sheet: Sheet, row: number, column: number, expected: Scalar, format?: string): Problem[] {
  const cell = sheet.rows[row]?.[column];
  const merge = expected !== "" && mergesAcross(sheet, column).find((it) => isCoveredBy(it, row, column));
  const fault = (text: string): Problem[] => [changeAt(sheet, row, column, text)];
  if (!holdsValue(sheet, row, column, expected))
    return fault(`This cell is ${shown(cell?.value ?? "")}, but the procedure gives ${shown(expected)}.`);
  if (cell?.formula)
    return fault(
      `This cell holds the formula ${cell.formula}, which may show something else. A result is a plain value.`,
    );
  if (cell && isDisguised(cell, format))
    return fault(`This cell's number format, ${cell.format}, does not show its value as it is.`);
  return merge ? fault(`This cell is hidden under the merged cells ${areaName(merge)}.`) : [];
}

/** A list may have a merge for every few slots, so each column's are sought out only once. */
const mergesByColumn = new WeakMap<Area[], Area[][]>();

function mergesAcross({ merges }: Sheet, column: number): Area[] {
  if (!mergesByColumn.has(merges)) mergesByColumn.set(merges, []);
  return (mergesByColumn.get(merges)![column] ??= merges.filter(
    ({ left, right }) => left <= column && column <= right,
  ));
}

function isCoveredBy({ top, left, bottom, right }: Area, row: number, column: number): boolean {
  return row >= top && row <= bottom && column >= left && column <= right && (row > top || column > left);
}

/** What a number format prints as it stands: text in quotes, a character after a backslash, a currency, or a filling of letters or digits. */
const LITERAL = /"[^"]*"|\\.|\[\$[^\]-]+\]|\*[\p{L}\d]/gu;
/** The locale in a currency's brackets, such as the `-407` of `[$€-407]`. */
const LOCALE = /(?<=\[\$[^\]-]+)-[^\]]*/g;
/** A colour or a locale in brackets, and the marks that pad or fill. None of them prints a figure. */
const DECORATION = /\[(?![<>=]|[hms]+\])[^\]]*\]|[_*]./gi;

/** Whether a cell's number format can make it show something other than its value. `ours` is the format that we gave it. */
function isDisguised({ value, format }: Cell, ours = ""): boolean {
  if (format === undefined) return false;
  // Literals become a letter, or a 1 if they hold a digit, so that nothing in them can pass for a code.
  const codes = format
    .replace(LOCALE, "")
    .replace(LITERAL, (text) => (/\d/.test(text) ? "1" : /\p{L}/u.test(text) ? "a" : "-"))
    .replace(DECORATION, "")
    .replace(/General/gi, "@");
  const [
    positive,
    negative = positive,
    zero = positive,
    text = codes.includes("@") ? codes.split(";").at(-1)! : undefined,
  ] = codes.split(";");
  if (typeof value !== "number") return text === undefined ? !/[0#?]/.test(codes) : !/^\W*@\W*$/.test(text);

  const section = value > 0 ? positive : value < 0 ? negative : zero;
  const showsDigits = /@|0/.test(section) || (value !== 0 && /[#?]/.test(section));
  const isDashForZero = value === 0 && /^[^\p{L}\d]*-[^\p{L}\d]*$/u.test(section);
  const { date, time } = formatShows(format);
  const isScaled = section.includes("%") !== ours.includes("%") || /[0#?],(?![0#?])/.test(section);
  const addsDigits = /[1-9[]/.test(section) || /[0#?]-+[0#?]/.test(section);
  return !(showsDigits || isDashForZero) || addsDigits || isScaled || date || time;
}

/** A column of ours may be hidden, but not while another shows under its title, which a reader would take for it. */
export function doublesOfHidden(sheet: Sheet, headerRow: number, column: number, title: string): Problem[] {
  if (!title || !sheet.hiddenColumns.includes(column)) return [];
  const text = `This column is not ours, but would pass for it while column ${columnName(column)} is hidden. Unhide that column.`;
  return [...(sheet.rows[headerRow] ?? []).keys()]
    .filter((it) => !sheet.hiddenColumns.includes(it) && isTitle(textOf(sheet.rows[headerRow][it]), title))
    .map((it) => changeAt(sheet, headerRow, it, text));
}
