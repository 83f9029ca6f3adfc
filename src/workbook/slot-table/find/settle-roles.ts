import { formatShows, type Cell } from "../../cells";
import { airportKey, sharedAirports } from "../cells/airports";
import { looksLikeDate, readDate } from "../cells/dates";
import { readFrequency } from "../cells/frequency";
import { readTime } from "../cells/time";
import { spareColumns } from "../columns";
import { NO_COLUMN, TIME_ROLES, type Mapping, type Role } from "../mapping";
import { headerAt, type Claim, type Layout } from "../reading";
import { Fault, isFilled, readDirection, textOf } from "../cells/values";
import { cellsUnder, DESCRIPTIVE, isTime, mostAre } from "./contents";
import { isActual, isUtc, meaningsOf, wordsOf } from "./headers";

/** An `Airport` column with more airports than this names the far ends of the flights. */
export const MOST_HOME_AIRPORTS = 6;
const LONGEST_TURNAROUND = 6 * 60;

/**
 * Each header claims a role by itself. This weighs the claims against each other and against the cells, and keeps
 * those that make sense together. What the user has mapped is kept.
 */
export function settleRoles(layout: Layout, mapping: Mapping): Layout["roles"] {
  const claims = new Claims(layout, mapping);
  claims.keep("direction", (cells) => cells.some(readDirection));
  settleTimes(claims);
  settlePlaces(claims);
  settleDays(claims);
  settleCounts(claims);
  return claims.roles;
}

class Claims {
  readonly roles: Layout["roles"];

  constructor(
    readonly layout: Layout,
    readonly mapping: Mapping,
  ) {
    this.roles = { ...layout.roles };
  }

  isMapped(role: Role): boolean {
    return this.mapping.columns?.[role] !== undefined;
  }

  header(role: Role): string {
    return this.roles[role] ? headerAt(this.layout, this.roles[role][0].column) : "";
  }

  cells({ column }: Claim): Cell[] {
    return cellsUnder(this.layout.sheet, this.layout.headerRow, column);
  }

  set(role: Role, claims: Claim[]): void {
    if (claims.length > 0) this.roles[role] = claims;
    else delete this.roles[role];
  }

  /** Takes roles away, though the user mapped them. */
  drop(...roles: Role[]): void {
    for (const role of roles) this.set(role, []);
  }

  /** Keeps a role's claims whose columns pass the test. */
  keep(role: Role, passes: (cells: Cell[], header: string) => boolean): void {
    if (this.isMapped(role)) return;
    const claims = this.roles[role] ?? [];
    this.set(
      role,
      claims.filter((claim) => passes(this.cells(claim), headerAt(this.layout, claim.column))),
    );
  }

  dropUnmapped(...roles: Role[]): void {
    this.drop(...roles.filter((role) => !this.isMapped(role)));
  }

  /** The cells of these roles in the first rows that have a time. */
  sample(...roles: Role[]): (Cell | undefined)[][] {
    const { sheet, headerRow } = this.layout;
    const cellsOf = (row: (Cell | undefined)[], of: Role[]): (Cell | undefined)[] =>
      of.map((role) => this.roles[role] && row[this.roles[role][0].column]);
    return sheet.rows
      .slice(headerRow + 1, headerRow + 2000)
      .filter((row) => row && cellsOf(row, TIME_ROLES).some((cell) => cell && isTime(cell)))
      .map((row) => cellsOf(row, roles));
  }
}

/** A row has one time, or a time for each end of its flight. */
function settleTimes(claims: Claims): void {
  const { roles, layout } = claims;
  const hasTimes = (cells: Cell[]): boolean =>
    cells.some((cell) => !(readTime(cell, true) instanceof Fault) || isTime(cell));
  const ends = (["departureTime", "arrivalTime"] as const).filter((role) => roles[role]);
  if (ends.some((role) => hasTimes(claims.cells(roles[role]![0])))) claims.keep("time", hasTimes);
  const hasRoute = !!roles.route || !!(roles.origin && roles.destination);

  if (roles.time && claims.isMapped("time")) {
    // On a route, a departure time is no time for an arrival, whatever the column is called in the mapping.
    const [{ role: end = "time" } = {}] = meaningsOf(layout.sheet.rows[layout.headerRow][roles.time[0].column]);
    const isEnd = end === "departureTime" || end === "arrivalTime";
    if (!hasRoute || !isEnd || claims.isMapped(end) || roles.direction) return claims.drop(...ends);
    claims.set(end, roles.time);
    return claims.drop("time");
  }
  const beatsTime = (role: Role): boolean => claims.isMapped(role) || roles[role]![0].rank < roles.time![0].rank;
  if (roles.time && !ends.some(beatsTime)) return claims.drop(...ends);
  claims.drop("time");
  const actual = ends.filter((role) => isActual(claims.header(role)));
  if (!hasRoute && ends.length === 2 && actual.length === 1) claims.dropUnmapped(...actual);
}

