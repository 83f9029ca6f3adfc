import { airportKey, readRoute } from "../cells/airports";
import { Fault, formulaFault, quoted, textOf } from "../cells/values";
import type { BodyRow, Columns } from "../reading";
import { unfit, type OpenTable } from "./table";

/** The airports that a row names: its own, or its route from origin to destination. A blank cell gives `""`. */
export function placesOf({ at }: BodyRow, columns: Columns): string[] {
  if (columns.route !== undefined) return readRoute(at(columns.route));
  const named = [columns.airport, columns.origin, columns.destination].filter((column) => column !== undefined);
  return named.map((column) => airportKey(textOf(at(column))));
}

/** Whether a row is at the recipe's airport. One that is not is left out, and one that does not say is a fault. */
export function isAtAirport(
  { recipe, columns, faults, leftOut }: OpenTable,
  row: BodyRow,
  places = placesOf(row, columns),
): boolean {
  const { airport, answers } = recipe;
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
  if (answers.airport === undefined) throw unfit(`row ${row.row + 1} is not at ${airport}`);
  leftOut.add(row.row, `not at ${airport}`);
  return false;
}
