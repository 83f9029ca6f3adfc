// A table whose slots do not stand one to a row, such as a grid, is read into a list sheet of ours. That table stays
// the source until the user edits the list.
import { sha256hex } from "../engine/random";
import { markedSheet } from "../markers/markers";
import { ownColumnNumbers } from "../markers/our-columns";
import { everyRow, type Recipe } from "../reading/recipe";
import type { Scalar } from "../spreadsheet/cells";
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

/** Whether our list sheet holds nothing but what we wrote. */
export function isListUntouched({ workbook, state }: Pick<Opened, "workbook" | "state">): boolean {
  const list = markedSheet(workbook, "list");
  return !!list && digestOfValues(list.rows, ownColumnNumbers(workbook, list)) === state.source?.digest;
}
