import { cellName, keyOf, listOf } from "../../common";
import { makeIds } from "../../engine/slot";
import type { Cell } from "../../spreadsheet/cells";
import { looksLikeDate } from "../cells/dates";
import { isFilled, quoted, textOf } from "../cells/values";
import { spareColumns, whichColumn } from "../columns/names";
import type { TableContext } from "../context";
import { DESCRIPTIVE } from "../columns/contents";
import { wordsOf } from "../columns/headers";
import { NO_COLUMN } from "../mapping";
import { headerAt, headerProblem, type BodyRow, type ListedSlot } from "../reading";

/** Gives ids to slots that have none, and says so. */
export function giveIds(slots: ListedSlot[], { layout, carrierKey, notices }: TableContext): void {
  makeIds(slots, carrierKey).forEach((id, at) => (slots[at].id = id));
  const text = `The table has no slot ids, so each is made from its carrier and a number rising by time, such as ${slots[0]?.id}.`;
  notices.push(headerProblem(layout, layout.left, "ids-made", text));
}

/** The rows whose cell in a column is blank, or repeats one above. */
export function unfitAsIds(rows: BodyRow[], column: number): BodyRow[] {
  const seen = new Set([""]);
  return rows.filter(({ at }) => seen.size === seen.add(keyOf(textOf(at(column)))).size);
}

const ID_WORDS = /\b(ref|reference|key|serial|slot|uid)\b/;

/**
 * Asks before ids are made, if a column could be the ids: one that is unique, or that looks like ids but for a few
 * mistakes. A schedule's columns, such as its flight numbers, are not offered unless their header suggests it.
 */
export function askForIds(
  rows: BodyRow[],
  isSchedule: boolean,
  { layout, mapping, assumeIds, ours }: TableContext,
): void {
  if (mapping.columns?.id === NO_COLUMN || rows.length === 0) return;
  const possible = spareColumns(layout).flatMap((column) => {
    const words = wordsOf(headerAt(layout, column));
    if ((isSchedule && !ID_WORDS.test(words)) || ours.some((it) => it.column === column)) return [];
    const unfit = unfitAsIds(rows, column);
    const isNearlyUnique = unfit.length <= Math.max(2, rows.length / 10) && unfit.length * 2 <= rows.length;
    const looksLikeIds = (): boolean =>
      ID_WORDS.test(words) || (!DESCRIPTIVE.test(words) && rows.every(({ at }) => isLikeId(at(column))));
    return unfit.length === 0 || (isNearlyUnique && looksLikeIds()) ? { column, unfit } : [];
  });
  if ((assumeIds || isSchedule) && possible.length === 0) return;

  const mistakes = possible.flatMap(({ column, unfit }) => {
    const cells = unfit.map(
      ({ row, at }) =>
        `${cellName(row, column)} ${isFilled(at(column)) ? `repeats ${quoted(at(column))}` : "is blank"}`,
    );
    return cells.length > 0 ? ` "${headerAt(layout, column)}" looks like ids, but ${listOf(cells)}.` : [];
  });
  const text = `No column is headed as the slot id.${mistakes.join("")} Ids can be made from the carrier and a number rising by time.`;
  const makeThem = { label: "Make ids", mapping: { columns: { id: NO_COLUMN } } };
  const offered = possible.map(({ column }) => column);
  throw whichColumn(layout, "id", offered, text, [makeThem]);
}

/** Blank, or a code with a number in it, or a long whole number. Times, dates and amounts are none of these. */
function isLikeId(cell: Cell | undefined): boolean {
  const text = textOf(cell);
  if (looksLikeDate(cell) || (typeof cell?.value === "number" && cell.format)) return false;
  return text === "" || /^(?=.*\p{L})(?=.*\d)[\p{L}\d_#/ -]{2,24}$/u.test(text) || /^\d{4,}$/.test(text);
}
