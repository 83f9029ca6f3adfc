import { keyOf, sum } from "../../../common";
import { makeIds } from "../../../engine/slot";
import { checkLimit } from "../../limits";
import { chooseColumns, spareColumns, whichColumn } from "../choose-columns";
import type { TableContext } from "../context";
import { Faults } from "../faults";
import { NO_COLUMN } from "../mapping";
import { headerProblem, type Columns, type Layout, type ListedSlot, type Reading, type SlotRow } from "../reading";
import { rowsOfDay } from "../rows/days";
import { doubts } from "../rows/doubts";
import { slotRows } from "../rows/slot-rows";
import * as values from "../values";

/** A table with one slot to a row, or with a number of slots to a row. */
export function readList(context: TableContext): Reading {
  const { layout, mapping, notices, ours, leftOut, faults } = context;
  const columns = chooseColumns(layout, mapping, ["carrier", "time"], notices);
  columns.recordedPick = ours.find(({ role }) => role === "pick")?.column;
  const rows = rowsOfDay(context, columns, slotRows(layout, columns, leftOut));
  checkLimit(layout.sheet.name, "slots", rows.length);

  const madeIds = columns.id === undefined;
  const derived = madeIds && columns.count !== undefined;
  const ourIds = ours.find(({ role }) => role === "id")?.column;
  if (madeIds && !derived && ourIds === undefined) askForIds(rows, context);
  if (madeIds && ourIds !== undefined && haveUniqueValues(rows, ourIds)) columns.id = ourIds;

  const listed = rows.map((row) => readSlot(row, columns, faults));
  useRecordedPicks(listed, rows, columns.recordedPick, context);
  const counts = rows.map(({ row, at }) =>
    derived ? (faults.check(row, columns.count!, "count", values.readCount(at(columns.count))) ?? 0) : 1,
  );
  faults.throwIfAny();

  const slots = derived ? repeat(layout, listed, counts) : listed;
  if (columns.id === undefined) giveIds(slots, context);
  notices.push(...leftOut.notices(), ...doubts(layout, columns, rows));
  return { layout, columns, slots, totals: [], madeIds, needsListSheet: derived, notices };
}

/** Each slot as many times as its count. */
export function repeat(layout: Layout, slots: ListedSlot[], counts: number[]): ListedSlot[] {
  checkLimit(layout.sheet.name, "slots", sum(counts));
  return slots.flatMap((slot, at) => Array.from({ length: counts[at] }, () => ({ ...slot })));
}

export function giveIds(slots: ListedSlot[], { layout, carrierKey, notices }: TableContext): void {
  makeIds(slots, carrierKey).forEach((id, at) => (slots[at].id = id));
  const text = `The table has no slot ids, so each is made from its carrier and a number rising by time, such as ${slots[0]?.id}.`;
  notices.push(headerProblem(layout, layout.left, "ids-made", text));
}

function readSlot({ row, at, time }: SlotRow, columns: Columns, faults: Faults): ListedSlot {
  const id = columns.id === undefined ? "" : faults.checkId(row, columns.id, values.readName(at(columns.id), "id"));
  const unused =
    faults.check(row, columns.unused!, "unused", values.readUnusedFlag(at(columns.unused))) ||
    values.readStatus(at(columns.status)) === "unused";
  const name =
    unused && !values.isFilled(at(columns.carrier)) ? "Unused" : values.readName(at(columns.carrier), "carrier");
  return {
    row,
    id: id ?? "",
    carrier: faults.check(row, columns.carrier!, "carrier", name) ?? "",
    time: faults.check(row, columns.time!, "time", time)?.minutes ?? 0,
    pick: faults.check(row, columns.pick!, "pick", values.readPick(at(columns.pick))),
    unused,
    value: values.readValue(at(columns.value)),
    direction: values.readDirection(at(columns.direction)),
  };
}

/** A carrier with anything in our pick column takes its picks from there alone. */
function useRecordedPicks(
  slots: ListedSlot[],
  rows: SlotRow[],
  recordedPick: number | undefined,
  context: TableContext,
): void {
  const { faults, carrierKey } = context;
  if (recordedPick === undefined) return;
  const keys = slots.map(({ carrier }) => carrierKey(carrier));
  const recorded = new Set(keys.filter((_, index) => values.isFilled(rows[index].at(recordedPick))));
  rows.forEach(({ row, at }, index) => {
    if (!recorded.has(keys[index])) return;
    slots[index].pick = faults.check(row, recordedPick, "pick", values.readPick(at(recordedPick)));
  });
}

function haveUniqueValues(rows: SlotRow[], column: number): boolean {
  const keys = new Set(rows.map(({ at }) => keyOf(values.textOf(at(column)))));
  return keys.size === rows.length && !keys.has("");
}

function askForIds(rows: SlotRow[], { layout, mapping, assumeIds }: TableContext): void {
  if (mapping.columns?.id === NO_COLUMN || rows.length === 0) return;
  const possible = spareColumns(layout).filter((column) => haveUniqueValues(rows, column));
  if (assumeIds && possible.length === 0) return;
  const text = "No column is headed as the slot id. Ids can be made from the carrier and a number rising by time.";
  throw whichColumn(layout, "id", possible, text, [{ label: "Make ids", mapping: { columns: { id: NO_COLUMN } } }]);
}
