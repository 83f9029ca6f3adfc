import { parseRef, type CellRef } from "../common/address";
import { findSheet, sameName, valueAt, type Sheet, type Workbook } from "./cells";
import type { ColumnPlace } from "./plans/plan";

/** Our sheets and columns. Each is marked with a defined name, so one of the user's with the same title is safe. */
export const SHEET_TITLES = {
  run: "Run",
  quota: "QUOTA",
  rounds: "QUOTA rounds",
  carriers: "Carriers",
  limited: "Limited slots",
  grid: "Slot grid",
  draws: "Draws",
  scenarios: "Scenarios",
  odds: "Odds",
  checklist: "Checklist",
  list: "Slot list",
  input: "Allocator input",
  state: "Allocator state",
} as const;

export const COLUMN_TITLES = {
  id: "Slot ID",
  pick: "Recorded pick",
  category: "Category",
  step: "Step",
  year: "Reversion year",
} as const;

export type SheetRole = keyof typeof SHEET_TITLES;
export type ColumnRole = keyof typeof COLUMN_TITLES;

export type ResultColumn = (typeof RESULT_COLUMNS)[number];

export const SHEET_ROLES = Object.keys(SHEET_TITLES) as SheetRole[];
export const COLUMN_ROLES = Object.keys(COLUMN_TITLES) as ColumnRole[];
export const RESULT_COLUMNS = ["category", "step", "year"] as const;

const PREFIX = "SlotAllocator_";

export const sheetMarker = (role: SheetRole): string => `${PREFIX}sheet_${role}`;
export const columnMarker = (role: ColumnRole): string => `${PREFIX}column_${role}`;
export const isMarker = (name: string): boolean => name.startsWith(PREFIX);

export function markedCell(workbook: Workbook, marker: string): CellRef | undefined {
  const cell = workbook.names.find(({ name }) => name === marker)?.cell;
  const sheet = cell && findSheet(workbook, cell.sheet);
  return sheet && { ...cell, sheet: sheet.name };
}

/** The sheet that carries our mark, whatever it is called now. */
export function markedSheet(workbook: Workbook, role: SheetRole): Sheet | undefined {
  // When the marked cell's row or column is deleted, the name still has the sheet.
  const formula = workbook.names.find(({ name }) => name === sheetMarker(role))?.formula ?? "";
  const cell = parseRef(formula.replace(/!\$?#REF!.*$/, "!A1"));
  return cell && findSheet(workbook, cell.sheet);
}

/** The sheet that we may rewrite. One that the user has renamed is taken to be kept on purpose, and is theirs. */
export function ownSheet(workbook: Workbook, role: SheetRole): Sheet | undefined {
  const sheet = markedSheet(workbook, role);
  return sheet && isTitle(sheet.name, SHEET_TITLES[role]) ? sheet : undefined;
}

/** The name under which to write one of our sheets. */
export function sheetNameFor(workbook: Workbook, role: SheetRole): string {
  return ownSheet(workbook, role)?.name ?? freeTitle(SHEET_TITLES[role], (name) => !!findSheet(workbook, name));
}

export interface OwnColumn extends ColumnPlace {
  role: ColumnRole;
  header: string;
  /** The rows that hold a value of ours, and the last row that the column takes up. */
  rows: number[];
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

/** The title, or where it is taken `Title (allocation)`, `Title (allocation 2)` and so on. */
export function freeTitle(title: string, isTaken: (name: string) => boolean): string {
  for (let tries = 0; ; tries++) {
    const name = tries === 0 ? title : `${title} (allocation${tries > 1 ? ` ${tries}` : ""})`;
    if (!isTaken(name)) return name;
  }
}

export function isTitle(name: string, title: string): boolean {
  return sameName(name.replace(/ \(allocation( \d+)?\)$/, ""), title);
}
