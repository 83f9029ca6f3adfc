import { spansColumn } from "../common";
import { findSheet, valueAt, type Sheet, type Workbook } from "../spreadsheet/cells";
import { columnMarker, isTitle, markedCell } from "./markers";
import type { ColumnPlace } from "../spreadsheet/plan";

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
    const table = sheet.tables.find(({ area }) => area.top === headerRow && spansColumn(area, column));
    return [{ role, marker, sheet: sheet.name, column, headerRow, header, table: table?.name }];
  }).sort((a, b) => a.column - b.column);
}

/** Those of our columns that stand on this sheet. */
export function ownColumnsOn(workbook: Workbook, { name }: Sheet): OwnColumn[] {
  return ownColumns(workbook).filter((it) => it.sheet === name);
}

export function ownColumnNumbers(workbook: Workbook, sheet: Sheet): number[] {
  return ownColumnsOn(workbook, sheet).map(({ column }) => column);
}
