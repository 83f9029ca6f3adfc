import { groupBy, sum } from "../../common";
import { checkLimit } from "../../spreadsheet/limits";
import { WEEKDAYS } from "../cells/frequency";
import * as values from "../cells/values";
import type { TableContext } from "../context";
import { chooseColumns } from "../columns/choose-columns";
import type { BodyRow, Columns, Layout, ListedSlot, Movement, TableSlots } from "../reading";
import { weekColumns } from "../rows/calendars";
import { rowsOfDay } from "../rows/days";
import { Faults } from "../rows/faults";
import { rowsChosen } from "../rows/only";
import { refuseHugeList, slotRows } from "../rows/slot-rows";
import { doubts } from "../warnings/doubts";
import { unusedColumnWarnings } from "../warnings/unused-columns";
import { askForIds, giveIds, unfitAsIds } from "./ids";
import { isSchedule, movementsOf } from "./schedule";

/** A table with one slot to a row, a flight to a row, or a number of slots to a row. */
export function readList(context: TableContext): TableSlots {
  const { layout, mapping, notices, ours, faults } = context;
  const columns = chooseColumns(context, ["carrier", "time"]);
  columns.recordedPick = ours.find(({ role }) => role === "pick")?.column;
  refuseHugeList(context, columns);
  for (const { column, day } of weekColumns(layout, mapping))
    context.otherUses.set(column, `runs on ${WEEKDAYS[day - 1]}`);
  const all = slotRows(context, columns);
  refuseUncalculated(context, columns, all);
  const chosen = rowsChosen(context, all);
  const movements = rowsOfDay(context, columns, movementsOf(context, columns, chosen));
  checkLimit(layout.sheet.name, "slots", movements.length);

  const movementsByRow = groupBy(movements, ({ row }) => row);
  const rows = [...movementsByRow.values()].map(([first]) => first);
  const hasCounts = (columns.count ?? columns.arrivalCount ?? columns.departureCount) !== undefined;
  const needsListSheet = hasCounts || rows.length < movements.length;
  const madeIds = columns.id === undefined;
  const ourIds = ours.find(({ role }) => role === "id")?.column;
  if (madeIds && !hasCounts && ourIds === undefined) askForIds(rows, isSchedule(columns), context);
  if (madeIds && !needsListSheet && ourIds !== undefined && unfitAsIds(rows, ourIds).length === 0) columns.id = ourIds;

  const listed = movements.map((it) => readSlot(it, movementsByRow.get(it.row)!.length > 1, columns, faults));
  useRecordedPicks(listed, movements, columns.recordedPick, context);
  const counts = movements.map(({ row, at, countColumn = columns.count }) =>
    countColumn === undefined ? 1 : (faults.check(row, countColumn, "count", values.readCount(at(countColumn))) ?? 0),
  );
  faults.throwIfAny();

  const slots = hasCounts ? repeat(layout, listed, counts) : listed;
  if (columns.id === undefined) giveIds(slots, context);
  notices.push(...doubts(context, columns, rows), ...unusedColumnWarnings(context, columns, rows));
  return { columns, slots, totals: [], madeIds, needsListSheet };
}

/** A formula with no result could say anything, even that its row is for another day or airport. */
function refuseUncalculated({ faults, otherUses }: TableContext, columns: Columns, rows: BodyRow[]): void {
  const used = [...Object.values(columns), ...otherUses.keys()];
  for (const { row, at } of rows) {
    for (const column of used)
      if (at(column)?.uncalculated) faults.check(row, column, "formula", values.formulaFault(at(column)));
  }
  faults.throwIfAny();
}

/** Each slot as many times as its count. */
export function repeat(layout: Layout, slots: ListedSlot[], counts: number[]): ListedSlot[] {
  checkLimit(layout.sheet.name, "slots", sum(counts));
  return slots.flatMap((slot, at) => Array.from({ length: counts[at] }, () => ({ ...slot })));
}

/** The two slots of a turnaround share its id, with `_A` and `_D` after it. */
function readSlot(movement: Movement, sharesRow: boolean, columns: Columns, faults: Faults): ListedSlot {
  const { row, at, time, timeColumn, direction } = movement;
  let id = columns.id === undefined ? "" : values.readName(at(columns.id), "id");
  if (id && sharesRow && typeof id === "string") id += direction === "arrival" ? "_A" : "_D";
  const unused =
    faults.check(row, columns.unused!, "unused", values.readUnusedFlag(at(columns.unused))) ||
    values.readStatus(at(columns.status)) === "unused";
  const name =
    unused && !values.isFilled(at(columns.carrier)) ? "Unused" : values.readName(at(columns.carrier), "carrier");
  return {
    row,
    timeColumn,
    id: columns.id === undefined ? "" : (faults.checkId(row, columns.id, id) ?? ""),
    carrier: faults.check(row, columns.carrier!, "carrier", name) ?? "",
    time: faults.check(row, timeColumn, "time", time)?.minutes ?? 0,
    pick: faults.check(row, columns.pick!, "pick", values.readPick(at(columns.pick))),
    unused,
    value: values.readValue(at(columns.value)),
    direction: direction ?? values.readDirection(at(columns.direction)),
  };
}

/** A carrier with anything in our pick column takes its picks from there alone. */
function useRecordedPicks(
  slots: ListedSlot[],
  rows: BodyRow[],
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
