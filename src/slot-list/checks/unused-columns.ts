// A column that has no role may still say which rows count, or how many. Each test here looks at one column by itself.
import { groupBy, keyOf } from "../../common";
import { airportKey, sharedAirports } from "../cells/airports";
import { endsOfPeriod, looksLikeDate } from "../cells/dates";
import { readTime } from "../cells/time";
import { Fault, readStatus, textOf } from "../cells/values";
import { FEW_VALUES, isTime } from "../column-kinds";
import { nameOfColumn } from "../column-names";
import { isActual, isUtc, meaningsOf } from "../header-meanings";
import type { Choice } from "../questions";
import { placesOf } from "../read/airport";
import { commonestIn, meetsValue, onlyChoice, onlyChoices } from "../read/only";
import { countColumnsOf, headerAt, type BodyRow } from "../reading";
import { NO_COLUMN, ROLE_NOUNS, type Role } from "../roles";
import { CELL_WORDS, HEADER_WORDS } from "../vocabulary/words";
import { routeColumnsOf, type Check, type CheckContext, type SpareColumn } from "./context";
import { columnFinding, type Doubt } from "./doubt";
import { isExcludingNote, isExcludingStatus } from "./statuses";

/** A spare column among the rows that count. `values` are its distinct texts, the commonest first. */
type Subject = CheckContext & SpareColumn & { values: string[]; filled: string[] };

/** What a column looks like, and how its doubt differs from the usual one. */
type Suspicion = { looksLike: string } & Partial<Doubt>;

const MOST_STATUSES = 12;

const isYes = (value: string): boolean => CELL_WORDS.yes.test(value) || CELL_WORDS.flagOn.test(value);
const isFlag = (value: string): boolean => isYes(value) || CELL_WORDS.no.test(value) || CELL_WORDS.flagOff.test(value);
const isHeaded = ({ words }: Subject, ...kinds: (keyof typeof HEADER_WORDS)[]): boolean =>
  kinds.some((kind) => HEADER_WORDS[kind].test(words));
const hasRole = ({ table }: Subject, ...roles: Role[]): boolean =>
  roles.some((role) => table.columns[role] !== undefined);
const byValue = ({ table, rows, column }: Subject): Choice[] => onlyChoices(table, rows, column);
const takeAs = ({ name }: Subject, role: Role, label = `Take it as the ${ROLE_NOUNS[role]}`): Choice => ({
  label,
  answers: { columns: { [role]: name } },
});

function quantity(subject: Subject): Suspicion | undefined {
  const { table, rows, column, name, role, filled } = subject;
  const numbers = filled.map(Number);
  if (countColumnsOf(table.columns).length > 0 || !numbers.every(Number.isInteger)) return undefined;
  const isDescribed = isHeaded(subject, "days") || (isHeaded(subject, "descriptive") && !isHeaded(subject, "notes"));
  const isHeadedSo = role === "count" || (isHeaded(subject, "quantity") && !isDescribed);
  const isMostlyOne =
    rows.filter(({ at }) => Number(textOf(at(column))) === 1).length * 2 >= rows.length &&
    numbers.every((number) => number >= 0 && number < 20) &&
    numbers.some((number) => number > 1);
  const isLikely = isHeadedSo
    ? numbers.some((number) => number !== 1)
    : isMostlyOne && !isDescribed && !isHeaded(subject, "rank");
  if (!isLikely) return undefined;
  const others = [{ label: "Take it as the number of slots", answers: { columns: { count: name, id: NO_COLUMN } } }];
  return {
    looksLike: "a quantity",
    others,
    accept: "Each row is one slot",
    isHint: !isHeadedSo,
    isLikelyRight: !isHeadedSo,
  };
}

