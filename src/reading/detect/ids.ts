import { cellName, keyOf, listOf } from "../../common";
import type { Cell } from "../../spreadsheet/cells";
import { looksLikeDate } from "../cells/dates";
import { isFilled, quoted, textOf } from "../cells/values";
import { headerAt, type BodyRow } from "../reading";
import { NO_COLUMN } from "../roles";
import { spareColumns, whichColumn } from "./candidate";
import { DESCRIPTIVE } from "./columns/contents";
import { wordsOf } from "./columns/headers";
import type { Draft } from "./draft";

const ID_WORDS = /\b(ref|reference|key|serial|slot|uid)\b/;

/**
 * Asks before ids are made, if a column could be the ids: one that is unique, or that looks like ids but for a few
 * mistakes. Notes, aircraft and the columns of a schedule are not offered unless their header suggests it.
 */
export function askForIds({ layout, answers, columns, known, questions }: Draft, rows: BodyRow[]): void {
  if (answers.columns?.id === NO_COLUMN || rows.length === 0) return;
  const isSchedule = columns.time === undefined || columns.origin !== undefined || columns.route !== undefined;
  const possible = spareColumns(layout).flatMap((column) => {
    const words = wordsOf(headerAt(layout, column));
    const isHeadedSo = ID_WORDS.test(words);
    if (!known.includes(column) || (!isHeadedSo && (isSchedule || DESCRIPTIVE.test(words)))) return [];
    const seen = new Set([""]);
    const unfit = rows.filter(({ at }) => seen.size === seen.add(keyOf(textOf(at(column)))).size);
    const isNearlyUnique = unfit.length <= Math.max(2, rows.length / 10) && unfit.length * 2 <= rows.length;
    const looksLikeIds = isNearlyUnique && (isHeadedSo || rows.every(({ at }) => isLikeId(at(column))));
    return unfit.length === 0 || looksLikeIds ? { column, unfit } : [];
  });
  if (possible.length === 0) return;

  const mistakes = possible.flatMap(({ column, unfit }) => {
    const cells = unfit.map(
      ({ row, at }) =>
        `${cellName(row, column)} ${isFilled(at(column)) ? `repeats ${quoted(at(column))}` : "is blank"}`,
    );
    return cells.length > 0 ? ` "${headerAt(layout, column)}" looks like ids, but ${listOf(cells)}.` : [];
  });
  const text = `No column is headed as the slot id.${mistakes.join("")} Ids can be made from the carrier and a number rising by time.`;
  const makeThem = { label: "Make ids", answers: { columns: { id: NO_COLUMN } } };
  questions.push(
    ...whichColumn(
      layout,
      "id",
      possible.map(({ column }) => column),
      text,
      [makeThem],
    ).questions,
  );
}

/** Blank, or a code with a number in it, or a long whole number. Times, dates and amounts are none of these. */
function isLikeId(cell: Cell | undefined): boolean {
  const text = textOf(cell);
  if (looksLikeDate(cell) || (typeof cell?.value === "number" && cell.format)) return false;
  return text === "" || /^(?=.*\p{L})(?=.*\d)[\p{L}\d_#/ -]{2,24}$/u.test(text) || /^\d{4,}$/.test(text);
}
