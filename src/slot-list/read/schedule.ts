import type { Cell } from "../../spreadsheet/cells";
import { looksLikeDate } from "../cells/dates";
import { MINUTES_PER_DAY, readDayMark, type Time } from "../cells/time";
import { Fault, isNothing, readDirection, type Direction } from "../cells/values";
import type { Columns, Movement, SlotRow } from "../reading";
import { isAtAirport, placesOf } from "./airport";
import { UNTIMED } from "./left-out";
import type { OpenTable } from "./table";

// A flight schedule has a row for each flight, with a time at each of its ends. A slot is one end, at one airport.

/** The arrival's clock is this far behind the departure's only if midnight has passed, whatever the time zones. */
const OVERNIGHT_MINUTES = 3 * 60;

const COUNT_ROLES = { arrival: "arrivalCount", departure: "departureCount" } as const;

/** Whether a table's rows are flights between two airports, of which the table's is one. */
function hasRoutes({ columns, scope }: OpenTable): boolean {
  return columns.time === undefined && columns.airport === undefined && scope.airport !== undefined;
}

/** The arrivals and departures that a list's rows stand for, at the table's airport. */
export function movementsOf(table: OpenTable, rows: SlotRow[]): Movement[] {
  const { columns, scope, leftOut } = table;
  const hasBothTimes = columns.departureTime !== undefined && columns.arrivalTime !== undefined;
  return rows.flatMap((row): Movement[] => {
    const places = placesOf(row, columns);
    if (!isAtAirport(table, row, places)) return [];
    if (hasRoutes(table)) {
      const ends = DIRECTIONS.filter((end) => places.at(end === "departure" ? 0 : -1) === scope.airport);
      const timed = ends.filter((end) => timeColumnOf(end, columns) !== undefined);
      const end = ends[0] === "arrival" ? "an arrival" : "a departure";
      if (timed.length === 0) leftOut.add(row.row, `${end} at ${scope.airport}, ${UNTIMED}`);
      return timed.map((it) => flightEnd(row, it, columns, true));
    }
    if (!hasBothTimes) return byCounts({ ...row, ownDate: ownDateOf(row.time) }, columns);

    const given = readDirection(row.at(columns.direction));
    if (given) return [flightEnd(row, given, columns, true)];
    // A row that has both times, and no route, is a turnaround: two slots at one airport.
    const filled = DIRECTIONS.filter((end) => !isNothing(row.at(timeColumnOf(end, columns))));
    return filled.length === 0 ? [row] : filled.map((end) => flightEnd(row, end, columns, false));
  });
}

const DIRECTIONS: Direction[] = ["arrival", "departure"];

function timeColumnOf(end: Direction, columns: Columns): number | undefined {
  return end === "arrival" ? columns.arrivalTime : columns.departureTime;
}

export function ownDateOf(time: Time | Fault): Cell | undefined {
  return time instanceof Fault ? undefined : time.date;
}

/** A row with a number of arrivals and a number of departures stands for both. */
function byCounts(row: Movement, columns: Columns): Movement[] {
  const counted = DIRECTIONS.filter((direction) => columns[COUNT_ROLES[direction]] !== undefined);
  if (counted.length === 0) return [row];
  return counted.map((direction) => ({ ...row, direction, countColumn: columns[COUNT_ROLES[direction]] }));
}

/** One end of a row. `isFlight`: the row's other time is the same flight's, at the other airport. */
function flightEnd(row: SlotRow, direction: Direction, columns: Columns, isFlight: boolean): Movement {
  const timeColumn = timeColumnOf(direction, columns)!;
  const time = row.timeIn(timeColumn);
  const ownDate = ownDateOf(time);
  // It has every field from the start, since adding one to a copy takes much of a large schedule's time.
  const movement = { row: row.row, at: row.at, direction, timeColumn, time, ownDate, isDated: !!ownDate, daysLater: 0 };
  if (time instanceof Fault) return movement;
  if (direction === "departure") return { ...movement, daysLater: time.daysLater };

  const mark = row.at(columns.arrivalDay);
  if (looksLikeDate(mark)) return { ...movement, ownDate: mark, isDated: true };
  const marked = readDayMark(mark);
  if (marked instanceof Fault) return { ...movement, time: marked, timeColumn: columns.arrivalDay! };
  const left = isFlight && columns.departureTime !== undefined ? row.timeIn(columns.departureTime) : undefined;
  if (!left || left instanceof Fault) return { ...movement, daysLater: marked || time.daysLater };
  const departure = left.minutes + (left.daysLater ?? 0) * MINUTES_PER_DAY;
  const daysLater = marked || time.daysLater || Number(departure - time.minutes > OVERNIGHT_MINUTES);
  return { ...movement, daysLater, ownDate: ownDate ?? left.date };
}