/** Yes and no matter only under a header that says whether a row counts. Other values matter wherever they stand. */
function status(subject: Subject): Suspicion | undefined {
  const { table, rows, column, words, values, filled } = subject;
  if (values.length > MOST_STATUSES || filled.some((value) => looksLikeDate({ value }))) return undefined;
  const [saysOut, saysIn] = [isHeaded(subject, "doesNotCount"), isHeaded(subject, "counts")];
  const isFlags = filled.every(isFlag);
  const namesStates =
    /\bstate\b/.test(words) && (isHeaded(subject, "farEnd") || filled.every(({ length }) => length === 2));
  const isHeadedSo =
    (saysOut || (saysIn && isFlags) || (isHeaded(subject, "status") && !namesStates)) &&
    !/code(?! ?share)|reason/.test(words);
  const isStatusWord = (value: string): boolean =>
    [CELL_WORDS.held, CELL_WORDS.unused, CELL_WORDS.notGranted, CELL_WORDS.otherStatus].some((list) =>
      list.test(value),
    );
  if (!isHeadedSo && (isHeaded(subject, "descriptive", "notes") || !filled.some(isStatusWord))) return undefined;

  const excludes = (value: string): boolean =>
    isFlags
      ? (saysOut || saysIn) && isYes(value) === saysOut
      : isExcludingStatus(value) || CELL_WORDS.unused.test(value);
  const isPlain = (value: string): boolean =>
    isFlags ? (saysOut || saysIn) && !excludes(value) : readStatus({ value }) === "held" || isExcludingNote(value);
  const doubted = values.filter((value) => !isPlain(value) && (values.length > 1 || excludes(value)));
  if (doubted.length === 0) return undefined;

  const counting = values.filter((value) => !excludes(value));
  const first = counting.length > 0 && counting.length < values.length ? [onlyChoice(table, column, counting)] : [];
  const { key, shown } = columnFinding(table, rows, column);
  return {
    looksLike: "a status",
    // Each value is evidence by itself, so that a new one is asked about.
    findings: doubted.map((value, place) => ({
      key: `${key}=${keyOf(value)}`,
      rows: [],
      shown: place === 0 || excludes(value) ? shown : "",
    })),
    others: [...first, ...byValue(subject).filter(({ label }) => values.length > 1 && label !== first[0]?.label)],
    isLikelyRight: first.length === 0,
  };
}

function airport(subject: Subject): Suspicion | undefined {
  const { table, role, filled } = subject;
  const isFarEnd = role === "origin" || role === "destination" || isHeaded(subject, "farEnd", "descriptive");
  const hasNewYork = !isHeaded(subject, "notes") && filled.some((value) => CELL_WORDS.newYork.test(airportKey(value)));
  if (isFarEnd || filled.length < 2 || table.scope.airport !== undefined) return undefined;
  if (!isHeaded(subject, "airport") && !hasNewYork) return undefined;
  // A long list of airports is more often the other end of each flight.
  const isLikelyRight = filled.length > FEW_VALUES;
  return { looksLike: "an airport", others: [takeAs(subject, "airport"), ...byValue(subject)], isLikelyRight };
}

function period(subject: Subject): Suspicion | undefined {
  const { values, filled } = subject;
  if (values.length < 2 || hasRole(subject, "firstDate")) return undefined;
  if (filled.some((value) => endsOfPeriod({ value }).length === 2) && filled.every((value) => /\d/.test(value)))
    return {
      looksLike: "a period",
      others: [takeAs(subject, "firstDate", "Take it as the period in which each row runs")],
    };
  const isLikely = isHeaded(subject, "period") && couldSayWhen(subject) && !hasRole(subject, "lastDate");
  return isLikely ? { looksLike: "a period", others: byValue(subject), isLikelyRight: true } : undefined;
}

function days(subject: Subject): Suspicion | undefined {
  const { values, filled, role } = subject;
  if (values.length < 2 || hasRole(subject, "day") || role === "arrivalDay" || !couldSayWhen(subject)) return undefined;
  const isDay = (value: string): boolean =>
    looksLikeDate({ value }) || (values.length <= MOST_STATUSES && CELL_WORDS.when.test(value));
  if (!isHeaded(subject, "days") && !filled.every(isDay)) return undefined;
  return {
    looksLike: "days",
    others: [takeAs(subject, "day"), ...byValue(subject)],
    isHint: !isHeaded(subject, "days"),
  };
}

/** Rows that have their own dates need no other column to say when they run. */
function couldSayWhen(subject: Subject): boolean {
  const holdsTimes = subject.filled.every((value) => isTime({ value }));
  return !isHeaded(subject, "descriptive") && !holdsTimes && !hasRole(subject, "date", "dayOfMonth");
}

