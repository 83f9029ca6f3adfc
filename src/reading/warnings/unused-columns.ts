import { listOf } from "../../common";
import { airportKey, sharedAirports } from "../cells/airports";
import { looksLikeDate } from "../cells/dates";
import { isFilled } from "../cells/values";
import { columnsOf } from "../columns/names";
import type { TableContext } from "../context";
import { DESCRIPTIVE, isTime } from "../columns/contents";
import { roleOf, wordsOf } from "../columns/headers";
import { DAY_ROLES, flagOf, NO_COLUMN, ROLE_NOUNS, type Role } from "../mapping";
import { headerAt, headerProblem, type BodyRow, type Choice, type Columns, type Notice } from "../reading";
import { placesOf } from "../rows/airport";
import { commonestIn, onlyChoices } from "../rows/only";

// A column that we do not read may still say which rows count, or how many. Each kind is known by its header or cells.

const MOST_WARNINGS = 12;

const STATUS =
  /\b(in ?active|active|status|cancell?ed|cancel|deleted?|removed?|include[ds]?|exclude[ds]?|ignore|keep|valid|current|confirmed|approved|withdrawn|void|in (use|service)|used|enabled|live|code ?share|dup|duplicate|ghost|scenario|version)\b/;
const STATUS_VALUE =
  /^(in ?active|active|cancell?ed|cxl|deleted|withdrawn|expired|suspended|void|pending|confirmed|dropped|returned)$/i;
const YES_OR_NO = /^(y|n|yes|no|true|false)$/i;
const AIRPORT = /\b(airport|arpt|apt|station|aerodrome|port|hub|base|location|site)\b/;
/** Where the FAA limits or schedules slots. A column of nothing but these is hardly a list of destinations. */
const SLOT_AIRPORTS = ["LGA", "JFK", "EWR", "DCA"];
const PERIOD =
  /\b(eff|effective|disc|discontinued?|valid|validity|season|period|expir\w+|until|since|start|starts|end|ends|begins?)\b/;
const DAYS = /\b(days?|dates?|dow|weekdays?|freq|frequency|week|weekly|month|year)\b/;
const QUANTITY =
  /\b(qty|quantity|count|units|slots|movements|operations|flights|pairs|arrivals|departures|how many|multiplier|number of)\b/;

