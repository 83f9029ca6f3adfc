import { InputError, listOf, sum } from "../../common";
import type { Cell, Scalar } from "../../spreadsheet/cells";
import {
  endsOfPeriod,
  isEitherWay,
  isoDate,
  looksLikeDate,
  orderShownBy,
  readDate,
  readDateText,
  withoutClock,
} from "../cells/dates";
import { WEEK, WEEKDAYS } from "../cells/frequency";
import { textOf } from "../cells/values";
import { readCalendars, runsOn, type Calendar } from "./calendars";
import { Faults } from "./faults";
import type { OpenTable } from "./table";
import { ask, type Questions } from "../questions";
import {
  countColumnsOf,
  headerAt,
  headerProblem,
  type CalendarSources,
  type Columns,
  type Day,
  type Movement,
} from "../reading";
import { DATE_ORDERS, DAY_ROLES, NO_COLUMN, type DateOrder } from "../roles";
import { chooseSources } from "./calendar-sources";
import { chooseDay, type Calendars, type DayChoice } from "./choose-day";

/** What comes of reading the dates in one order of day and month. */
interface Outcome extends Calendars {
  sources: CalendarSources;
  /** The cells that cannot be read in this order. */
  faults: Faults;
  /** The column to name in a question. If nothing says when the rows run, there is none, and no choice. */
  column?: number;
  choice?: DayChoice;
  /** For each row, whether it counts. Absent while the day is in question. */
  counts?: boolean[];
}

/** The rows that count on a day, and that day's name, unless it was not chosen and makes no difference. */
export type RowsOfDay = { rows: Movement[]; day?: string };

/**
 * Settles the day whose rows count. If the rows do not all share one, the user must say which. A row whose day cannot
 * be read is a fault, and is kept so that its other faults are found too.
 */
export function rowsOfDay(table: OpenTable, rows: Movement[]): RowsOfDay {
  const { layout, answers, scope, notices, faults, leftOut } = table;
  if (rows.length === 0) return { rows };
  const { outcome, nameOf } = inLikeliestOrder(table, rows);
  const { choice, column, sources, calendars, counts } = outcome;
  if (!choice) {
    const message = "A day was chosen, but no column gives days, so all rows count.";
    if (answers.day !== undefined) notices.push({ code: "day-unused", message });
    return { rows };
  }
  faults.addAll(outcome.faults);
  if ("among" in choice) {
    if (choice.among.length > 0) throw whichDay(table, rows, outcome, choice, nameOf);
    faults.throwIfAny();
    throw new InputError([headerProblem(layout, column!, "day", "No row runs on any day. Check this column.")]);
  }

  const day = { ...choice.day, name: nameOf(choice.day) };
  Object.assign(scope, { day, calendar: sources });
  checkWeekdays(table, outcome, day);
  noteDayBefore(table, calendars, day);
  const isChosenOrDated = answers.day !== undefined || calendars[0].date !== undefined;
  if (!isChosenOrDated) {
    notePeriods(table, rows, day);
    noteSharedDays(table, calendars);
  }
  const [overnight, otherDay] = [
    `an arrival or departure that falls on another day than ${day.name}`,
    `not on ${day.name}`,
  ];
  const kept = rows.filter(({ row }, index) => {
    if (!counts![index]) leftOut.add(row, runsOn(calendars[index], day, 0) ? overnight : otherDay);
    return counts![index];
  });
  return { rows: kept, day: isChosenOrDated || kept.length < rows.length ? day.name : undefined };
}

/**
 * Where the dates do not show whether the day or the month comes first, both are tried, and if that matters it asks.
 * `nameOf` then names a day as the table spells it, which is right either way.
 */
