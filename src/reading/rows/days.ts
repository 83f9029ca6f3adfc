import { InputError, listOf } from "../../common";
import type { Cell } from "../../spreadsheet/cells";
import {
  isEitherWay,
  isoDate,
  looksLikeDate,
  orderShownBy,
  readDate,
  readDateText,
  withoutClock,
} from "../cells/dates";
import { textOf } from "../cells/values";
import type { TableContext } from "../context";
import { DAY_ROLES, NO_COLUMN, type DateOrder } from "../mapping";
import { headerAt, headerProblem, Question, type Columns, type Movement } from "../reading";
import { dateCells, readCalendars, type Calendars } from "./calendars";
import { chooseDay, runsOn, type Day, type DayChoice } from "./choose-day";

/** What comes of reading the dates in one order of day and month. */
interface Outcome {
  found: Calendars;
  choice: DayChoice;
  /** For each row, whether it counts. Absent while the day is in question. */
  counts?: boolean[];
}

/**
 * The rows of one day. If they do not all share a day, the mapping must say which. A row whose day cannot be read is a
 * fault, and is kept so that its other faults are found too.
 */
export function rowsOfDay<Row extends Movement>(context: TableContext, columns: Columns, rows: Row[]): Row[] {
  const { layout, mapping, leftOut, faults, notices } = context;
  if (rows.length === 0) return rows;
  const { found, choice, counts = [] } = outcomeOf(context, columns, rows);
  if (found.column === undefined) {
    const message = "A day was chosen, but no column gives days, so all rows count.";
    if (mapping.day !== undefined) notices.push({ code: "day-unused", message });
    return rows;
  }
  for (const { row, column, fault } of found.faults) faults.check(row, column, "day", fault);
  if ("among" in choice) {
    if (choice.among.length > 0) throw whichDay(context, found, choice);
    faults.throwIfAny();
    throw new InputError([headerProblem(layout, found.column, "day", "No row runs on any day. Check this column.")]);
  }

  const { day } = choice;
  const name = (day.date !== undefined && found.spellings.get(day.date)) || day.name;
  checkWeekdays(context, columns, found, counts, { ...day, name });
  const isNamed = mapping.day !== undefined || found.calendars[0].date !== undefined || counts.includes(false);
  if (isNamed) context.scope.day = name;
  else notePeriods(context, columns, rows, name);
  noteDayBefore(context, found, day);
  const isOwnDay = (at: number): boolean => runsOn(found.calendars[at], day, 0);
  for (const [at, { row }] of rows.entries()) {
    if (!counts[at])
      leftOut.add(
        row,
        isOwnDay(at) ? `an arrival or departure that falls on another day than ${name}` : `not on ${name}`,
      );
  }
  return rows.filter((_, at) => counts[at]);
}

/** Where the dates do not show whether the day or the month comes first, both are tried. If that matters, it asks. */
function outcomeOf(context: TableContext, columns: Columns, rows: Movement[]): Outcome {
  const { layout, mapping } = context;
  const chosen = mapping.day;
  const cells = dateCells(columns, rows);
  const texts = cells.map(textOf);
  const outcomeIn = (order: DateOrder): Outcome => {
    const found = readCalendars(context, columns, rows, order);
    if (found.column === undefined) return { found, choice: { day: { name: "" } }, counts: [] };
    // A serial number means what it means in this workbook.
    const named = cells.find(({ value }) => typeof value === "number" && `${Math.floor(value)}` === chosen);
    const choice = chooseDay(found, chosen, readDate(named ?? { value: chosen ?? "" }, order));
    return { found, choice, counts: "day" in choice ? found.calendars.map((it) => runsOn(it, choice.day)) : undefined };
  };

  const unclear = [...texts, chosen ?? ""].find(isEitherWay);
  const shown = texts.some(isEitherWay) ? undefined : orderOfFormats(cells);
  const order = mapping.dateOrder ?? orderShownBy(texts) ?? shown;
  if (order || unclear === undefined) {
    const outcome = outcomeIn(order ?? "mdy");
    return { ...outcome, found: { ...outcome.found, spellings: new Map() } };
  }
  const [one, other] = [outcomeIn("mdy"), outcomeIn("dmy")];
  const hasPeriods = columns.firstDate !== undefined || columns.lastDate !== undefined;
  if (`${one.counts}` === `${other.counts}` && (one.counts || !hasPeriods)) return one;

  const [monthFirst, dayFirst] = (["mdy", "dmy"] as const).map((it) => isoDate(readDateText(unclear, it)!));
  const text = `The date "${withoutClock(unclear)}" could be ${monthFirst} or ${dayFirst}. Say whether the month or the day comes first.`;
  throw new Question(
    headerProblem(layout, one.found.column!, "which-date-order", text),
    "--date-order mdy or --date-order dmy",
    [
      { label: `Month first: ${monthFirst}`, mapping: { dateOrder: "mdy" } },
      { label: `Day first: ${dayFirst}`, mapping: { dateOrder: "dmy" } },
    ],
  );
}

