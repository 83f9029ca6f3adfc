import type { Cell, Scalar } from "../../spreadsheet/cells";
import { endsOfPeriod, isEitherWay, looksLikeDate, readDate, withoutClock } from "../cells/dates";
import { couldName, readFrequency, weekdayOf } from "../cells/frequency";
import { Fault, formulaFault, isFilled, isNo, quoted, textOf } from "../cells/values";
import { spareColumns } from "../columns/names";
import type { TableContext } from "../context";
import type { DateOrder, Mapping } from "../mapping";
import { headerAt, type Columns, type Layout, type Movement } from "../reading";

/** When a row runs, as far as its cells say. What they do not say holds for any day. */
export interface Calendar {
  date?: number;
  /** A day that has no place in the calendar, such as `Peak day` or `17`. */
  label?: string;
  /** 1 is Monday. */
  weekdays?: number[];
  first?: number;
  last?: number;
  /** The slot is used this many days after the row's own day, as by a flight that lands after midnight. */
  daysLater: number;
}

export interface Calendars {
  calendars: Calendar[];
  /** Set where the rows have dates and also differ in their days of the week, which ought to agree with the dates. */
  weekdays?: (number[] | undefined)[];
  /** The column to name in a question about the day. Absent if nothing says when the rows run. */
  column?: number;
  /** How each date that could be read either way round is written. */
  spellings: Map<number, string>;
  faults: { row: number; column: number; fault: Fault }[];
}

/** One column's worth of days. `values` has nothing for a blank cell. */
interface Source<T> {
  column: number;
  values: (T | Fault | undefined)[];
}

const WEEKS = [
  [1, 2, 3, 4, 5, 6, 7],
  [7, 1, 2, 3, 4, 5, 6],
  [1, 2, 3, 4, 5],
];

/** A run of columns headed with the days of the week in order, each marking the rows that run on its day. */
export function weekColumns(layout: Layout, mapping: Mapping): { column: number; day: number }[] {
  if (mapping.columns?.day !== undefined) return [];
  const spare = spareColumns(layout);
  for (const week of WEEKS) {
    const first = spare.find((column) => week.every((day, at) => couldName(headerAt(layout, column + at), day)));
    if (first !== undefined) return week.map((day, at) => ({ column: first + at, day }));
  }
  return [];
}

/** Every cell that could hold one of these rows' dates. */
export function dateCells(columns: Columns, rows: Movement[]): Cell[] {
  const dated = [columns.date, columns.day, columns.firstDate, columns.lastDate, columns.arrivalDay];
  const cells = new Map<string, Cell>();
  for (const row of rows) {
    for (const cell of [...dated.map(row.at), row.ownDate]) if (cell) cells.set(`${cell.value}`, cell);
  }
  return [...cells.values()].flatMap(endsOfPeriod).filter((cell) => cell !== undefined);
}

/** Reads each row's date, days of the week and period. A cell is at fault only where it could matter. */
export function readCalendars(context: TableContext, columns: Columns, rows: Movement[], order: DateOrder): Calendars {
  const { layout, mapping } = context;
  const isChosen = mapping.day !== undefined;
  const found: Calendars = {
    calendars: rows.map(({ daysLater = 0 }) => ({ daysLater })),
    spellings: new Map(),
    faults: [],
  };

  const dateIn = cached((cell) => {
    const date = readDate(cell, order);
    if (date !== undefined && isEitherWay(textOf(cell))) found.spellings.set(date, withoutClock(textOf(cell)));
    return date;
  });
  const use = <T>(
    source: Source<T>,
    put: (calendar: Calendar, value: T, row: Movement) => void,
    blank?: Fault,
  ): void => {
    const matters = isChosen || differs(source);
    if (differs(source) || found.column === undefined) found.column = source.column;
    source.values.forEach((own, at) => {
      const value =
        own ?? (rows[at].time instanceof Fault && source.column === rows[at].timeColumn ? undefined : blank);
      if (!(value instanceof Fault)) return value !== undefined && put(found.calendars[at], value, rows[at]);
      if (matters) found.faults.push({ row: rows[at].row, column: source.column, fault: value });
    });
  };
  const cellsIn = (column: number): (Cell | undefined)[] => rows.map(({ at }) => at(column));

  const readPeriodEnd = (end: "first" | "last", column: number, cells: (Cell | undefined)[]): void => {
    // A period with a blank or a word such as `open` at one end is open there.
    const values = cells.map((cell) => dateIn(cell) ?? (/[1-9]/.test(textOf(cell)) ? notADate(cell) : undefined));
    use({ column, values }, (calendar, date) => (calendar[end] = date));
  };
  if (columns.lastDate !== undefined) readPeriodEnd("last", columns.lastDate, cellsIn(columns.lastDate));
  if (columns.firstDate !== undefined) {
    const periods = cellsIn(columns.firstDate).map(cached(endsOfPeriod));
    const [firsts, lasts] = [0, 1].map((end) => periods.map((ends) => ends[end]));
    readPeriodEnd("last", columns.firstDate, lasts);
    readPeriodEnd("first", columns.firstDate, firsts);
  }

  const dated: Source<number | string>[] = [];
  const weekly: Source<number[]>[] = [];
  const addDates = (column: number, cells: (Cell | undefined)[]): void =>
    void dated.push({ column, values: readDates(cells, dateIn) });
  const ownDateCells = rows.map(({ ownDate }) => ownDate);
  const hasDateColumn = (columns.date ?? columns.dayOfMonth) !== undefined;
  const timesAreDated = rows.every(({ time, ownDate }) => ownDate || time instanceof Fault);
  if (mapping.columns?.day === undefined && (timesAreDated || !hasDateColumn))
    addDates(rows[0].timeColumn, ownDateCells);
  for (const column of [columns.date, columns.day]) {
    if (column === undefined) continue;
    const cells = cellsIn(column);
    if (holdsWeekdays(headerAt(layout, column), cells)) weekly.push({ column, values: readWeekdays(cells) });
    else addDates(column, cells);
  }
  if (columns.dayOfMonth !== undefined)
    addDates(
      columns.dayOfMonth,
      rows.map((row) => joinedDate(row, columns)),
    );
  const week = weekColumns(layout, mapping);
  if (week.length > 0) {
    const marked = rows.map(({ at }) => week.flatMap(({ column, day }) => (isNo(at(column)) ? [] : day)));
    weekly.push({ column: week[0].column, values: marked.map((days) => (days.length > 0 ? days : undefined)) });
  }

  const blank = new Fault("The day is blank. Fill it in.");
  const [dates, days] = [mostTelling(dated), mostTelling(weekly)];
  // One date in every row, beside days that differ, is the date of the list and not of its flights.
  if (dates && (differs(dates) || !days || !differs(days))) {
    const ownDates = readDates(ownDateCells, dateIn);
    const values = dates.values.map((date, at) => (rows[at].isDated ? ownDates[at] : date));
    use(
      { ...dates, values },
      (calendar, date, { isDated }) => {
        Object.assign(calendar, typeof date === "number" ? { date } : { label: date });
        if (isDated) calendar.daysLater = 0;
      },
      blank,
    );
    found.weekdays = days?.values.map((own) => (own instanceof Fault ? undefined : own));
  } else if (days) use(days, (calendar, weekdays) => (calendar.weekdays = weekdays), blank);
  return found;
}

