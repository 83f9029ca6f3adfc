import { InputError, refusal } from "../common";
import { sha256hex } from "../engine/random";
import type { Groups } from "../settings/groups";
import type { Scalar, Workbook } from "../workbook/cells";
import type { State } from "../workbook/formats/state";
import { markedSheet, ownSheet } from "../workbook/marks";
import { ownColumns } from "../workbook/our-columns";
import type { Plan } from "../workbook/plans/plan";
import { planState, writeOurSheet } from "../workbook/plans/sheets";
import { listSheet } from "../workbook/sheets/slot-list";
import type { Mapping } from "../workbook/slot-table/mapping";
import { readSlots } from "../workbook/slot-table/read-slots";
import type { Reading } from "../workbook/slot-table/reading";
import type { Opened } from "./open-workbook";

// A grid or a matrix is read into a list sheet of ours. The grid stays the source until the user edits that list.

/** A digest of a sheet's values that does not depend on the order of its rows. The `skipped` columns are left out. */
function digestOf(rows: (({ value: Scalar } | undefined)[] | undefined)[], skipped: number[] = []): string {
  const entry = (cell: { value: Scalar } | undefined, column: number): string[] =>
    !cell || cell.value === "" || skipped.includes(column) ? [] : [`${column}:${cell.value}`];
  const lines = rows.map((cells = []) => cells.flatMap(entry).join("\t"));
  return sha256hex(lines.filter(Boolean).sort().join("\n"));
}

/** Whether our list sheet holds nothing but what we wrote. */
export function isListUntouched(workbook: Workbook, { source }: State): boolean {
  const list = markedSheet(workbook, "list");
  const ours = ownColumns(workbook).flatMap(({ sheet, column }) => (sheet === list?.name ? column : []));
  return !!list && digestOf(list.rows, ours) === source?.digest;
}

/** Reads the grid in place of our list sheet if the grid has changed and the list has not. Otherwise the reading stands. */
export function followSource({ workbook, state }: Opened, reading: Reading, groups: Groups): Reading {
  const { source } = state;
  const list = reading.layout.sheet;
  if (!source || list !== markedSheet(workbook, "list")) return reading;
  const note = (cause: string): Reading => {
    const message = `The slots are read from ${list.name}, not from the table that it was made from. ${cause}`;
    return { ...reading, notices: [...reading.notices, { code: "list-sheet", message }] };
  };
  try {
    const grid = readSlots(workbook, { mapping: source.mapping, groups, assumeIds: true });
    if (digestOf(listSheet(grid).rows) === source.digest) return reading;
    return isListUntouched(workbook, state)
      ? grid
      : note(`Both have changed. To read that table again, delete ${list.name}.`);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return note(`That one can no longer be read: ${error.problems[0].message}`);
  }
}

/** Writes the slots of a grid to our list sheet, and remembers where they came from. */
export function planListSheet({ workbook, state }: Opened, grid: Reading, mapping: Mapping): Plan {
  const old = ownSheet(workbook, "list");
  if (old?.rows.some((cells) => cells?.some(Boolean)) && !isListUntouched(workbook, state)) {
    throw refusal(
      "in-the-way",
      `${old.name} holds edits of yours, which a new list would replace. Rename or delete that sheet first.`,
    );
  }
  const sheet = listSheet(grid);
  const source = { mapping, digest: digestOf(sheet.rows) };
  return { steps: [...planState(workbook, { ...state, mapping: {}, source }), writeOurSheet(workbook, "list", sheet)] };
}
