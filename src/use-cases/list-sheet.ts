import { InputError, refusal } from "../common";
import { sha256hex } from "../engine/random";
import type { Scalar, Workbook } from "../spreadsheet/cells";
import type { State } from "../record/state";
import { markedSheet, ownSheet } from "../markers/markers";
import { ownColumnNumbers } from "../markers/our-columns";
import type { Change } from "../writing/results";
import { writeOurSheet } from "../writing/sheets";
import { listSheet } from "../sheets/slot-list";
import { mergeMappings, type Mapping } from "../reading/mapping";
import type { Reading } from "../reading/reading";
import type { Opened } from "./open-workbook";

// A table whose slots do not stand one to a row, such as a grid, is read into a list sheet of ours. That table stays
// the source until the user edits the list.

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
  return !!list && digestOf(list.rows, ownColumnNumbers(workbook, list)) === source?.digest;
}

/**
 * Reads the source in place of our list sheet if the source, or the user's `answers` on it, have changed and the list has
 * not. Otherwise the reading stands.
 */
export function followSource(
  { workbook, state }: Opened,
  reading: Reading,
  answers: Mapping,
  read: (mapping: Mapping) => Reading,
): Reading {
  const { source } = state;
  const list = reading.layout.sheet;
  if (!source || list.name !== markedSheet(workbook, "list")?.name) return reading;
  const note = (cause: string): Reading => {
    const message = `The slots are read from ${list.name}, not from the table that it was made from. ${cause}`;
    return { ...reading, notices: [...reading.notices, { code: "list-sheet", message }] };
  };
  try {
    const grid = read(mergeMappings(source.mapping, answers));
    // Directions change no draw, so a list that lacks them need not be made again.
    const undirected = { ...grid, slots: grid.slots.map((slot) => ({ ...slot, direction: undefined })) };
    if ([grid, undirected].some((it) => digestOf(listSheet(it).rows) === source.digest)) {
      const notices = [
        ...grid.notices,
        ...reading.notices.filter(({ code }) => !grid.notices.some((it) => it.code === code)),
      ];
      return isListUntouched(workbook, state) ? { ...reading, source: grid, notices } : reading;
    }
    return isListUntouched(workbook, state)
      ? grid
      : note(`Both have changed. To read that table again, delete ${list.name}.`);
  } catch (error) {
    const isAnswered = Object.keys({ ...answers, ...answers.columns }).some((name) => name !== "columns");
    if (!(error instanceof InputError) || isAnswered) throw error;
    return note(`That one can no longer be read: ${error.problems[0].message}`);
  }
}

/** Writes the slots of a grid to our list sheet, and remembers where they came from. */
export function planListSheet({ workbook, state }: Opened, grid: Reading, mapping: Mapping): Change {
  const old = ownSheet(workbook, "list");
  if (old?.rows.some((cells) => cells?.some(Boolean)) && !isListUntouched(workbook, state)) {
    throw refusal(
      "in-the-way",
      `${old.name} holds edits of yours, which a new list would replace. Rename or delete that sheet first.`,
    );
  }
  const sheet = listSheet(grid);
  const source = { mapping, digest: digestOf(sheet.rows) };
  return { steps: [writeOurSheet(workbook, "list", sheet)], state: { ...state, mapping: {}, source } };
}
