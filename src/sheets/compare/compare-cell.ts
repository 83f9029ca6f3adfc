import { areaName, columnName, problemAt, type Area, type Problem } from "../../common";
import { isTitle } from "../../markers/markers";
import { textOf } from "../../slot-list/cells/values";
import type { Scalar, Sheet } from "../../spreadsheet/cells";
import { isDisguised } from "../../spreadsheet/disguise";
import type { BuiltCell } from "../../spreadsheet/sheet-builder";
import { STYLES } from "../../spreadsheet/styles";
import { holdsValue, isAsWritten } from "./match-rows";

export const RESULT_CHANGED = "result-changed" as const;

export function changeAt({ name }: Sheet, row: number, column: number, text: string): Problem {
  return problemAt({ sheet: name, row, column }, RESULT_CHANGED, text);
}

/** Checks that a reader of this cell sees the expected value, now and after the next recalculation. */
export function compareCell(sheet: Sheet, row: number, column: number, expected: BuiltCell): Problem[] {
  const cell = sheet.rows[row]?.[column];
  const { value, formula, style = "plain", format = STYLES[style].format } = expected;
  const merge = value !== "" && mergesAcross(sheet, column).find((it) => isCoveredBy(it, row, column));
  const fault = (text: string): Problem[] => [changeAt(sheet, row, column, text)];
  if (!formula && !holdsValue(cell, value))
    return fault(`This cell is ${shown(cell?.value ?? "")}, but the procedure gives ${shown(value)}.`);
  if (!isAsWritten(cell, expected)) {
    return fault(
      formula
        ? `This cell ${cell?.formula ? "has another formula" : `is ${shown(cell?.value ?? "")}`}, but should hold the formula ${formula}.`
        : `This cell holds the formula ${cell!.formula}, which may show something else. A result is a plain value.`,
    );
  }
  // A file can be given false results for true formulas, and Excel shows those until it is allowed to calculate.
  if (formula && expected.fact && !cell!.uncalculated && !holdsValue(cell, value))
    return fault(`This cell's formula was saved with the result ${shown(cell!.value)}, but it gives ${shown(value)}.`);
  if (cell && cell.format !== format && isDisguised(cell, format))
    return fault(`This cell's number format, ${cell.format}, does not show its value as it is.`);
  return merge ? fault(`This cell is hidden under the merged cells ${areaName(merge)}.`) : [];
}

/** A value as a message quotes it. */
export const shown = (value: Scalar): string => (value === "" ? "empty" : `"${`${value}`.replaceAll("\n", "; ")}"`);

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