function inLikeliestOrder(table: OpenTable, rows: Movement[]): { outcome: Outcome; nameOf(day: Day): string } {
  const { layout, answers, columns } = table;
  const chosen = answers.day;
  const cells = dateCells(columns, rows);
  const texts = cells.map(textOf);
  const outcomeIn = (order: DateOrder): Outcome => {
    const { sources, dates, weekdays } = chooseSources(table, rows, order);
    const faults = new Faults(layout);
    const found = { ...readCalendars({ ...table, faults }, rows, sources, dates), sources, weekdays, faults };
    if (found.column === undefined) return found;
    // A serial number means what it means in this workbook.
    const named = cells.find(({ value }) => typeof value === "number" && `${Math.floor(value)}` === chosen);
    const choice = chooseDay(found, chosen, readDate(named ?? { value: chosen ?? "" }, order));
    return {
      ...found,
      choice,
      counts: "day" in choice ? found.calendars.map((it) => runsOn(it, choice.day)) : undefined,
    };
  };

  const unclear = [...texts, chosen ?? ""].find(isEitherWay);
  const order =
    answers.dateOrder ?? orderShownBy(texts) ?? (texts.some(isEitherWay) ? undefined : orderOfFormats(cells));
  if (order || unclear === undefined) return { outcome: outcomeIn(order ?? "mdy"), nameOf: ({ name }) => name };

  const [outcome, other] = DATE_ORDERS.map(outcomeIn);
  const hasPeriods = columns.firstDate !== undefined || columns.lastDate !== undefined;
  const spellings = new Map(texts.filter(isEitherWay).map((text) => [readDateText(text, "mdy"), withoutClock(text)]));
  if (!outcome.choice || (`${outcome.counts}` === `${other.counts}` && (outcome.counts || !hasPeriods))) {
    return { outcome, nameOf: ({ name, date }) => spellings.get(date) ?? name };
  }
  const [monthFirst, dayFirst] = DATE_ORDERS.map((it) => isoDate(readDateText(unclear, it)!));
  const text = `The date "${withoutClock(unclear)}" could be ${monthFirst} or ${dayFirst}. Say whether the month or the day comes first.`;
  throw ask(headerProblem(layout, outcome.column!, "which-date-order", text), "--date-order mdy or --date-order dmy", [
    { label: `Month first: ${monthFirst}`, answers: { dateOrder: "mdy" } },
    { label: `Day first: ${dayFirst}`, answers: { dateOrder: "dmy" } },
  ]);
}

/** Every cell that could hold one of these rows' dates. */
function dateCells(columns: Columns, rows: Movement[]): Cell[] {
  const dated = [columns.date, columns.day, columns.firstDate, columns.lastDate, columns.arrivalDay];
  const cells = new Map<Scalar, Cell>();
  for (const row of rows) {
    for (const cell of [...dated.map(row.at), row.ownDate]) if (cell) cells.set(cell.value, cell);
  }
  return [...cells.values()].flatMap(endsOfPeriod).filter((cell) => cell !== undefined);
}

/** The order in which real dates are shown. `m/d/yyyy` says nothing, since Excel shows that format in the user's own way. */
function orderOfFormats(cells: Cell[]): DateOrder | undefined {
  const format = cells.find(looksLikeDate)?.format ?? "";
  if (/^d+\W+m/i.test(format)) return "dmy";
  return /^mm\W+d/i.test(format) ? "mdy" : undefined;
}

const NO_DAYS = Object.fromEntries(DAY_ROLES.map((role) => [role, NO_COLUMN]));

