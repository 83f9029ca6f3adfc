import type { CellRef } from "../engine/problem";
import { findSheet, valueAt, type Cell, type Sheet, type Workbook } from "./cells";
import type { ColumnPlace } from "./plan";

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
  const cell = markedCell(workbook, sheetMarker(role));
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
  /** The last row that holds a value of ours. */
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
    const last = sheet.rows.findLastIndex((cells) => isOurValue(role, cells?.[column]));
    const lastRow = table?.area.bottom ?? Math.max(headerRow, last);
    return [{ role, marker, sheet: sheet.name, column, headerRow, header, table: table?.name, lastRow }];
  }).sort((a, b) => a.column - b.column);
}

const VALUES: Record<ColumnRole, RegExp> = {
  id: /_\d+$/,
  pick: /^(x|\d+)$/,
  category: /^(Common|Limited|Unused|Not regulated)$/,
  step: /^[1-3]$/,
  year: /^[0-4]$/,
};

/** Tells what we wrote in a column from a note or a total that the user put there. */
export function isOurValue(role: ColumnRole, cell: Cell | undefined): boolean {
  return !!cell && !cell.formula && VALUES[role].test(String(cell.value));
}

/** The title, or where it is taken `Title (allocation)`, `Title (allocation 2)` and so on. */
export function freeTitle(title: string, isTaken: (name: string) => boolean): string {
  for (let tries = 0; ; tries++) {
    const name = tries === 0 ? title : `${title} (allocation${tries > 1 ? ` ${tries}` : ""})`;
    if (!isTaken(name)) return name;
  }
}

function isTitle(name: string, title: string): boolean {
  return name.replace(/ \(allocation( \d+)?\)$/, "").toUpperCase() === title.toUpperCase();
}
