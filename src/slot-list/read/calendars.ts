import { keyOf } from "../../common";
import type { Cell, Scalar } from "../../spreadsheet/cells";
import { endsOfPeriod, readDate, withoutClock } from "../cells/dates";
import { readFrequency } from "../cells/frequency";
import { Fault, formulaFault, isFilled, isNo, quoted, textOf } from "../cells/values";
import { type BodyRow, type CalendarSources, type Columns, type Day, type Movement } from "../reading";
import type { OpenTable } from "./table";

/** When a row runs, as far as its cells say. What they do not say holds for any day. */
export interface Calendar {
  date?: number;
  label?: string;
  /** 1 is Monday. */
  weekdays?: number[];
  first?: number;
  last?: number;
  /** The slot is used this many days after the row's own day, as by a flight that lands after midnight. */
  daysLater: number;
}

/** What one column says of each row. A blank cell says nothing. */
export interface Said<T> {
  column: number;
  values: (T | Fault | undefined)[];
}

type Cells = (Cell | undefined)[];

/** Whether a slot is used on a day: its period holds that date, and its days hold that weekday. */
export function runsOn(calendar: Calendar, day: Day, daysLater = calendar.daysLater): boolean {
  const { date, label, weekdays, first = -Infinity, last = Infinity } = calendar;
  if (label !== undefined && labelKey(label) !== labelKey(day.label ?? "")) return false;
  if (weekdays && day.weekday && !weekdays.includes(((day.weekday - daysLater + 13) % 7) + 1)) return false;
  if (day.date === undefined) return true;
  const ownDay = day.date - daysLater;
  return (date ?? ownDay) === ownDay && first <= ownDay && ownDay <= last;
}

/** `09/03` and `9/3` are one day. */
export function labelKey(text: string): string {
  return keyOf(text).replace(/\b0+(?=\d)/g, "");
}

/**
 * Reads each row's date, days of the week and period. A cell is at fault only where it could matter.
 * `column` is the one to name in a question about the day, and is absent if nothing says when the rows run.
 */
export function readCalendars(
  table: OpenTable,
  rows: Movement[],
  sources: CalendarSources,
  dates = sources.dates && readDates(table, rows, sources),
): { calendars: Calendar[]; column?: number } {
  const { columns, answers, faults } = table;
  const calendars = rows.map(({ daysLater = 0 }): Calendar => ({ daysLater }));
  let named: number | undefined;
  const use = <T>(said: Said<T>, put: (calendar: Calendar, value: T, row: Movement) => void, blank?: Fault): void => {
    const varies = differs(said);
    if (varies || named === undefined) named = said.column;
    said.values.forEach((own, at) => {
      const { row, time, timeColumn } = rows[at];
      const value = own ?? (time instanceof Fault && said.column === timeColumn ? undefined : blank);
      if (!(value instanceof Fault)) return value !== undefined && put(calendars[at], value, rows[at]);
      if (varies || answers.day !== undefined) faults.check(row, said.column, "day", value);
    });
  };

  const dateIn = cached((cell) => readDate(cell, sources.order));
  const usePeriodEnd = (end: "first" | "last", column: number, cells: Cells): void => {
    // A period with a blank or a word such as `open` at one end is open there.
    const values = cells.map((cell) => dateIn(cell) ?? (/[1-9]/.test(textOf(cell)) ? notADate(cell) : undefined));
    use({ column, values }, (calendar, date) => (calendar[end] = date));
  };
  if (columns.lastDate !== undefined)
    usePeriodEnd(
      "last",
      columns.lastDate,
      rows.map(({ at }) => at(columns.lastDate)),
    );
  if (columns.firstDate !== undefined) {
    const periods = rows.map(({ at }) => at(columns.firstDate)).map(cached(endsOfPeriod));
    const [firsts, lasts] = [0, 1].map((end) => periods.map((ends) => ends[end]));
    usePeriodEnd("last", columns.firstDate, lasts);
    usePeriodEnd("first", columns.firstDate, firsts);
  }

  const blank = new Fault("The day is blank. Fill it in.");
  if (dates) {
    const ownDates = readDates(table, rows, { order: sources.order, dates: "times" }).values;
    const values = dates.values.map((date, at) => (rows[at].isDated ? ownDates[at] : date));
    const put = (calendar: Calendar, date: number | string, { isDated }: Movement): void => {
      Object.assign(calendar, typeof date === "number" ? { date } : { label: date });
      if (isDated) calendar.daysLater = 0;
    };
    use({ ...dates, values }, put, blank);
  } else if (sources.weekdays) {
    use(readWeekdays(table, rows, sources.weekdays), (calendar, days) => (calendar.weekdays = days), blank);
  }
  return { calendars, column: named };
}

