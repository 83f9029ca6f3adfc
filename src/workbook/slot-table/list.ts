import { sum } from "../../common/collections";
import { problemAt, type Problem } from "../../common/problem";
import { keyOf } from "../../common/text";
import { makeIds } from "../../engine/slot";
import type { OwnColumn } from "../ours";
import { chooseColumns, spareColumns, whichColumn } from "./choose-columns";
import { rowsOfDay } from "./days";
import { doubts } from "./doubts";
import { checkSlotCount, Faults } from "./faults";
import { LeftOut } from "./left-out";
import { NO_COLUMN, type Mapping } from "./mapping";
import { cellOf, type Columns, type Layout, type ListedSlot, type Reading } from "./reading";
import { slotRows, type SlotRow } from "./slot-rows";
import * as values from "./values";

export interface ListContext {
  mapping: Mapping;
  carrierKey(name: string): string;
  /** Make ids without asking, unless a column could be the ids. */
  assumeIds: boolean;
  /** Our columns beside this table. */
  ours: OwnColumn[];
  notices: Problem[];
}

/** A table with one slot to a row, or with a number of slots to a row. */
export function readList(layout: Layout, context: ListContext): Reading {
  const { mapping, notices, ours } = context;
  const columns = chooseColumns(layout, mapping, ["carrier", "time"], notices);
  columns.recordedPick = ours.find(({ role }) => role === "pick")?.column;
  const leftOut = new LeftOut(layout);
  const faults = new Faults(layout);
  const rows = rowsOfDay(layout, columns, slotRows(layout, columns, leftOut), mapping, leftOut, faults);
  checkSlotCount(layout, rows.length);

  const madeIds = columns.id === undefined;
  const derived = madeIds && columns.count !== undefined;
  const ourIds = ours.find(({ role }) => role === "id")?.column;
  if (madeIds && !derived && ourIds === undefined) askForIds(layout, rows, context);
  if (madeIds && ourIds !== undefined && haveUniqueValues(rows, ourIds)) columns.id = ourIds;

  const listed = rows.map((row) => readSlot(row, columns, faults));
  useRecordedPicks(listed, rows, columns, faults, context);
  const counts = rows.map(({ row, at }) =>
    derived ? (faults.check(row, columns.count!, "count", values.readCount(at(columns.count))) ?? 0) : 1,
  );
  faults.throwIfAny();

  const slots = derived ? repeat(layout, listed, counts) : listed;
  if (columns.id === undefined) giveIds(layout, slots, context);
  notices.push(...leftOut.notices(), ...doubts(layout, columns, rows));
  return { layout, columns, slots, totals: [], madeIds, needsListSheet: derived, notices };
}

/** Each slot as many times as its count. */
export function repeat(layout: Layout, slots: ListedSlot[], counts: number[]): ListedSlot[] {
  checkSlotCount(layout, sum(counts));
  return slots.flatMap((slot, at) => Array.from({ length: counts[at] }, () => ({ ...slot })));
}

export function giveIds(layout: Layout, slots: ListedSlot[], { carrierKey, notices }: ListContext): void {
  makeIds(slots, carrierKey).forEach((id, at) => (slots[at].id = id));
  const text = `The table has no slot ids, so each is made from its carrier and a number rising by time, such as ${slots[0]?.id}.`;
  notices.push(problemAt(cellOf(layout, layout.headerRow, layout.left), "ids-made", text));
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
  { recordedPick }: Columns,
  faults: Faults,
  { carrierKey }: ListContext,
): void {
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

function askForIds(layout: Layout, rows: SlotRow[], { mapping, assumeIds }: ListContext): void {
  if (mapping.columns?.id === NO_COLUMN || rows.length === 0) return;
  const possible = spareColumns(layout).filter((column) => haveUniqueValues(rows, column));
  if (assumeIds && possible.length === 0) return;
  const text = "No column is headed as the slot id. Ids can be made from the carrier and a number rising by time.";
  throw whichColumn(layout, "id", possible, text, [{ label: "Make ids", mapping: { columns: { id: NO_COLUMN } } }]);
}