function whichDay(
  { layout, answers, columns }: OpenTable,
  rows: Movement[],
  { calendars, column }: Outcome,
  { among, isEmpty }: { among: Day[]; isEmpty: boolean },
  nameOf: (day: Day) => string,
): Questions {
  const hasPeriods = calendars.some(({ first, last }) => (first ?? last) !== undefined);
  let cause = "The rows are not all for the same day.";
  if (answers.day !== undefined)
    cause = isEmpty ? `No row is for the day "${answers.day}".` : `"${answers.day}" could be more than one date.`;
  const text = `${cause} The procedure takes one day's slots. Choose ${hasPeriods ? "a date, such as" : "among"} ${listOf(among.map(nameOf))}.`;
  const slotsIf = (counts: (calendar: Calendar) => boolean): number | undefined =>
    countColumnsOf(columns).length > 0
      ? undefined
      : sum(rows.map(({ weight = 1 }, at) => (counts(calendars[at]) ? weight : 0)));
  return ask(
    headerProblem(layout, column!, "which-day", text),
    `--day DAY, or --day-column ${NO_COLUMN} if they are one day's slots all the same`,
    [
      ...among.map((day) => ({
        label: nameOf(day),
        answers: { day: nameOf(day) },
        slots: slotsIf((it) => runsOn(it, day)),
      })),
      { label: "Ignore the days", answers: { columns: NO_DAYS, day: undefined }, slots: slotsIf(() => true) },
    ],
  );
}

/** Rows of one date whose days of the week disagree leave it unclear which of the two columns says when they run. */
function checkWeekdays(
  { layout, columns }: OpenTable,
  { weekdays = [], counts, calendars, column }: Outcome,
  day: Day,
): void {
  const days = weekdays.flatMap((own, at) => (own && counts![at] && calendars[at].daysLater === 0 ? [own] : []));
  const isShared = (weekday: number): boolean => days.every((own) => own.includes(weekday));
  if (days.length === 0 || days[0].some(isShared) || columns.day === undefined) return;
  // An arrival with a date of its own keeps the weekday of its departure.
  if (columns.arrivalTime !== undefined && columns.departureTime !== undefined) return;
  const text = `The rows for ${day.name} still differ in "${headerAt(layout, columns.day)}". Say which column holds the day.`;
  const names = [column!, columns.day].map((it) => headerAt(layout, it));
  const choices = names.map((name) => ({ label: name, answers: { columns: { day: name }, day: undefined } }));
  throw ask(headerProblem(layout, columns.day, "which-column", text), "--day-column HEADER", choices);
}

/** Periods that overlap need no question, but a later row may be meant to replace an earlier one. */
function notePeriods({ layout, columns, notices }: OpenTable, rows: Movement[], { name }: Day): void {
  const column = [columns.firstDate, columns.lastDate].find(
    (it) => new Set(rows.map(({ at }) => textOf(at(it)))).size > 1,
  );
  if (column === undefined) return;
  const text = `"${headerAt(layout, column)}" differs between rows. All of them are in effect on ${name}, so every row counts, whatever its period. For another date, choose the day.`;
  notices.push({ ...headerProblem(layout, column, "periods-differ", text), flag: "--day DAY" });
}

/** A weekly list needs no day if all its rows share one, but then it stands only for the days that they share. */
function noteSharedDays({ notices }: OpenTable, calendars: Calendar[]): void {
  if (!calendars.some(({ weekdays }) => weekdays)) return;
  const shared = WEEK.filter((day) => calendars.every(({ weekdays = WEEK }) => weekdays.includes(day)));
  const names = listOf(shared.map((day) => WEEKDAYS[day - 1]));
  const message = `Every row runs on ${names}, so the list stands for ${shared.length > 1 ? "those days" : "that day"}.`;
  notices.push({ code: "days-shared", message, isRoutine: shared.length === WEEK.length });
}

/** Flights that land after midnight stand under the date before, which an extract may not reach. */
function noteDayBefore({ notices }: OpenTable, calendars: Calendar[], { date, name }: Day): void {
  if (calendars.some((it) => it.label !== undefined && it.daysLater !== 0)) {
    const message =
      "The days are not whole dates, so a flight that lands after midnight counts on the day that it left. Give the dates with their year.";
    notices.push({ code: "overnight-undated", message });
  }
  const hasOvernight = calendars.some((it) => it.date !== undefined && it.daysLater > 0);
  if (date === undefined || !hasOvernight || calendars.some((it) => it.date === date - 1)) return;
  const message = `Some flights land after midnight, and no row is dated ${isoDate(date - 1)}. Any that left then and landed on ${name} are missing.`;
  notices.push({ code: "day-before-missing", message });
}
