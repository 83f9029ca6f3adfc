import { cellName, keyOf, listOf, problemAt, type Problem } from "../../common";
import type { Question } from "../../slot-list/questions";
import type { OpenTable } from "../../slot-list/read/table";
import { HEADER_WORDS } from "../../slot-list/vocabulary/words";
import type { Cell } from "../../spreadsheet/cells";
import { looksLikeDate } from "../../slot-list/cells/dates";
import { isFilled, quoted, textOf } from "../../slot-list/cells/values";
import { cellOf, countColumnsOf, headerAt, type BodyRow } from "../../slot-list/reading";
import { NO_COLUMN } from "../../slot-list/roles";
import { spareColumns, whichColumn, type Candidate } from "../find/candidate";
import { wordsOf } from "../../slot-list/header-meanings";

/**
 * The question to ask before ids are made, if a column looks like ids but for a few mistakes, and those mistakes.
 * Notes, aircraft and the columns of a schedule are not offered unless their header suggests it.
 */
export function askForIds(
  { answers, columns, userColumns, ours }: OpenTable,
  layout: Candidate,
  rows: BodyRow[],
): { question: Question; mistakes: Problem[] } | undefined {
  const hasRowForEachSlot = columns.carrier !== undefined && countColumnsOf(columns).length === 0;
  if (!hasRowForEachSlot || answers.columns?.id === NO_COLUMN || ours.some(({ role }) => role === "id"))
    return undefined;
  const isSchedule = columns.time === undefined || columns.origin !== undefined || columns.route !== undefined;
  const possible = spareColumns(layout).flatMap((column) => {
    const words = wordsOf(headerAt(layout, column));
    const isHeadedSo = HEADER_WORDS.id.test(words);
    const isLikely =
      isHeadedSo ||
      (!isSchedule && !HEADER_WORDS.descriptive.test(words) && rows.every(({ at }) => isLikeId(at(column))));
    if (!isLikely || !userColumns.includes(column)) return [];
    const seen = new Set([""]);
    const unfit = rows.filter(({ at }) => seen.size === seen.add(keyOf(textOf(at(column)))).size);
    // Small numbers are ids only if no two are the same.
    const isNumbered = !isHeadedSo && rows.some(({ at }) => /^\d{1,3}$/.test(textOf(at(column))));
    return unfit.length <= (isNumbered ? 0 : Math.max(2, rows.length / 10)) && unfit.length * 2 <= rows.length
      ? { column, unfit }
      : [];
  });
  if (possible.length === 0 || rows.length === 0) return undefined;

  const mistakeIn = ({ at }: BodyRow, column: number): string =>
    isFilled(at(column)) ? `repeats ${quoted(at(column))}` : "is blank";
  const summaries = possible.flatMap(({ column, unfit }) => {
    const cells = unfit.map((row) => `${cellName(row.row, column)} ${mistakeIn(row, column)}`);
    return cells.length > 0 ? ` "${headerAt(layout, column)}" looks like ids, but ${listOf(cells)}.` : [];
  });
  const mistakes = possible.flatMap(({ column, unfit }) =>
    unfit.map((row) => {
      const text = `"${headerAt(layout, column)}" looks like the slots' ids, but this cell ${mistakeIn(row, column)}. If it holds them, give each slot its own.`;
      return problemAt(cellOf(layout, row.row, column), "id", text);
    }),
  );
  const text = `No column is headed as the slot id.${summaries.join("")} Ids can be made from the carrier and a number rising by time.`;
  const makeThem = { label: "Make ids", answers: { columns: { id: NO_COLUMN } } };
  return {
    question: whichColumn(
      layout,
      "id",
      possible.map(({ column }) => column),
      text,
      [makeThem],
    ),
    mistakes,
  };
}

/** Blank, or a code with a number in it, or a whole number. Times, dates and amounts are none of these. */
function isLikeId(cell: Cell | undefined): boolean {
  const text = textOf(cell);
  if (looksLikeDate(cell) || (typeof cell?.value === "number" && cell.format)) return false;
  return text === "" || /^(?=.*\p{L})(?=.*\d)[\p{L}\d_#/ -]{2,24}$/u.test(text) || /^\d+$/.test(text);
}