export function differs({ values }: Said<unknown>): boolean {
  const textOfValue = (value: unknown): string => (value instanceof Fault ? value.text : `${value}`);
  const first = values.find((value) => value !== undefined);
  return values.some((value) => value !== undefined && value !== first && textOfValue(value) !== textOfValue(first));
}

/** A month's export has few dates, and each of them many times. */
function cached<T>(read: (cell: Cell | undefined) => T): (cell: Cell | undefined) => T {
  const results = new Map<Scalar | undefined, T>();
  return (cell) => {
    if (!results.has(cell?.value)) results.set(cell?.value, read(cell));
    return results.get(cell?.value) as T;
  };
}

function notADate(cell: Cell | undefined): Fault {
  return formulaFault(cell) ?? new Fault(`${quoted(cell)} is not a date. Write it like 2008-04-17.`);
}

export function readDates(
  { columns }: OpenTable,
  rows: Movement[],
  { order, dates, areLabels }: CalendarSources,
): Said<number | string> {
  const cellOfRow = (row: Movement): Cell | undefined =>
    dates === "times" ? row.ownDate : dates === "dayOfMonth" ? joinedDate(row, columns) : row.at(columns[dates!]);
  const read = cached((cell) => {
    if (!isFilled(cell)) return undefined;
    return areLabels ? (formulaFault(cell) ?? withoutClock(textOf(cell))) : (readDate(cell, order) ?? notADate(cell));
  });
  return { column: dates === "times" ? rows[0].timeColumn : columns[dates!]!, values: rows.map(cellOfRow).map(read) };
}

/** The date that stands in three cells, as one. Without a year or a month, it is as much as there is. */
function joinedDate({ at }: BodyRow, columns: Columns): Cell | undefined {
  const [year, month, day] = [columns.year, columns.month, columns.dayOfMonth].map((column) => textOf(at(column)));
  if (day === "") return undefined;
  if (year && month) return { value: `${year.length === 2 ? `20${year}` : year}-${month}-${day}` };
  return { value: month ? `${month}/${day}` : day };
}

export function readWeekdays(
  { columns, weekColumns: week }: OpenTable,
  rows: BodyRow[],
  source: NonNullable<CalendarSources["weekdays"]>,
): Said<number[]> {
  if (source === "weekColumns") {
    const marked = rows.map(({ at }) => week.flatMap(({ column, day }) => (isNo(at(column)) ? [] : day)));
    return { column: week[0].column, values: marked.map((days) => (days.length > 0 ? days : undefined)) };
  }
  const cells = rows.map(({ at }) => at(columns[source]));
  // In a column of flags such as 1111100, a lone 1 is 0000001 that has lost its zeros.
  const hasFlags = cells.some((cell) => /^[01]*1[01]*1[01]*$/.test(textOf(cell)));
  const read = cached((cell) => {
    const text = textOf(cell);
    if (!isFilled(cell)) return undefined;
    const fault = new Fault(`${quoted(cell)} is not a day or a frequency. Use a form such as Mon, 1234500 or X6.`);
    return formulaFault(cell) ?? readFrequency(hasFlags && text === "1" ? "01" : text) ?? fault;
  });
  return { column: columns[source]!, values: cells.map(read) };
}
