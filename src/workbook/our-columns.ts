import type { CellRef } from "../common";
import { findSheet, valueAt, type Sheet, type Workbook } from "./cells";
import { columnMarker, isTitle, markedCell } from "./marks";
import type { ColumnPlace } from "./plans/plan";

/** The columns that we put beside the user's slots, from left to right. */
export const COLUMN_TITLES = {
  id: "Slot ID",
  pick: "Recorded pick",
  category: "Category",
  step: "Step",
  year: "Reversion year",
} as const;

export type ColumnRole = keyof typeof COLUMN_TITLES;

export type ResultColumn = (typeof RESULT_COLUMNS)[number];

export const COLUMN_ROLES = Object.keys(COLUMN_TITLES) as ColumnRole[];
export const RESULT_COLUMNS = ["category", "step", "year"] as const;

export interface OwnColumn extends ColumnPlace {
  role: ColumnRole;
  header: string;
  /** The rows that hold a value of ours. */
  rows: number[];
  /** The last row that the column takes up. */
  lastRow: number;
}

/** The columns that we may rewrite, from left to right. One with another header is the user's now. */
export function ownColumns(workbook: Workbook): OwnColumn[] {
  return COLUMN_ROLES.flatMap((role): OwnColumn[] => {
    const marker = columnMarker(role);
    const cell = markedCell(workbook, marker);
    const sheet = cell && findSheet(workbook, cell.sheet);
    if (!cell || !sheet) return [];
    const { row: headerRow, column } = cell;
    const header = String(valueAt(sheet, headerRow, column));
    if (!isTitle(header, COLUMN_TITLES[role])) return [];
    const table = sheet.tables.find(
      ({ area }) => area.top === headerRow && area.left <= column && column <= area.right,
    );
    const rows = rowsWithOurValues(sheet, role, cell, markedCell(workbook, columnMarker("category")));
    const lastRow = table?.area.bottom ?? rows.at(-1) ?? headerRow;
    return [{ role, marker, sheet: sheet.name, column, headerRow, header, table: table?.name, rows, lastRow }];
  }).sort((a, b) => a.column - b.column);
}

const VALUES: Record<ColumnRole, RegExp> = {
  id: /_\d+$/,
  pick: /^(x|\d+)$/,
  category: /^(Common|Limited|Unused|Not regulated)$/,
  step: /^[1-3]$/,
  year: /^[0-4]$/,
};

/**
 * Tells what we wrote in a column from a note or a summary that the user put there. Ours is one of the column's
 * values, and stands beside the user's cells or directly under another of ours. A step or a year needs its category.
 */
function rowsWithOurValues(sheet: Sheet, role: ColumnRole, header: CellRef, category: CellRef | undefined): number[] {
  const holds = (row: number, column: number, pattern: RegExp): boolean =>
    !sheet.rows[row]?.[column]?.formula && pattern.test(String(valueAt(sheet, row, column)));
  const lead = (role === "step" || role === "year") && category?.sheet === sheet.name ? category.column : undefined;
  const [column, pattern] = lead === undefined ? [header.column, VALUES[role]] : [lead, VALUES.category];
  const rows = [];
  for (let row = header.row + 1, last = header.row; row < sheet.rows.length; row++) {
    if (!holds(row, column, pattern) || !(row === last + 1 || sheet.rows[row].slice(0, column).some(Boolean))) continue;
    last = row;
    if (holds(row, header.column, VALUES[role])) rows.push(row);
  }
  return rows;
}
