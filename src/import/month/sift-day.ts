// Picks one airport's day from the rows of a file as they stream by. Rows that are alike in their route, or in when they
// run, are only counted. One of each stands for the others when the airport and the day are settled, as for any table.
import { orProblems } from "../../common";
import type { Workbook } from "../../spreadsheet/cells";
import type { Answers } from "../../slot-list/answers";
import { airportKey } from "../../slot-list/cells/airports";
import { isEitherWay, readDate, withoutClock } from "../../slot-list/cells/dates";
import { textOf, withoutTextFormula } from "../../slot-list/cells/values";
import { placesOf } from "../../slot-list/read/airport";
import { readCalendars, runsOn } from "../../slot-list/read/calendars";
import { bodyRows, withTimes } from "../../slot-list/read/rows";
import { movementsOf, ownDateOf } from "../../slot-list/read/schedule";
import { openTable, type OpenTable } from "../../slot-list/read/table";
import { Questions } from "../../slot-list/questions";
import { timeColumns, type BodyRow, type Movement, type SlotRow } from "../../slot-list/reading";
import { DAY_ROLES } from "../../slot-list/roles";
import { chooseAirportAndDay } from "../../slot-list/read/choose-airport";
import { chooseSources } from "../../slot-list/read/calendar-sources";
import { dayOfDate } from "../../slot-list/read/choose-day";
import { roleOf } from "../../slot-list/header-meanings";
import { findTable, refuseShortHeader, suggestMapping } from "../map-table";
import type { KeptDay } from "./kept-day";

/** A row that stands for `weight` others. `isKept` says whether those are kept. */
type Example<Row> = Row & { weight: number; isKept?: boolean };

/** How many days after the date of its row a flight may land. */
const DAYS_LATER = [-1, 0, 1, 2, 3];

const withOwnDate = (row: SlotRow): Movement => ({ ...row, ownDate: ownDateOf(row.time) });

/** The columns that a sample of the rows shows, with the airport and the day as far as the answers tell them. */
export function tableOfSchedule(sample: Workbook, answers: Answers): OpenTable | undefined {
  const { value: table, error } = orProblems(() => {
    // Some columns of airports are read only once an airport is chosen.
    const found = findTable(sample, { answers: {} }, { airport: "", ...answers });
    refuseShortHeader(sample, found.layout);
    return { ...openTable(sample, found.layout, suggestMapping(found), found.notices), answers };
  });
  if (!table) {
    const hasDates = sample.sheets[0].rows.flat().some((cell) => DAY_ROLES.includes(roleOf(cell)?.role ?? "id"));
    if (hasDates && (error instanceof Questions || error.problems[0].code === "header-short")) throw error;
    return undefined;
  }
  const { scope, columns } = table;
  const rows = timeColumns(columns).length > 0 ? withTimes(table, bodyRows(table)).map(withOwnDate) : [];
  if (rows.length === 0) return undefined;
  scope.calendar = chooseSources(table, rows, answers.dateOrder ?? "mdy").sources;
  const date = readDate({ value: answers.day ?? "" }, scope.calendar.order);
  scope.day = date === undefined ? undefined : dayOfDate(date);
  scope.airport = answers.airport && placesOf(rows[0], columns).length > 0 ? airportKey(answers.airport) : undefined;
  const isDated = scope.calendar.dates ? !scope.calendar.areLabels : columns.firstDate !== undefined;
  return isDated ? table : undefined;
}

/** One pass over a file's rows, for the airport and the day that the table's scope has when it starts. */
export class DaySieve {
  private readonly routes = new Map<string, Example<BodyRow> & { isUnplaced: boolean }>();
  private readonly days = new Map<string, Example<BodyRow> & { isNear: boolean; isSeen?: true }>();
  private readonly movements = new Map<string, Example<Movement>>();
  private readonly placeColumns: number[];
  private readonly dayColumns: number[];
  private readonly datedClocks: number[];

  constructor(private readonly table: OpenTable) {
    const { columns, weekColumns, scope } = table;
    const places = [columns.route, columns.airport, columns.origin, columns.destination];
    this.placeColumns = places.flatMap((column) => column ?? []);
    const week = weekColumns.map(({ column }) => column);
    this.dayColumns = [...DAY_ROLES.flatMap((role) => columns[role] ?? []), ...week];
    this.datedClocks = scope.calendar.dates === "times" ? timeColumns(columns) : [];
  }

  /** The rows that need not be shown to it, if they can be told by their text alone. */
  get unwanted(): { columns: number[]; without: string } | undefined {
    const { airport = "" } = this.table.scope;
    return /^[A-Z\d]+$/.test(airport) ? { columns: this.placeColumns, without: airport } : undefined;
  }