/** Origins and destinations are read only where they say whether a time is at our airport. */
function settlePlaces(claims: Claims): void {
  const { roles, mapping } = claims;
  if (claims.isMapped("route") && roles.route) claims.drop("origin", "destination");
  if (roles.origin && roles.destination) {
    const routes = claims.sample("origin", "destination");
    const namesBothEnds = routes.filter((ends) => ends.every(isFilled)).length * 2 >= routes.length;
    if (namesBothEnds && !holdsTurnarounds(claims)) claims.drop("route");
    else claims.dropUnmapped("origin", "destination");
  }

  const hasOneEnd = !roles.departureTime !== !roles.arrivalTime;
  const hasOwnTime = !!roles.time || (hasOneEnd && !!roles.direction);
  if (hasOwnTime && (mapping.airport === undefined || roles.airport)) claims.drop("origin", "destination", "route");
  if (!hasOwnTime && !(roles.origin && roles.destination)) {
    if (!(hasOneEnd && roles.departureTime)) claims.drop("origin");
    if (!(hasOneEnd && roles.arrivalTime)) claims.drop("destination");
  }
  if (roles.origin || roles.destination || roles.route) claims.drop("airport");
  else if (mapping.airport === undefined) {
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

/** Small numbers under `Frequency`, such as 5, 7 and 14, are flights a week. */
function isFlightsAWeek(cells: Cell[], header: string): boolean {
  const texts = cells.map(textOf);
  if (!/freq/i.test(header) || !texts.every((text) => /^\d\d?$/.test(text))) return false;
  return texts.every((text) => Number(text) <= 7 || Number(text) % 7 === 0) || !texts.every(readFrequency);
}

/** `12345..`, `1234567`, `MTWTF..`, `Daily` or `Mon-Fri`, which can hardly be anything but days of the week. */
const PLAINLY_DAYS =
  /^(?=.*[._ -])[1._ -][2._ -][3._ -][4._ -][5._ -][6._ -][7._-]$|^1234567$|^1234500$|^MTWTF|^daily$|^(mon|tue|wed|thu|fri)/i;

function settleDays(claims: Claims): void {
  const { roles, layout, mapping } = claims;
  if (!roles.arrivalTime) {
    const dates = (roles.arrivalDay ?? []).filter(({ column }) => /date/i.test(headerAt(layout, column)));
    if (!claims.isMapped("date")) claims.set("date", [...(roles.date ?? []), ...dates]);
    claims.drop("arrivalDay");
  }
  if (claims.isMapped("day")) claims.dropUnmapped("date", "year", "month", "dayOfMonth");
  if (mapping.columns?.day === NO_COLUMN) return claims.dropUnmapped("firstDate", "lastDate", "arrivalDay");

  claims.keep("day", (cells, header) => cells.length > 0 && !isFlightsAWeek(cells, header));
  for (const role of ["firstDate", "lastDate"] as const) {
    claims.keep(role, (cells) => mostAre(cells, (cell) => readDate(cell, "mdy") !== undefined));
  }
  const plainDay = roles.day?.find(({ column }) => /^day$/i.test(headerAt(layout, column)));
  if (
    roles.month &&
    !roles.dayOfMonth &&
    plainDay &&
    mostAre(claims.cells(plainDay), (it) => /^\d\d?$/.test(textOf(it)))
  ) {
    claims.set("dayOfMonth", [plainDay]);
    claims.set(
      "day",
      roles.day!.filter((claim) => claim !== plainDay),
    );
  }
  if (claims.isMapped("dayOfMonth") && roles.dayOfMonth) claims.dropUnmapped("date");
  if (roles.date || !roles.dayOfMonth) claims.drop("year", "month", "dayOfMonth");
  claimByContents(claims);

  // Of several columns, one that is the same in every row is a stamp, and says less than one that differs.
  for (const role of ["date", "day"] as const) {
    const isStamp = (claim: Claim): boolean => new Set(claims.cells(claim).map(textOf)).size < 2;
    const demerit = (claim: Claim): number =>
      2 * Number(isUtc(headerAt(layout, claim.column))) + Number(isStamp(claim));
    const ranked = (roles[role] ?? []).map((claim) => ({ claim, demerit: demerit(claim) }));
    claims.set(
      role,
      ranked.sort((a, b) => a.demerit - b.demerit).map(({ claim }) => claim),
    );
  }
}

/** Days of the week under any header, and in a flight schedule also its date or its period. */
function claimByContents(claims: Claims): void {
  const { roles, layout } = claims;
  if (claims.isMapped("day")) return;
  const unclaimed = spareColumns(layout)
    .filter((column) => !DESCRIPTIVE.test(wordsOf(headerAt(layout, column)).replace(/flight|flt/, "")))
    .map((column) => ({ column, rank: 0, cells: claims.cells({ column, rank: 0 }) }));
  const isDays = (cells: Cell[]): boolean =>
    cells.some((cell) => PLAINLY_DAYS.test(textOf(cell))) && cells.every((cell) => readFrequency(textOf(cell)));
  if (!roles.day) claims.set("day", unclaimed.filter(({ cells }) => isDays(cells)).slice(0, 1));

  const dating: Role[] = ["date", "dayOfMonth", "firstDate", "lastDate"];
  if (roles.time || dating.some((role) => roles[role] || claims.isMapped(role))) return;
  const isDate = (cell: Cell): boolean =>
    looksLikeDate(cell) && !formatShows(cell.format).time && !/:/.test(textOf(cell));
  const dates = unclaimed.filter(({ cells }) => mostAre(cells, isDate));
  if (dates.length === 1 && !roles.id) claims.set("date", dates);
  if (dates.length === 2 && roles.day) {
    claims.set("firstDate", [dates[0]]);
    claims.set("lastDate", [dates[1]]);
  }
}

/** A row with an id is one slot. A flight with two ends is one too, whatever its `Flights` column adds up. */
function settleCounts(claims: Claims): void {
  const { roles } = claims;
  const hasTime = TIME_ROLES.some((role) => roles[role]);
  if (roles.id && hasTime) claims.drop("count", "arrivalCount", "departureCount");
  if (roles.departureTime && roles.arrivalTime) {
    claims.keep("count", (_, header) => /slot|qty|quantity/i.test(header));
    claims.drop("arrivalCount", "departureCount");
  }
  if (claims.isMapped("arrivalCount") && roles.arrivalCount) claims.dropUnmapped("count");
  if (claims.isMapped("departureCount") && roles.departureCount) claims.dropUnmapped("count");
  if (roles.count) claims.drop("arrivalCount", "departureCount");
}
