// Reads one table from start to end: finds it, maps its columns, and hands it to the reader.
import { InputError, orProblems } from "../common";
import type { Answers } from "../slot-list/answers";
import { Decisions } from "../slot-list/checks/doubt";
import type { KnownMapping } from "../slot-list/mapping";
import { finishReading, readRows, type ReadOptions } from "../slot-list/read/read-slot-list";
import { openTable } from "../slot-list/read/table";
import { rowsOf, type Reading } from "../slot-list/reading";
import type { Workbook } from "../spreadsheet/cells";
import { findTable, refuseShortHeader, suggestMapping } from "./map-table";
import { noteKeptDay } from "./month/kept-day";
import { continuedMapping, isReplaced } from "./stored-mapping";
import { askForIds } from "./suggest/id-column";

export interface TableOptions extends ReadOptions {
  /** The table is a draw's list, so it is never taken for a new one, however much it has changed. */
  isOfDraw?: boolean;
}

/**
 * The slots of the table that `known` is about, with the user's `chosen` answers on top. Bad input is an `InputError`.
 * A question that stops the reading is thrown as `Questions`. Any other is among the reading's `questions`.
 */
export function readTable(workbook: Workbook, known: KnownMapping, chosen: Answers, options: TableOptions): Reading {
  const found = findTable(workbook, known, chosen);
  const { layout, answers, stored } = found;
  const continues = !!stored && (options.isOfDraw || !isReplaced({ ...found, stored }));
  if (stored && !continues) return readTable(workbook, { answers: { sheet: answers.sheet } }, chosen, options);
  if (!stored) refuseShortHeader(workbook, layout);
  const decisions = new Decisions(layout, answers, !stored);
  const mapping = stored ? continuedMapping({ ...found, stored }, decisions) : suggestMapping(found);

  const table = openTable(workbook, layout, mapping, found.notices);
  const rows = readRows(table);
  noteKeptDay(table);
  const ids = stored || !rows.madeIds ? undefined : askForIds(table, layout, rowsOf(layout, rows));
  const faults = orProblems(() => table.faults.throwIfAny()).error;
  if (faults) throw new InputError([...faults.problems, ...(ids?.mistakes ?? [])]);
  const reading = finishReading(workbook, table, rows, options, decisions);
  return ids ? { ...reading, questions: [ids.question, ...reading.questions] } : reading;
}
