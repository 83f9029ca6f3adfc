import { airportKey, readRoute } from "../cells/airports";
import { Fault, formulaFault, oncePerCell, quoted, textOf } from "../cells/values";
import type { BodyRow, Columns } from "../reading";
import type { OpenTable } from "./table";

const airportIn = oncePerCell((cell) => airportKey(textOf(cell)));

/** The airports that a row names: its own, or its route from origin to destination. A blank cell gives `""`. */
export function placesOf({ at }: BodyRow, columns: Columns): string[] {
  if (columns.route !== undefined) return readRoute(at(columns.route));
  const named = [columns.airport, columns.origin, columns.destination].filter((column) => column !== undefined);
  return named.map((column) => airportIn(at(column)));
}

/** Whether a row is at the table's airport. One that is not is left out, and one that does not say is a fault. */
export function isAtAirport(
  { scope: { airport }, answers, columns, faults, leftOut }: OpenTable,
  row: BodyRow,
  places = placesOf(row, columns),
): boolean {
  if (airport === undefined) return true;
  const fault = (column: number, text: string): false => {
    faults.check(row.row, column, "airport", formulaFault(row.at(column)) ?? new Fault(text));
    return false;
  };
  if (places.slice(1, -1).includes(airport)) {
    return fault(
      columns.route!,
      `This flight stops at ${airport} on its way, and the row has no times for that stop. Give each leg a row.`,
    );
  }
  if (places.includes(airport)) return true;
  if (places.length === 0)
    return fault(columns.route!, `${quoted(row.at(columns.route))} is not a route. Write it like LGA-ORD.`);
  const blank = [columns.airport, columns.origin, columns.destination].find(
    (it) => it !== undefined && !textOf(row.at(it)),
  );
  // A list of one airport need not name it in every row.
  if (blank !== undefined && blank === columns.airport && answers.airport === undefined) return true;
  if (blank !== undefined) return fault(blank, "The airport is blank. Fill it in.");
  leftOut.add(row.row, `not at ${airport}`);
  return false;
}
