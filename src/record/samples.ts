// A sample is an ordinary sheet of the user's, so they may paste their own list over it at any time.
import { textOf } from "../slot-list/cells/values";
import { findSheet, type Workbook } from "../spreadsheet/cells";
import type { AddedList } from "./state";

/** How many of a sample's rows are remembered, to tell it from a list that was pasted over it. */
const REMEMBERED_ROWS = 9;

const keyOfRow = (texts: string[]): string => texts.slice(0, 3).join();

/** A few rows from all over a sample, in the form that `isStillInWorkbook` looks for. */
export function rowsToRemember(rows: string[][]): string[] {
  const step = Math.ceil(rows.length / REMEMBERED_ROWS);
  return rows.filter((_, index) => index % step === 0).map(keyOfRow);
}

/** Whether most of the remembered rows are still on the list's sheet. A list with no `sheet` is the whole workbook. */
export function isStillInWorkbook(workbook: Workbook, { sheet, rows }: AddedList): boolean {
  if (sheet === undefined) return true;
  const present = new Set(
    findSheet(workbook, sheet)?.rows.map((cells = []) => keyOfRow(cells.slice(0, 3).map(textOf))),
  );
  return 2 * rows.filter((row) => present.has(row)).length > rows.length;
}
