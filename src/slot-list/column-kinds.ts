// What a column holds, judged by its cells alone. A role is offered only for columns of a kind that suits it.
import type { Cell, Sheet } from "../spreadsheet/cells";
import { readRoute } from "./cells/airports";
import { endsOfPeriod, looksLikeDate } from "./cells/dates";
import { hasWrittenTime } from "./cells/grid-header";
import { looksLikeTime, readFlightTime, splitDayMark } from "./cells/time";
import { carrierOfFlight, Fault, isNothing, textOf } from "./cells/values";
import { isKnownAirline } from "./checks/aliases";
import { isScheduled } from "./header-meanings";
import { ROLES, type Role } from "./roles";
import { CELL_WORDS } from "./vocabulary/words";

/** A column with at most this many distinct values can be filtered by ticking them. */
export const FEW_VALUES = 20;

/** How many of a column's cells are looked at to tell its kind. */
export const CELLS_PROFILED = 300;

/** Written like a time, perhaps with a date before it or a `+1` after it. A date at midnight is only a date. */
export function isTime(cell: Cell): boolean {
  const time = readFlightTime(cell, true);
  const isDated = !(time instanceof Fault) && time.date !== undefined;
  return isDated ? time.minutes > 0 : looksLikeTime(splitDayMark(cell).clock);
}

/** A plain number under 500 is a count as likely as a time before dawn, so it takes some later times to tell. */
export function holdsTimes(cells: Cell[], header = ""): boolean {
  const isSmall = ({ value, format }: Cell): boolean =>
    typeof value === "number" && value >= 1 && value < 500 && !format;
  const daytime = cells.filter((cell) => isTime(cell) && !isSmall(cell)).length;
  const share = isScheduled(header) ? 1 / 10 : 1 / 3;
  return mostAre(cells, (cell) => isTime(cell) || isSmall(cell)) && daytime >= share * cells.length;
}

/** Times that could not as well be counts or flight numbers. */
export function holdsWrittenTimes(cells: Cell[]): boolean {
  return holdsTimes(cells) && (hasWrittenTime(cells) || cells.some((cell) => /\d:\d/.test(textOf(cell))));
}

export function mostAre(cells: Cell[], test: (cell: Cell) => boolean): boolean {
  return cells.length > 0 && cells.filter(test).length * 2 >= cells.length;
}

const mostTextsAre =
  (test: (text: string) => unknown) =>
  (cells: Cell[]): boolean =>
    mostAre(cells, (cell) => !!test(textOf(cell)));

/** The test for each kind. Where a column passes several, the first names it best. */
const KIND_TESTS = {
  time: holdsTimes,
  date: (cells) => mostAre(cells, (cell) => looksLikeDate(endsOfPeriod(cell)[0]) || /^20\d{6}$/.test(textOf(cell))),
  airline: mostTextsAre(
    (text) => /^([A-Z][A-Z\d]|\d[A-Z])$/.test(text) || isKnownAirline(text) || CELL_WORDS.airline.test(text),
  ),
  airport: mostTextsAre((text) => /^K?[A-Z]{3}$|\([A-Z]{3}\)/.test(text) || readRoute({ value: text }).length > 0),
  count: mostTextsAre((text) => /^\d{1,3}(,\d{3})*(\.0+)?$/.test(text)),
  "flight number": mostTextsAre((text) => /^\d{1,4}[A-Z]?$/.test(text) || carrierOfFlight(text)),
  "few values": (cells) => new Set(cells.map(textOf)).size <= FEW_VALUES,
  text: mostTextsAre((text) => /\p{L}/u.test(text)),
  anything: () => true,
} satisfies Record<string, (cells: Cell[]) => boolean>;

export type ColumnKind = keyof typeof KIND_TESTS;

/** Every kind that a column could be, the likeliest first. A time or a date is nothing else, unless it is a bare number. */
export function kindsOf(cells: Cell[]): ColumnKind[] {
  const kinds = (Object.keys(KIND_TESTS) as ColumnKind[]).filter((kind) => KIND_TESTS[kind](cells));
  const isPlain = holdsWrittenTimes(cells) || kinds[0] === "date";
  return isPlain ? kinds.filter((kind) => kind === "time" || kind === "date") : kinds;
}

const PLACE: ColumnKind[] = ["airport", "text"];
const NUMBER: ColumnKind[] = ["count"];
const MARK: ColumnKind[] = ["few values"];

/** The kinds of column that can have each role, the most suitable first. */
// prettier-ignore
export const KINDS_FOR_ROLE: Record<Role, ColumnKind[]> = {
  id: ["text", "anything"], carrier: ["airline", "text"], flight: ["flight number"], value: ["anything"],
  arrivalFlight: ["flight number"], departureFlight: ["flight number"],
  time: ["time"], departureTime: ["time"], arrivalTime: ["time"], amPm: MARK,
  pick: ["few values", "count"], direction: MARK, unused: MARK, status: MARK,
  count: NUMBER, arrivalCount: NUMBER, departureCount: NUMBER,
  origin: PLACE, destination: PLACE, route: ["airport"], airport: PLACE,
  day: ["date", "text", "few values", "count"], date: ["date"], year: MARK, month: MARK, dayOfMonth: NUMBER,
  firstDate: ["date"], lastDate: ["date"], arrivalDay: ["date", "few values"],
};

/** The roles that a column of these cells could have. Codes such as `NO` or `ARR` are marks only if there are very few. */
export function rolesFor(cells: Cell[]): Role[] {
  const kinds = new Set(kindsOf(cells));
  if ((kinds.has("airline") || kinds.has("airport")) && new Set(cells.map(textOf)).size > 3) kinds.delete("few values");
  if (kinds.has("airline")) kinds.delete("text");
  return ROLES.filter((role) => KINDS_FOR_ROLE[role].some((kind) => kinds.has(kind)));
}

const PROSE = /(\S+ ){4}|:$/;

/** Cells from all over a column that hold something, other than notes. A sorted column's first cells are not typical. */
export function cellsUnder(sheet: Sheet, headerRow: number, column: number, most = 5000): Cell[] {
  const rows = sheet.rows.length - headerRow - 1;
  const looks = Math.min(rows, most);
  const cells: Cell[] = [];
  for (let look = 0; look < looks; look++) {
    const cell = sheet.rows[headerRow + 1 + Math.floor((look * rows) / looks)]?.[column];
    if (cell && !isNothing(cell) && !PROSE.test(textOf(cell))) cells.push(cell);
  }
  return cells;
}