  /** Counts a row of the file, and says whether to keep it. */
  keeps(fields: string[], row: number): boolean {
    const { table } = this;
    if (row <= table.layout.headerRow || !fields.some(Boolean)) return false;
    const copy = (): Example<BodyRow> => ({ ...rowOf(structuredClone(fields), row), weight: 0 });
    const route = exampleIn(this.routes, keyIn(fields, this.placeColumns), () => this.placed(copy()));
    route.weight++;
    let dayKey = keyIn(fields, this.dayColumns);
    for (const column of this.datedClocks) dayKey += withoutClock(fields[column] ?? "");
    const day = exampleIn(this.days, dayKey, () => ({ ...copy(), isNear: this.isNear(rowOf(fields, row)) }));
    // Reading the times is the slow part. Of a day that is far from ours, one row is enough to show that it is there.
    if (!route.isKept || (day.isSeen && !day.isNear)) return false;
    day.isSeen = true;

    const [timed] = withTimes(table, [rowOf(fields, row)]);
    const own = movementsOf(table, [timed]);
    // A row that gives no slot is kept with its day, so that the reader can say why.
    const examples = (own.length > 0 ? own : [withOwnDate(timed)]).map((it) => {
      const key = `${dayKey} ${it.daysLater} ${it.isDated} ${textOf(it.ownDate)}`;
      return exampleIn(this.movements, key, () => ({ ...it, weight: 0, isKept: this.isOfDay(it) }));
    });
    if (own.length > 0) for (const it of examples) it.weight++;
    return examples.some((it) => it.isKept);
  }

  /** Settles the airport and the day in the scope, or asks. It says whether the rows that were kept are theirs. */
  settle(): boolean {
    const { table } = this;
    const { scope } = table;
    const [sought, movements] = [scope.airport, [...this.movements.values()]];
    // If no row is for that airport or that day, it takes a look at all rows to offer the others.
    const lacking = this.unwanted && movements.length === 0 ? "airport" : "day";
    if (scope[lacking] && !movements.some((it) => it.isKept)) {
      scope[lacking] = undefined;
      return false;
    }
    const examples = [...this.routes.values(), ...this.days.values()];
    const rows = withTimes(table, examples).map((row, at) => ({ ...row, weight: examples[at].weight }));
    scope.day = undefined;
    chooseAirportAndDay(table, rows, () => (scope.airport === sought ? movements : []));
    return scope.airport === sought && movements.every((it) => it.isKept === this.isOfDay(it));
  }

  /** What was kept, once it is settled. Undefined if the day has no date. */
  keptDay(): KeptDay | undefined {
    const { scope, notices } = this.table;
    if (scope.day?.date === undefined) return undefined;
    const texts = ({ at, ownDate }: Movement): string[] => [...this.dayColumns.map(at), ownDate].map(textOf);
    const isUnclear = [...this.movements.values()].some((it) => it.isKept && texts(it).some(isEitherWay));
    return {
      airport: scope.airport,
      date: scope.day.date,
      dateOrder: isUnclear ? scope.calendar.order : undefined,
      hasEve: !notices.some(({ code }) => code === "day-before-missing"),
      unplaced: [...this.routes.values()].reduce((all, it) => all + (it.isUnplaced ? it.weight : 0), 0),
    };
  }

  private placed(row: Example<BodyRow>): Example<BodyRow> & { isUnplaced: boolean } {
    const places = placesOf(row, this.table.columns);
    const { airport } = this.table.scope;
    const isKept = airport === undefined ? this.placeColumns.length === 0 : places.includes(airport);
    return { ...row, isKept, isUnplaced: !isKept && (places.length === 0 || places.includes("")) };
  }

  private isNear(row: BodyRow): boolean {
    const [timed] = withTimes(this.table, [row]);
    return !this.table.scope.day || this.isOfDay(withOwnDate(timed), DAYS_LATER);
  }

  /** A row whose date cannot be read runs on every day, so it is kept, and the reader names its fault. */
  private isOfDay(movement: Movement, daysLater?: number[]): boolean {
    const { day, calendar: sources } = this.table.scope;
    if (!day) return false;
    const [calendar] = readCalendars(this.table, [movement], sources).calendars;
    return (daysLater ?? [0, calendar.daysLater]).some((days) => runsOn(calendar, day, days));
  }
}

function rowOf(fields: string[], row: number): BodyRow {
  return { row, at: (column) => (fields[column!] ? { value: withoutTextFormula(fields[column!]) } : undefined) };
}

function keyIn(fields: string[], columns: number[]): string {
  let key = "";
  for (const column of columns) key += `${fields[column]}\t`;
  return key;
}

function exampleIn<Row>(examples: Map<string, Row>, key: string, make: () => NoInfer<Row>): Row {
  return examples.get(key) ?? examples.set(structuredClone(key), make()).get(key)!;
}
