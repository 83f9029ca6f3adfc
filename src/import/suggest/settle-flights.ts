import type { Cell } from "../../spreadsheet/cells";
import { airportKey, readRoute, sharedAirports } from "../../slot-list/cells/airports";
import { readTime } from "../../slot-list/cells/time";
import { Fault, isFilled, textOf } from "../../slot-list/cells/values";
import { isTime, mostAre } from "../../slot-list/column-kinds";
import { isActual, meaningsOf, wordsOf } from "../../slot-list/header-meanings";
import type { Role } from "../../slot-list/roles";
import type { Candidate, Claim } from "../find/candidate";
import type { Claims } from "./claims";

/** An `Airport` column with more airports than this names the far ends of the flights. */
const MOST_HOME_AIRPORTS = 6;
const LONGEST_TURNAROUND = 6 * 60;

/** A column of routes, or two columns of airports between which one airport moves, where headers name one at most. */
export function routeByContents(claims: Claims): Pick<Candidate["roles"], "origin" | "destination" | "route"> {
  const { origin, destination, route } = claims.roles;
  const isDeclined = (["origin", "destination", "route"] as const).some(
    (role) => claims.isAnswered(role) && !claims.roles[role],
  );
  if (route || (origin && destination) || isDeclined) return {};
  const spare = claims.unclaimed();
  const isRoute = (cell: Cell): boolean => /\W/.test(textOf(cell)) && readRoute(cell).length > 0;
  const ofRoutes = spare.find(({ cells }) => mostAre(cells, isRoute));
  if (ofRoutes && !origin && !destination) return { route: [ofRoutes] };

  const ofAirports: Claim[] = spare.filter(({ cells }) => mostAre(cells, (cell) => /^[A-Z]{3}$/.test(textOf(cell))));
  const ends = [...(origin?.slice(0, 1) ?? []), ...ofAirports, ...(destination?.slice(0, 1) ?? [])];
  if (ends.length !== 2) return {};
  const origins = new Set(claims.cells(ends[0]).map(textOf));
  const meets = claims.cells(ends[1]).some((cell) => origins.has(textOf(cell)));
  return meets ? { origin: [ends[0]], destination: [ends[1]] } : {};
}

/** Which end is which is told by a header, or else taken from the order of the columns if there are two times. */
export function claimRouteByContents(claims: Claims): void {
  const { departureTime, arrivalTime, origin, destination } = claims.roles;
  const isFlight = origin || destination ? departureTime || arrivalTime : departureTime && arrivalTime;
  if (isFlight) Object.assign(claims.roles, routeByContents(claims));
}

/** A row has one time, or a time for each end of its flight. */
export function settleTimes(claims: Claims): void {
  const { roles, layout } = claims;
  const hasTimes = (cells: Cell[]): boolean =>
    cells.some((cell) => !(readTime(cell, true) instanceof Fault) || isTime(cell));
  const ends = (["departureTime", "arrivalTime"] as const).filter((role) => roles[role]);
  if (ends.some((role) => hasTimes(claims.cells(roles[role]![0])))) claims.keep("time", hasTimes);
  const hasRoute = !!roles.route || !!(roles.origin && roles.destination);

  if (roles.time && claims.isAnswered("time")) {
    // On a route, a departure time is no time for an arrival, whatever the column is called in the answers.
    const [{ role: end = "time" } = {}] = meaningsOf(layout.sheet.rows[layout.headerRow][roles.time[0].column]);
    const isEnd = end === "departureTime" || end === "arrivalTime";
    if (!hasRoute || !isEnd || claims.isAnswered(end) || roles.direction) return claims.drop(...ends);
    claims.set(end, roles.time);
    return claims.drop("time");
  }
  // Beside both ends of a route, `Scheduled time` is how long the flight takes.
  const isDuration = hasRoute && ends.length === 2 && /sched|crs|actual/i.test(claims.header("time"));
  const beatsTime = (role: Role): boolean =>
    isDuration || claims.isAnswered(role) || roles[role]![0].rank < roles.time![0].rank;
  if (roles.time && !ends.some(beatsTime)) return claims.drop(...ends);
  claims.drop("time");
  const actual = ends.filter((role) => isActual(claims.header(role)));
  if (!hasRoute && ends.length === 2 && actual.length === 1) claims.dropUnanswered(...actual);
}

/** Origins and destinations are read only where they say whether a time is at our airport. */
export function settlePlaces(claims: Claims): void {
  const { roles, answers } = claims;
  if (claims.isAnswered("route") && roles.route) claims.drop("origin", "destination");
  if (roles.origin && roles.destination) {
    const routes = claims.sample("origin", "destination");
    const namesBothEnds = routes.filter((ends) => ends.every(isFilled)).length * 2 >= routes.length;
    if (namesBothEnds && !holdsTurnarounds(claims)) claims.drop("route");
    else claims.dropUnanswered("origin", "destination");
  }

  const hasOneEnd = !roles.departureTime !== !roles.arrivalTime;
  const hasOwnTime = !!roles.time || (hasOneEnd && !!roles.direction);
  if (hasOwnTime && (answers.airport === undefined || roles.airport)) claims.drop("origin", "destination", "route");
  if (!hasOwnTime && !(roles.origin && roles.destination)) {
    if (!(hasOneEnd && roles.departureTime)) claims.drop("origin");
    if (!(hasOneEnd && roles.arrivalTime)) claims.drop("destination");
  }
  if (roles.origin || roles.destination || roles.route) claims.drop("airport");
  else if (answers.airport === undefined) {
    claims.keep("airport", (cells) => new Set(cells.map(textOf)).size <= MOST_HOME_AIRPORTS);
  }
}

/** An airport's own list may say where each aircraft comes from and goes on to. Those two are no route. */
function holdsTurnarounds(claims: Claims): boolean {
  const { sheet, headerRow, left, right } = claims.layout;
  const headers = sheet.rows[headerRow].slice(left, right + 1).map((cell) => wordsOf(textOf(cell)));
  const flights = headers.filter((words) => /\b(flight|flt)\b/.test(words) && !/date|time/.test(words));
  if ([/\b(arr|in)/, /\b(dep|out)/].every((end) => flights.some((words) => end.test(words)))) return true;

  const rows = claims.sample("origin", "destination", "arrivalTime", "departureTime");
  const stays = rows.filter(([, , ...cells]) => {
    const [arrival, departure] = cells.map((cell) => readTime(cell, true));
    if (arrival instanceof Fault || departure instanceof Fault) return false;
    return departure.minutes > arrival.minutes && departure.minutes - arrival.minutes <= LONGEST_TURNAROUND;
  });
  const routes = rows.map((cells) => cells.slice(0, 2).map((cell) => airportKey(textOf(cell))));
  const goesBack = routes.every(([origin, destination]) => origin === destination);
  return stays.length * 2 > rows.length && (goesBack || sharedAirports(routes).length === 0);
}
