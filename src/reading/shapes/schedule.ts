import { plural } from "../../common";
import type { Cell } from "../../spreadsheet/cells";
import { looksLikeDate } from "../cells/dates";
import { MINUTES_PER_DAY, readDayMark, type Time } from "../cells/time";
import { Fault, isNothing, readDirection, type Direction } from "../cells/values";
import { nameOfColumn } from "../columns/names";
import type { TableContext } from "../context";
import { headerProblem, type Columns, type Movement, type SlotRow } from "../reading";
import { chooseAirport, isAt, placesOf } from "../rows/airport";

// A flight schedule has a row for each flight, with a time at each of its ends. A slot is one end, at one airport.

/** The arrival's clock is this far behind the departure's only if midnight has passed, whatever the time zones. */
const OVERNIGHT_MINUTES = 3 * 60;

const COUNT_ROLES = { arrival: "arrivalCount", departure: "departureCount" } as const;

/** Whether a table's rows are flights. These have no slot ids of their own, so nobody is asked for any. */
export function isSchedule(columns: Columns): boolean {
  return columns.time === undefined || columns.origin !== undefined || columns.route !== undefined;
}

/** The arrivals and departures that a list's rows stand for, at one airport. */
export function movementsOf(context: TableContext, columns: Columns, rows: SlotRow[]): Movement[] {
  const { layout, notices } = context;
  const places = rows.map((row) => placesOf(row, columns));
  const airport = chooseAirport(context, columns, places);
  const hasEnds = columns.time === undefined && columns.airport === undefined && airport !== undefined;
  const hasBothTimes = columns.departureTime !== undefined && columns.arrivalTime !== undefined;
  let turnarounds = 0;

  const movements = rows.flatMap((row, index): Movement[] => {
    if (airport !== undefined && !isAt(airport, places[index], row, columns, context)) return [];
    if (hasEnds) {
      const [origin, destination = origin] = [places[index][0], places[index].at(-1)];
      const ends = DIRECTIONS.filter((end) => (end === "departure" ? origin : destination) === airport);
      const timed = ends.filter((end) => timeColumnOf(end, columns) !== undefined);
      if (timed.length === 0)
        context.leftOut.add(
          row.row,
          `${ends[0] === "arrival" ? "an arrival" : "a departure"} at ${airport}, for which no column has the time`,
        );
      return timed.map((end) => flightEnd(row, end, columns, true));
    }
    if (!hasBothTimes) return byCounts({ ...row, ownDate: ownDateOf(row.time) }, columns);

    const given = readDirection(row.at(columns.direction));
    if (given) return [flightEnd(row, given, columns, true)];
    const filled = DIRECTIONS.filter((end) => !isNothing(row.at(timeColumnOf(end, columns))));
    if (filled.length === 2) turnarounds++;
    return filled.length === 0 ? [row] : filled.map((end) => flightEnd(row, end, columns, false));
  });

  if (turnarounds > 0) {
    const text = `${plural(turnarounds, "row has", "rows have")} both an arrival and a departure time, and no route. Each is read as a turnaround: two slots at one airport. If the times are at two airports, say which columns hold the origin and the destination, or which one time to take.`;
    const choices = DIRECTIONS.map((end) => {
      const name = nameOfColumn(layout, timeColumnOf(end, columns)!);
      return { label: `Take only ${name}`, mapping: { columns: { time: name } } };
    });
    const flag = "--origin-column HEADER with --destination-column HEADER, or --time-column HEADER";
    notices.push({ ...headerProblem(layout, columns.arrivalTime!, "turnarounds", text), flag, choices });
  }
  return movements;
}

const DIRECTIONS: Direction[] = ["arrival", "departure"];

function timeColumnOf(end: Direction, columns: Columns): number | undefined {
  return end === "arrival" ? columns.arrivalTime : columns.departureTime;
}

function ownDateOf(time: Time | Fault): Cell | undefined {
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
  const movement = { ...row, direction, timeColumn, time, ownDate, isDated: !!ownDate };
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