/** Times that nearly all follow the row's own may be the departures of turnarounds. */
function secondSlot(subject: Subject): Suspicion | undefined {
  const { table, rows, column, name, values } = subject;
  const { layout, columns } = table;
  const header = headerAt(layout, column);
  const isKnown = meaningsOf({ value: header }).length > 0 || isActual(header) || isUtc(header);
  if (columns.time === undefined || hasRole(subject, "direction") || !isTime({ value: values[0] })) return undefined;
  if (isKnown || isHeaded(subject, "sameSlot", "descriptive")) return undefined;
  const minutesIn = ({ at }: BodyRow, where: number): number => {
    const time = at(where) && isTime(at(where)!) && readTime(at(where), true);
    return !time || time instanceof Fault ? NaN : time.minutes;
  };
  if (rows.filter((row) => minutesIn(row, column) > minutesIn(row, columns.time!)).length < 0.8 * rows.length)
    return undefined;
  const ends = { time: NO_COLUMN, id: NO_COLUMN, arrivalTime: nameOfColumn(layout, columns.time), departureTime: name };
  const others = [{ label: "They are turnarounds", answers: { columns: ends } }];
  return {
    looksLike: "a later time for each row, which may be a second slot",
    others,
    accept: "Each row is one slot",
    isHint: true,
  };
}

/** Whatever its language, a word that all rows have but a few may be there to set those few apart. */
function markOnFewRows(subject: Subject): Suspicion | undefined {
  const { rows, column, name, values, filled } = subject;
  const isKnown =
    isHeaded(subject, "descriptive", "farEnd", "days", "rank", "notes") || meaningsOf({ value: name }).length > 0;
  const isHarmless = (value: string): boolean =>
    isFlag(value) || !/\p{L}/u.test(value) || !!readStatus({ value }) || isExcludingNote(value);
  if (isKnown || values.length < 2 || values.length > 3 || rows.length < 8 || filled.every(isHarmless))
    return undefined;
  const usual = rows.filter(({ at }) => meetsValue(at(column), values[0]));
  if (usual.length < 0.8 * rows.length) return undefined;
  return { looksLike: "a mark on a few rows", others: byValue(subject), isLikelyRight: true, isHint: true };
}

const COLUMN_TESTS = [quantity, status, airport, period, days, secondSlot, markOnFewRows];

/** One doubt for each column that fails a test. */
export const unusedColumns: Check = (context) =>
  context.spareColumns.flatMap((spare): Doubt[] => {
    const values = commonestIn(context.rows, spare.column);
    const subject = { ...context, ...spare, values, filled: values.filter(Boolean) };
    if (spare.isDeclined || subject.filled.length === 0) return [];
    const suspicion = COLUMN_TESTS.reduce<Suspicion | undefined>((found, test) => found ?? test(subject), undefined);
    if (!suspicion) return [];
    const { looksLike, findings = [columnFinding(context.table, context.rows, spare.column)], ...parts } = suspicion;
    const text = `"${spare.name}" is not used, but looks like ${looksLike}.`;
    return [{ code: "column-unused", column: spare.column, text, findings, accept: "Count every row", ...parts }];
  });

/** A list with one time column needs no airport, but its routes may show that it covers several. */
export const routesWithoutAirport: Check = (context) => {
  const { table, rows } = context;
  if (table.scope.airport !== undefined || table.columns.time === undefined) return [];
  const { origin, destination, route } = routeColumnsOf(context);
  const ends = origin !== undefined && destination !== undefined ? { origin, destination } : { route };
  const routes = rows.map((row) => placesOf(row, ends)).filter((places) => places.length > 1 && !places.includes(""));
  if (routes.length === 0 || sharedAirports(routes).length > 0) return [];

  const column = ends.origin ?? route!;
  const commonest = [...groupBy(routes.flat(), (place) => place)].sort(
    ([, one], [, other]) => other.length - one.length,
  );
  return {
    code: "column-unused",
    column,
    text: `"${headerAt(table.layout, column)}" is not used, but no one airport is on every row's route.`,
    findings: [columnFinding(table, rows, column)],
    accept: "Count every row",
    others: commonest.slice(0, 3).map(([place]) => ({ label: `Count only ${place}`, answers: { airport: place } })),
  };
};
