import type { CellRef } from "../common";
import { findSheet, sameName, type Sheet, type Workbook } from "../spreadsheet/cells";
import { SHEET_TITLES, type SheetRole } from "./our-sheets";

// A defined name marks each sheet and column of ours, so that one of the user's with the same title is never touched.

const PREFIX = "SlotAllocator_";

export const sheetMarker = (role: SheetRole): string => `${PREFIX}sheet_${role}`;
export const columnMarker = (role: string): string => `${PREFIX}column_${role}`;
export const isMarker = (name: string): boolean => name.startsWith(PREFIX);

/** The cell that one of our defined names points at, if both still exist. */
export function markedCell(workbook: Workbook, marker: string): CellRef | undefined {
  const cell = workbook.names.find(({ name }) => name === marker)?.cell;
  const sheet = cell && findSheet(workbook, cell.sheet);
  return sheet && { ...cell, sheet: sheet.name };
}

/** The sheet that carries our mark, whatever it is called now. */
export function markedSheet(workbook: Workbook, role: SheetRole): Sheet | undefined {
  const sheet = workbook.names.find(({ name }) => name === sheetMarker(role))?.sheet;
  return sheet === undefined ? undefined : findSheet(workbook, sheet);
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

/** The title, or where it is taken `Title (allocation)`, `Title (allocation 2)` and so on. */
export function freeTitle(title: string, isTaken: (name: string) => boolean): string {
  for (let tries = 0; ; tries++) {
    const name = tries === 0 ? title : `${title} (allocation${tries > 1 ? ` ${tries}` : ""})`;
    if (!isTaken(name)) return name;
  }
}

/** Whether a name is this title, with or without the suffix that `freeTitle` adds. */
export function isTitle(name: string, title: string): boolean {
  return sameName(name.replace(/ \(allocation( \d+)?\)$/, ""), title);
}