function differs({ values }: Source<unknown>): boolean {
  const textOfValue = (value: unknown): string => (value instanceof Fault ? value.text : `${value}`);
  const first = values.find((value) => value !== undefined);
  return values.some((value) => value !== undefined && value !== first && textOfValue(value) !== textOfValue(first));
}

function mostTelling<T>(sources: Source<T>[]): Source<T> | undefined {
  return sources.find(differs) ?? sources.find(({ values }) => values.some((value) => value !== undefined));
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

/** A column that is not mostly dates names its days in some other way, and its texts are taken as they stand. */
function readDates(
  cells: (Cell | undefined)[],
  dateIn: (cell: Cell | undefined) => number | undefined,
): Source<number | string>["values"] {
  const filled = cells.filter(isFilled);
  const areDates = filled.filter((cell) => dateIn(cell) !== undefined).length * 2 >= filled.length;
  return cells.map((cell) => {
    if (!isFilled(cell)) return undefined;
    return areDates ? (dateIn(cell) ?? notADate(cell)) : (formulaFault(cell) ?? withoutClock(textOf(cell)));
  });
}

/** The date that stands in three cells, as one. Without a year or a month, it is as much as there is. */
function joinedDate({ at }: Movement, columns: Columns): Cell | undefined {
  const [year, month, day] = [columns.year, columns.month, columns.dayOfMonth].map((column) => textOf(at(column)));
  if (day === "") return undefined;
  if (year && month) return { value: `${year.length === 2 ? `20${year}` : year}-${month}-${day}` };
  return { value: month ? `${month}/${day}` : day };
}

/** By its header or by most of its cells. A column headed `Day` may hold days of the month. */
function holdsWeekdays(header: string, cells: (Cell | undefined)[]): boolean {
  const filled = cells.filter(isFilled).slice(0, 5000);
  const texts = filled.map(textOf);
  const isMost = (count: number): boolean => count * 2 > filled.length;
  if (isMost(filled.filter(looksLikeDate).length)) return false;
  if (/date/i.test(header)) return isMost(texts.filter((text) => weekdayOf(text) > 0).length);
  if (/^day$/i.test(header) && texts.every((text) => Number(text) <= 31) && texts.some((text) => Number(text) > 7))
    return false;
  return /freq|days|week/i.test(header) || isMost(texts.filter(readFrequency).length);
}

function readWeekdays(cells: (Cell | undefined)[]): Source<number[]>["values"] {
  // In a column of flags such as 1111100, a lone 1 is 0000001 that has lost its zeros.
  const hasFlags = cells.some((cell) => /^[01]*1[01]*1[01]*$/.test(textOf(cell)));
  return cells.map(
    cached((cell) => {
      const text = textOf(cell);
      if (!isFilled(cell)) return undefined;
      const fault = new Fault(`${quoted(cell)} is not a day or a frequency. Use a form such as Mon, 1234500 or X6.`);
      return formulaFault(cell) ?? readFrequency(hasFlags && text === "1" ? "01" : text) ?? fault;
    }),
  );
}
