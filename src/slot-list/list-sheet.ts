// A table whose slots do not stand one to a row, such as a grid, is read into a list sheet of ours. That table stays
// the source until the user edits the list.
import * as v from "valibot";
import type { CellRef } from "../common";
import { sha256hex } from "../engine/random";
import { markedSheet } from "../markers/markers";
import { ownColumnNumbers } from "../markers/our-columns";
import type { Answers } from "./answers";
import { isFilled } from "./cells/values";
import { meaningsOf } from "./header-meanings";
import type { Scalar, Sheet, Workbook } from "../spreadsheet/cells";
import { KnownMappingSchema, type Mapping } from "./mapping";
import type { Reading } from "./reading";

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

/** The fixed mapping of our list sheet, given its name and the headers that we wrote on it. */
export function listMapping(sheet: string, headers: string[], answers: Answers = {}): Mapping {
  const columns = Object.entries(LIST_HEADERS).filter(([, header]) => headers.includes(header));
  return {
    answers: { decisions: answers.decisions, sheet, header: "A1", keepFoot: true },
    headers: columns.map(([, header]) => header),
    columns: Object.fromEntries(columns),
    weekColumns: [],
  };
}

/** The table that our list sheet was made from. */
export const ListSourceSchema = v.object({
  mapping: KnownMappingSchema,
  /** A digest of the list sheet as we wrote it. */
  digest: v.string(),
  /** A digest of the table's slots, as they were when the user last decided which of the two counts. */
  slotsDigest: v.optional(v.string()),
});

export type ListSource = v.InferOutput<typeof ListSourceSchema>;

/** A digest of what a table says of its slots. Ids that we made, and the user's notes, are no part of it. One that cannot be read has no slots. */
export function digestOfSlots(table: Reading | undefined): string {
  const { slots = [], madeIds } = table ?? {};
  const lines = slots.map(({ id, carrier, time, direction, unused }) =>
    [madeIds ? "" : id, carrier, time, direction, unused].join("\t"),
  );
  return sha256hex(lines.sort().join("\n"));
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

/** The user's cells beside our list, in columns that say nothing of the slots. */
export function notesOnList(workbook: Workbook, list: Sheet): CellRef[] {
  const ours = ownColumnNumbers(workbook, list);
  const isForNotes = (column: number): boolean => {
    const header = list.rows[0]?.[column];
    return !ours.includes(column) && meaningsOf(header).length === 0;
  };
  return list.rows.flatMap((cells = [], row) =>
    cells.flatMap((cell, column) => (isFilled(cell) && isForNotes(column) ? { sheet: list.name, row, column } : [])),
  );
}

/** Whether the slots on our list sheet are as we wrote them. A note beside them changes none. */
export function isListUntouched(workbook: Workbook, source: ListSource | undefined): boolean {
  const list = markedSheet(workbook, "list");
  if (!list) return false;
  const skipped = [
    ...ownColumnNumbers(workbook, list),
    ...new Set(notesOnList(workbook, list).map(({ column }) => column)),
  ];
  return digestOfValues(list.rows, skipped) === source?.digest;
}
