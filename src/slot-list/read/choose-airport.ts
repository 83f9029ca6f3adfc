import { listOf, orProblems } from "../../common";
import { airportKey, sharedAirports } from "../cells/airports";
import { placesOf } from "./airport";
import { rowRanges } from "./left-out";
import { ownDateOf } from "./schedule";
import { ask, Questions, type Choice } from "../questions";
import { headerProblem, type BodyRow, type Movement } from "../reading";
import { NO_COLUMN } from "../roles";
import { rowsOfDay, type RowsOfDay } from "./day";
import type { OpenTable } from "./table";

/**
 * Settles the airport, and then the day among the `movements` at that airport. It gives those of that day. While the airport is in
 * question, the day is asked for along with it.
 */
export function chooseAirportAndDay(
  table: OpenTable,
  rows: (BodyRow & Pick<Movement, "time" | "timeColumn">)[],
  movements: () => Movement[],
): RowsOfDay {
  const airport = orProblems(() => chooseAirport(table, rows));
  if (airport.error) {
    const day = orProblems(() =>
      rowsOfDay(
        table,
        rows.map((row) => ({ ...row, ownDate: ownDateOf(row.time) })),
      ),
    );
    const questions = [airport.error, day.error].flatMap((it) => (it instanceof Questions ? it.questions : []));
    // How many slots a day has depends on the airport.
    throw new Questions(
      questions.map((it) => ({ ...it, choices: it.choices.map(({ label, answers }) => ({ label, answers })) })),
    );
  }
  table.scope.airport = airport.value;
  return rowsOfDay(table, movements());
}

/** The airport that the user chose, or else the one that every row shares. Undefined if no column names any. */
function chooseAirport({ layout, columns, answers, notices }: OpenTable, rows: BodyRow[]): string | undefined {
  const places = rows.map((row) => placesOf(row, columns));
  const column = columns.airport ?? columns.origin ?? columns.route ?? columns.destination;
  const named = places.filter((route) => route.length > 0 && !route.includes(""));
  if (column === undefined || (named.length === 0 && columns.airport !== undefined)) {
    const message = "An airport was chosen, but no column gives airports, so all rows count.";
    if (answers.airport !== undefined) notices.push({ code: "airport-unused", message });
    return undefined;
  }

  // With a time for one end only, an airport that is at that end of every row is the one that is meant.
  const timedEnd = columns.time === undefined && columns.arrivalTime === undefined ? 0 : -1;
  const hasOneEnd = (columns.arrivalTime === undefined) !== (columns.departureTime === undefined);
  const atTimedEnd = hasOneEnd ? sharedAirports(named.map((route) => [route.at(timedEnd)!])) : [];
  const shared = atTimedEnd.length === 1 ? atTimedEnd : sharedAirports(named);
  const chosen = answers.airport === undefined ? undefined : airportKey(answers.airport);
  if (chosen === undefined && shared.length === 1) return shared[0];
  if (chosen && places.some((route) => route.includes(chosen))) return chosen;
  if (places.length === 0) return undefined;

  const counts = new Map(places.map(([origin]) => [origin, 0]));
  places.forEach((route, at) => route.forEach((it) => counts.set(it, (counts.get(it) ?? 0) + (rows[at].weight ?? 1))));
  const all = [...counts.keys()].filter(Boolean).sort((a, b) => counts.get(b)! - counts.get(a)!);
  let cause = shared.length > 1 ? `Every row has both ${listOf(shared)}.` : "No one airport is in every row.";
  // A few rows among one airport's may only spell it badly.
  const odd = rows.filter((_, at) => !places[at].includes(all[0])).map(({ row }) => row);
  if (rows[0].weight === undefined && odd.length > 0 && odd.length * 10 < rows.length)
    cause += ` ${all[0]} is in all but ${rowRanges(odd)}.`;
  if (chosen !== undefined) cause = `No row is for the airport "${answers.airport}".`;
  const choices: Choice[] = all.map((airport) => ({ label: airport, answers: { airport } }));
  const ignore = { label: "Ignore this column", answers: { columns: { airport: NO_COLUMN }, airport: undefined } };
  const canIgnore = columns.airport !== undefined;
  const text = `${cause} The procedure takes one airport's slots. Choose among ${listOf(all)}.`;
  throw ask(
    headerProblem(layout, column, "which-airport", text),
    `--airport CODE${canIgnore ? `, or --airport-column ${NO_COLUMN} if they are one airport's slots all the same` : ""}`,
    canIgnore ? [...choices, ignore] : choices,
  );
}
