import { valueAt, type Sheet, type Workbook } from "../spreadsheet/cells";
import { columnMarker, markedCell } from "../markers/markers";
import type { ColumnRole, OwnColumn } from "../markers/our-columns";

/** What each of our columns can hold. */
const LOOKS: Record<ColumnRole, RegExp> = {
  id: /_\d+$/,
  pick: /^(x|\d+)$/,
  category: /^(Common|Limited|Unused|Not regulated)$/,
  step: /^[1-3]$/,
  year: /^[0-4]$/,
};

/**
 * The rows in which a reader would take a cell of our column for ours. It holds one of the column's values, and stands
 * beside the user's cells or directly under another such cell. A step or a year needs its category too.
 */
export function rowsThatLookOurs(workbook: Workbook, sheet: Sheet, { role, column, headerRow }: OwnColumn): number[] {
  const holds = (row: number, at: number, pattern: RegExp): boolean =>
    !sheet.rows[row]?.[at]?.formula && pattern.test(`${valueAt(sheet, row, at)}`);
  const category = markedCell(workbook, columnMarker("category"));
  const needsCategory = (role === "step" || role === "year") && category?.sheet === sheet.name;
  const [lead, pattern] = needsCategory ? [category.column, LOOKS.category] : [column, LOOKS[role]];
  const rows = [];
  for (let row = headerRow + 1, last = headerRow; row < sheet.rows.length; row++) {
    if (!holds(row, lead, pattern) || !(row === last + 1 || sheet.rows[row].slice(0, lead).some(Boolean))) continue;
    last = row;
    if (holds(row, column, LOOKS[role])) rows.push(row);
  }
  return rows;
}
