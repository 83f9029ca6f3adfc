import { groupBy, listOf } from "../../common";
import { airportKey, readRoute, sharedAirports } from "../cells/airports";
import { Fault, formulaFault, quoted, textOf } from "../cells/values";
import type { TableContext } from "../context";
import { NO_COLUMN } from "../mapping";
import { headerProblem, Question, type BodyRow, type Choice, type Columns } from "../reading";

/** The airports that a row names: its own, or its route from origin to destination. A blank cell gives `""`. */
export function placesOf({ at }: BodyRow, columns: Columns): string[] {
  if (columns.route !== undefined) return readRoute(at(columns.route));
  const named = [columns.airport, columns.origin, columns.destination].filter((column) => column !== undefined);
  return named.map((column) => airportKey(textOf(at(column))));
}

/** The airport that the user chose, or else the one that every row shares. Undefined if no column names any. */
export function chooseAirport(context: TableContext, columns: Columns, places: string[][]): string | undefined {
  const { layout, mapping, notices } = context;
  const column = columns.airport ?? columns.origin ?? columns.route ?? columns.destination;
  const named = places.filter((route) => route.length > 0 && !route.includes(""));
  if (column === undefined || (named.length === 0 && columns.airport !== undefined)) {
    const message = "An airport was chosen, but no column gives airports, so all rows count.";
    if (mapping.airport !== undefined) notices.push({ code: "airport-unused", message });
    return undefined;
  }
  // With a time for one end only, an airport that is at that end of every row is the one that is meant.
  const timedEnd = columns.time === undefined && columns.arrivalTime === undefined ? 0 : -1;
  const hasOneEnd = (columns.arrivalTime === undefined) !== (columns.departureTime === undefined);
  const atTimedEnd = hasOneEnd ? sharedAirports(named.map((route) => [route.at(timedEnd)!])) : [];
  const shared = atTimedEnd.length === 1 ? atTimedEnd : sharedAirports(named);
  const inOrder = [...places.map((route) => route[0]), ...places.flatMap((route) => route.slice(1))].filter(Boolean);
  const all = [...groupBy(inOrder, (airport) => airport)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([airport]) => airport);

  const chosen = mapping.airport === undefined ? undefined : airportKey(mapping.airport);
  if (chosen === undefined ? shared.length === 1 : all.includes(chosen))
    return (context.scope.airport = chosen ?? shared[0]);
  if (places.length === 0) return undefined;
  let cause = shared.length > 1 ? `Every row has both ${listOf(shared)}.` : "No one airport is in every row.";
  if (chosen !== undefined) cause = `No row is for the airport "${mapping.airport}".`;
  const choices: Choice[] = all.map((airport) => ({ label: airport, mapping: { airport } }));
  const ignore = { label: "Ignore this column", mapping: { columns: { airport: NO_COLUMN }, airport: undefined } };
  const canIgnore = columns.airport !== undefined;
  const text = `${cause} The procedure takes one airport's slots. Choose among ${listOf(all)}.`;
  throw new Question(
    headerProblem(layout, column, "which-airport", text),
    `--airport CODE${canIgnore ? `, or --airport-column ${NO_COLUMN} if they are one airport's slots all the same` : ""}`,
    canIgnore ? [...choices, ignore] : choices,
  );
}

/** Whether a row is at the airport. One that is not is left out, and one that does not say is a fault. */
export function isAt(
  airport: string,
  places: string[],
  row: BodyRow,
  columns: Columns,
  context: TableContext,
): boolean {
  const { faults, leftOut, mapping } = context;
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
  if (blank !== undefined && blank === columns.airport && mapping.airport === undefined) return true;
  if (blank !== undefined) return fault(blank, "The airport is blank. Fill it in.");
  leftOut.add(row.row, `not at ${airport}`);
  return false;
}