/** The order in which real dates are shown. `m/d/yyyy` says nothing, since Excel shows that format in the user's own way. */
function orderOfFormats(cells: Cell[]): DateOrder | undefined {
  const format = cells.find(looksLikeDate)?.format ?? "";
  if (/^d+\W+m/i.test(format)) return "dmy";
  return /^mm\W+d/i.test(format) ? "mdy" : undefined;
}

function whichDay(
  { layout, mapping }: TableContext,
  found: Calendars,
  choice: { among: Day[]; isEmpty: boolean },
): Question {
  const names = choice.among.map(({ name, date }) => (date !== undefined && found.spellings.get(date)) || name);
  const hasPeriods = found.calendars.some(({ first, last }) => (first ?? last) !== undefined);
  let cause = "The rows are not all for the same day.";
  if (mapping.day !== undefined)
    cause = choice.isEmpty
      ? `No row is for the day "${mapping.day}".`
      : `"${mapping.day}" could be more than one date.`;
  const text = `${cause} The procedure takes one day's slots. Choose ${hasPeriods ? "a date, such as" : "among"} ${listOf(names)}.`;
  return new Question(
    headerProblem(layout, found.column!, "which-day", text),
    `--day DAY, or --day-column ${NO_COLUMN} if they are one day's slots all the same`,
    [
      ...names.map((day) => ({ label: day, mapping: { day } })),
      { label: "Ignore the days", mapping: { columns: NO_DAYS, day: undefined } },
    ],
  );
}

const NO_DAYS = Object.fromEntries(DAY_ROLES.map((role) => [role, NO_COLUMN]));

/** Rows of one date whose days of the week disagree leave it unclear which of the two columns says when they run. */
function checkWeekdays(
  { layout }: TableContext,
  columns: Columns,
  found: Calendars,
  counts: boolean[],
  day: Day,
): void {
  const days = (found.weekdays ?? []).flatMap((own, at) =>
    own && counts[at] && found.calendars[at].daysLater === 0 ? [own] : [],
  );
  const isShared = (weekday: number): boolean => days.every((own) => own.includes(weekday));
  if (days.length === 0 || days[0].some(isShared) || columns.day === undefined) return;
  // An arrival with a date of its own keeps the weekday of its departure.
  if (columns.arrivalTime !== undefined && columns.departureTime !== undefined) return;
  const text = `The rows for ${day.name} still differ in "${headerAt(layout, columns.day)}". Say which column holds the day.`;
  const names = [found.column!, columns.day].map((column) => headerAt(layout, column));
  const choices = names.map((name) => ({ label: name, mapping: { columns: { day: name }, day: undefined } }));
  throw new Question(headerProblem(layout, columns.day, "which-column", text), "--day-column HEADER", choices);
}

/** Periods that overlap need no question, but a later row may be meant to replace an earlier one. */
function notePeriods({ layout, notices }: TableContext, columns: Columns, rows: Movement[], day: string): void {
  const column = [columns.firstDate, columns.lastDate].find(
    (it) => new Set(rows.map(({ at }) => textOf(at(it)))).size > 1,
  );
  if (column === undefined) return;
  const text = `"${headerAt(layout, column)}" differs between rows. All of them are in effect on ${day}, so every row counts, whatever its period. For another date, choose the day.`;
  notices.push({ ...headerProblem(layout, column, "periods-differ", text), flag: "--day DAY" });
}

/** Flights that land after midnight stand under the date before, which an extract may not reach. */
function noteDayBefore({ notices }: TableContext, { calendars }: Calendars, { date, name }: Day): void {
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
