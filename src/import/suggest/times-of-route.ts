// A flight between two airports has a time at each. Either one alone would give half the slots a wrong hour, or none.
import type { Answers } from "../../slot-list/answers";
import { readTime } from "../../slot-list/cells/time";
import { Fault } from "../../slot-list/cells/values";
import { columnsOf } from "../../slot-list/column-names";
import { isActual, isUtc } from "../../slot-list/header-meanings";
import type { Choice, Question } from "../../slot-list/questions";
import { headerAt, headerProblem } from "../../slot-list/reading";
import { flagOf, NO_COLUMN, TIME_ROLES } from "../../slot-list/roles";
import { suitableColumns, type Candidate } from "../find/candidate";
import { Claims } from "./claims";
import { routeByContents } from "./settle-flights";

const MOST_PAIRS = 6;
const ROWS_COMPARED = 200;

/** Asks for both times at once, where a table has routes and a column of times whose header we do not know. */
export function questionOnTimesOfRoute(
  layout: Candidate,
  answers: Answers,
  roles: Candidate["roles"],
): Question | undefined {
  const claims = new Claims(layout, answers);
  const { origin, destination, route } = { ...routeByContents(claims), ...layout.roles };
  const [departure, arrival] = [roles.departureTime?.[0].column, roles.arrivalTime?.[0].column];
  const isSettled = roles.time || roles.direction || (departure !== undefined && arrival !== undefined);
  if (!(route || (origin && destination)) || isSettled || TIME_ROLES.some((role) => claims.isAnswered(role)))
    return undefined;

  const unknown = claims
    .unclaimed()
    .map(({ column }) => column)
    .filter((column) => ![isActual, isUtc].some((test) => test(headerAt(layout, column))));
  const times = suitableColumns(layout, "time", unknown);
  const pairs = (departure === undefined ? times : [departure])
    .flatMap((leaves) => (arrival === undefined ? times : [arrival]).map((lands) => ({ leaves, lands })))
    .filter(({ leaves, lands }) => leaves !== lands)
    .map((pair) => ({ ...pair, fitting: rowsThatLandLater(layout, pair.leaves, pair.lands) }))
    .sort((one, other) => other.fitting - one.fitting);
  if (pairs.length === 0) return undefined;

  const named = (column: number): { name: string; label: string } => columnsOf(layout)[column - layout.left];
  const choices = pairs.slice(0, MOST_PAIRS).map(({ leaves, lands }): Choice => ({
    label: `Departs at ${named(leaves).label}, arrives at ${named(lands).label}`,
    answers: { columns: { departureTime: named(leaves).name, arrivalTime: named(lands).name } },
  }));
  if ((departure ?? arrival) !== undefined) {
    const lacking = departure === undefined ? "departureTime" : "arrivalTime";
    choices.push({
      label: `Only ${named((departure ?? arrival)!).label} is a flight's time`,
      answers: { columns: { [lacking]: NO_COLUMN } },
    });
  }
  const text = "Each row is a flight between two airports. Say which columns hold its two scheduled times.";
  const flag = `${flagOf("departureTime")} HEADER and ${flagOf("arrivalTime")} HEADER`;
  return { ...headerProblem(layout, pairs[0].leaves, "which-column", text), choices, flag, topic: "time" };
}

function rowsThatLandLater({ sheet, headerRow }: Candidate, leaves: number, lands: number): number {
  return sheet.rows.slice(headerRow + 1, headerRow + 1 + ROWS_COMPARED).filter((cells) => {
    const [departure, arrival] = [leaves, lands].map((column) => readTime(cells?.[column], true));
    return !(departure instanceof Fault) && !(arrival instanceof Fault) && arrival.minutes > departure.minutes;
  }).length;
}
