import { groupBy, sum } from "../../common";
import { carrierKeys } from "../../engine/carriers";
import type { Slot } from "../../engine/slot";
import type { Groups } from "../../settings/groups";
import {
  carrierOfFlight,
  isFilled,
  readCount,
  readDirection,
  readName,
  readPick,
  readUnusedFlag,
  readValue,
  textOf,
} from "../cells/values";
import { statusMark } from "../status-marks";
import { checkLimit } from "../limits";
import type { Layout, ListedSlot, Movement, Reading } from "../reading";
import { chooseAirportAndDay } from "./choose-airport";
import { slotRows } from "./list-rows";
import { rowsChosen } from "./only";
import { movementsOf } from "./schedule";
import type { OpenTable } from "./table";

/** What the reader of one shape of table gives. `day` is the name of the day that its rows were chosen for. */
export type TableSlots = Pick<Reading, "slots" | "totals" | "needsListSheet" | "madeIds"> & { day?: string };

/** A table with one slot to a row, a flight to a row, or a number of slots to a row. */
export function readList(table: OpenTable): TableSlots {
  const { layout, columns, faults } = table;
  const chosen = rowsChosen(table, slotRows(table));
  const { rows: movements, day } = chooseAirportAndDay(table, chosen, () => movementsOf(table, chosen));
  checkLimit(layout.sheet.name, "slots", movements.length);

  const movementsByRow = groupBy(movements, ({ row }) => row);
  const listed = movements.map((it) => readSlot(table, it, movementsByRow.get(it.row)!.length > 1));
  const counts = movements.map(({ row, at, countColumn = columns.count }) =>
    countColumn === undefined ? 1 : (faults.check(row, countColumn, "count", readCount(at(countColumn))) ?? 0),
  );
  const hasCounts = (columns.count ?? columns.arrivalCount ?? columns.departureCount) !== undefined;
  const needsListSheet = hasCounts || movementsByRow.size < movements.length;
  return {
    slots: hasCounts ? repeat(layout, listed, counts) : listed,
    totals: [],
    needsListSheet,
    madeIds: columns.id === undefined,
    day,
  };
}

/** Each slot as many times as its count. */
export function repeat(layout: Layout, slots: ListedSlot[], counts: number[]): ListedSlot[] {
  checkLimit(layout.sheet.name, "slots", sum(counts));
  return slots.flatMap((slot, at) => Array.from({ length: counts[at] }, () => ({ ...slot })));
}

/** The two slots of a turnaround share its id, with `_A` and `_D` after it. */
function readSlot({ columns, faults, answers }: OpenTable, movement: Movement, sharesRow: boolean): ListedSlot {
  const { row, at, time, timeColumn, direction } = movement;
  let id = columns.id === undefined ? "" : readName(at(columns.id), "id");
  if (id && sharesRow && typeof id === "string") id += direction === "arrival" ? "_A" : "_D";
  const unused =
    faults.check(row, columns.unused!, "unused", readUnusedFlag(at(columns.unused))) ||
    statusMark(answers, textOf(at(columns.status))) === "unused";
  const name = unused && !isFilled(at(columns.carrier)) ? "Unused" : readName(at(columns.carrier), "carrier");
  const carrier = faults.check(row, columns.carrier!, "carrier", name) ?? "";
  // A turnaround has two flights, and a single column does not say which of them it names.
  const flightColumn = (direction && columns[`${direction}Flight`]) ?? (sharesRow ? undefined : columns.flight);
  const pickIn = (column: number | undefined): Slot["pick"] => faults.check(row, column!, "pick", readPick(at(column)));
  return {
    row,
    timeColumn,
    id: columns.id === undefined ? "" : (faults.checkId(row, columns.id, id) ?? ""),
    carrier: (answers.carrierFromFlight && carrierOfFlight(carrier)) || carrier,
    time: faults.check(row, timeColumn, "time", time)?.minutes ?? 0,
    pick: pickIn(columns.pick),
    recordedPick: isFilled(at(columns.recordedPick)) ? (pickIn(columns.recordedPick) ?? 0) : undefined,
    unused,
    ...(at(columns.value)?.uncalculated ? { isValueUnknown: true } : { value: readValue(at(columns.value)) }),
    direction: direction ?? readDirection(at(columns.direction)),
    flight: textOf(at(flightColumn)) || undefined,
  };
}

/** A carrier with anything in our pick column takes its picks from there alone. */
export function withRecordedPicks(slots: ListedSlot[], groups: Groups): ListedSlot[] {
  const carrierKey = carrierKeys(groups);
  const recorded = new Set(
    slots.flatMap(({ carrier, recordedPick }) => (recordedPick === undefined ? [] : carrierKey(carrier))),
  );
  return slots.map((slot) =>
    recorded.has(carrierKey(slot.carrier)) ? { ...slot, pick: slot.recordedPick || undefined } : slot,
  );
}