/** A warning for each column that was not used, but looks as if it should have been. `rows` are those that count. */
export function unusedColumnWarnings(context: TableContext, columns: Columns, rows: BodyRow[]): Notice[] {
  const { layout, mapping, otherUses, ours, scope } = context;
  const used = new Set([...Object.values(columns), ...otherUses.keys(), ...ours.map(({ column }) => column)]);
  const has = (...roles: Role[]): boolean => roles.some((role) => columns[role] !== undefined);
  const hasDates = has("date", "dayOfMonth");

  const warnings = columnsOf(layout).flatMap(({ column, name }): Notice[] => {
    if (used.has(column)) return [];
    const words = wordsOf(headerAt(layout, column));
    const role = roleOf(layout.sheet.rows[layout.headerRow][column])?.role;
    // The user has said that the table has no such column.
    const declined = role && DAY_ROLES.includes(role) ? [role, "day" as const] : [role];
    if (declined.some((it) => it && mapping.columns?.[it] === NO_COLUMN)) return [];
    const values = commonestIn(rows, column);
    const filled = values.filter(Boolean);
    const all = (pattern: RegExp): boolean => filled.length > 0 && filled.every((value) => pattern.test(value));
    const warn = (looksLike: string, remedy: string, flag: string, choices: Choice[]): Notice[] => {
      const examples = listOf(
        values.map((value) => (value ? `"${value.slice(0, 20)}"` : "blanks")),
        4,
      );
      const text = `"${name}" is not used, but looks like ${looksLike}: it holds ${examples}. ${remedy}`;
      return [{ ...headerProblem(layout, column, "column-unused", text), flag, choices }];
    };
    const asWord = /^[\w-]+$/.test(name) ? name : `"${name}"`;
    const warnOfRows = (looksLike: string, orRole?: Role): Notice[] => {
      const remedy = "Every row counts, whatever it says. If it should decide, count only the rows with one value";
      const choices = onlyChoices(context, rows, column);
      if (!orRole) return warn(looksLike, `${remedy}.`, `--only ${asWord}=VALUE`, choices);
      const take = { label: `Take as the ${ROLE_NOUNS[orRole]}`, mapping: { columns: { [orRole]: name } } };
      return warn(
        looksLike,
        `${remedy}, or take it as the ${ROLE_NOUNS[orRole]}.`,
        `--only ${asWord}=VALUE, or ${flagOf(orRole)} ${asWord}`,
        [take, ...choices],
      );
    };

    const isDescriptive = DESCRIPTIVE.test(words);
    const isQuantity = role === "count" || (QUANTITY.test(words) && !isDescriptive && !DAYS.test(words));
    if (
      isQuantity &&
      all(/^\d+(\.0+)?$/) &&
      filled.some((value) => Number(value) !== 1) &&
      !has("count", "arrivalCount", "departureCount")
    ) {
      const choice = { label: "Take as the number of slots", mapping: { columns: { count: name, id: NO_COLUMN } } };
      const remedy =
        "Each row counts as one slot. If it stands for this many, take the column as the number of slots, with made ids.";
      return warn("a quantity", remedy, `--count-column ${asWord} --make-ids`, [choice]);
    }
    if (values.length < 2 || /\b(notes?|comments?|remarks?)\b/.test(words)) return [];

    const isStatus =
      (STATUS.test(words) && !/code|reason/.test(words.replace("code share", ""))) ||
      all(STATUS_VALUE) ||
      (all(YES_OR_NO) && !isDescriptive);
    if (isStatus && values.length <= 12 && !filled.some((value) => looksLikeDate({ value })))
      return warnOfRows("a status");
    const isFarEnd =
      isDescriptive ||
      role === "origin" ||
      role === "destination" ||
      /\b(orig\w*|dest\w*|from|to|far|next|prev\w*)\b/.test(words);
    const namesAirports = AIRPORT.test(words) || filled.every((value) => SLOT_AIRPORTS.includes(airportKey(value)));
    if (namesAirports && !isFarEnd && filled.length > 1 && scope.airport === undefined)
      return warnOfRows("an airport", "airport");
    if (isDescriptive || hasDates || rows.every(({ at }) => !isFilled(at(column)) || isTime(at(column)!))) return [];
    if (PERIOD.test(words) && !has("firstDate", "lastDate")) return warnOfRows("a period");
    const holdsDays = DAYS.test(words) || filled.every((value) => looksLikeDate({ value }));
    return holdsDays && !has("day") && role !== "arrivalDay" ? warnOfRows("days", "day") : [];
  });
  return [
    ...warnings.slice(0, MOST_WARNINGS),
    ...unusedRoute(context, columns, rows),
    ...unusedTimes(context, columns),
  ];
}

/** A list with one time column needs no airport, but its routes may show that it covers several. */
function unusedRoute({ layout, scope }: TableContext, columns: Columns, rows: BodyRow[]): Notice[] {
  const [origin, destination, route] = (["origin", "destination", "route"] as const).map(
    (role) => layout.roles[role]?.[0].column,
  );
  if (scope.airport !== undefined || columns.time === undefined) return [];
  const ends = origin !== undefined && destination !== undefined ? { origin, destination } : { route };
  const routes = rows.map((row) => placesOf(row, ends)).filter((places) => places.length > 1 && !places.includes(""));
  if (routes.length === 0 || sharedAirports(routes).length > 0) return [];
  const column = ends.origin ?? route!;
  const text = `"${headerAt(layout, column)}" is not used, but no one airport is on every row's route. Every row counts. If they are for several airports, choose one.`;
  return [{ ...headerProblem(layout, column, "column-unused", text), flag: "--airport CODE" }];
}

/** One end's times were taken for all rows, though the table has the other end's too. */
function unusedTimes({ layout }: TableContext, columns: Columns): Notice[] {
  const taken =
    columns.time === undefined ? undefined : roleOf(layout.sheet.rows[layout.headerRow][columns.time])?.role;
  const other =
    taken === "departureTime" ? layout.roles.arrivalTime : taken === "arrivalTime" && layout.roles.departureTime;
  if (!other) return [];
  const text = `"${headerAt(layout, other[0].column)}" is not used: each row is one slot, at its "${headerAt(layout, columns.time!)}".`;
  const choices = [{ label: "Read both times", mapping: { columns: { time: NO_COLUMN } } }];
  const flag = `--time-column ${NO_COLUMN} to read both times`;
  return [{ ...headerProblem(layout, other[0].column, "column-unused", text), flag, choices }];
}
