// A table whose slots do not stand one to a row, such as a grid, is read into a list sheet of ours. That table stays
// the source until the user edits the list.
import type { CellRef } from "../common";
import { sha256hex } from "../engine/random";
import { markedSheet } from "../markers/markers";
import { ownColumnNumbers } from "../markers/our-columns";
import { isFilled, textOf } from "../reading/cells/values";
import { meaningsOf } from "../reading/detect/columns/headers";
import { everyRow, type Recipe } from "../reading/recipe";
import type { Scalar, Sheet, Workbook } from "../spreadsheet/cells";
import type { Opened } from "./opened";

/** The header of each column that our list sheet can have. */
export const LIST_HEADERS = {
  id: "Slot ID",
  carrier: "Carrier",
  time: "Time",
  direction: "A/D",
  flight: "Flight",
  unused: "Unused",
  pick: "Pick",
  value: "Value",
  count: "Slots",
};

/** The fixed recipe of our list sheet, given its name and the headers that we wrote on it. */
export function listRecipe(sheet: string, headers: string[]): Recipe {
  const columns = Object.fromEntries(Object.entries(LIST_HEADERS).filter(([, header]) => headers.includes(header)));
  const place = { sheet, headerRow: 0, left: 0, headers: headers.filter((it) => Object.values(columns).includes(it)) };
  return {
    ...everyRow(),
    ...place,
    answers: { sheet, keepFoot: true },
    shape: columns.count ? "totals" : "list",
    columns,
  };
}

/** A digest of a sheet's values that does not depend on the order of its rows. The `skipped` columns are left out. */
export function digestOfValues(
  rows: (({ value: Scalar } | undefined)[] | undefined)[],
  skipped: number[] = [],
): string {
  const entry = (cell: { value: Scalar } | undefined, column: number): string[] =>
    !cell || cell.value === "" || skipped.includes(column) ? [] : [`${column}:${cell.value}`];
  const lines = rows.map((cells = []) => cells.flatMap(entry).join("\t"));
  return sha256hex(lines.filter(Boolean).sort().join("\n"));
}

type Stored = Pick<Opened, "workbook" | "state">;

/** The user's cells beside our list, in columns that say nothing of the slots. */
export function notesOnList(workbook: Workbook, list: Sheet): CellRef[] {
  const ours = ownColumnNumbers(workbook, list);
  const isForNotes = (column: number): boolean => {
    const header = list.rows[0]?.[column];
    return !ours.includes(column) && textOf(header) !== LIST_HEADERS.flight && meaningsOf(header).length === 0;
  };
  return list.rows.flatMap((cells = [], row) =>
    cells.flatMap((cell, column) => (isFilled(cell) && isForNotes(column) ? { sheet: list.name, row, column } : [])),
  );
}

/** Whether the slots on our list sheet are as we wrote them. A note beside them changes none. */
export function isListUntouched({ workbook, state }: Stored): boolean {
  const list = markedSheet(workbook, "list");
  if (!list) return false;
  const skipped = [
    ...ownColumnNumbers(workbook, list),
    ...new Set(notesOnList(workbook, list).map(({ column }) => column)),
  ];
  return digestOfValues(list.rows, skipped) === state.source?.digest;
}
