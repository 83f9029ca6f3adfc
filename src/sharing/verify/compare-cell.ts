import { areaName, clean, columnName, problemAt, type Area, type Problem } from "../../common";
import { valueAt, type Scalar, type Sheet } from "../../spreadsheet/cells";
import { isDisguised } from "../../spreadsheet/disguise";
import { isTitle } from "../../markers/markers";
import { textOf } from "../../reading/cells/values";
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

/** A column of ours may be hidden, but not while another shows under its title, which a reader would take for it. */
export function doublesOfHidden(sheet: Sheet, headerRow: number, column: number, title: string): Problem[] {
  if (!title || !sheet.hiddenColumns.includes(column)) return [];
  const text = `This column is not ours, but would pass for it while column ${columnName(column)} is hidden. Unhide that column.`;
  return [...(sheet.rows[headerRow] ?? []).keys()]
    .filter((it) => !sheet.hiddenColumns.includes(it) && isTitle(textOf(sheet.rows[headerRow][it]), title))
    .map((it) => changeAt(sheet, headerRow, it, text));
}
