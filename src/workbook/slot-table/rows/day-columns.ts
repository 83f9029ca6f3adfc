import { keyOf } from "../../../common";
import { formatShows, type Cell } from "../../cells";
import { couldName, readFrequency, WEEKDAYS } from "../cells/frequency";
import { dayOfSerial, type Day } from "../cells/time";
import { spareColumns } from "../choose-columns";
import { NO_COLUMN, type Mapping } from "../mapping";
import { headerAt, type Columns, type Layout, type SlotRow } from "../reading";
import { Fault, formulaFault, isNo, quoted, textOf } from "../values";

/** The days of each row, by one column. A blank cell has none. */
export interface DayColumn {
  column: number;
  days: (Day[] | Fault)[];
}

const weekday = (day: number): Day => ({ key: String(day), label: WEEKDAYS[day - 1] });

/** All that says on which days a row runs: a date in its time, a column of days, or a column for each weekday. */
export function dayColumns(layout: Layout, columns: Columns, rows: SlotRow[], mapping: Mapping): DayColumn[] {
  const named = (layout.roles.day ?? []).map(({ column }) => readDays(layout, column, rows));
  if (mapping.columns?.day !== undefined) return mapping.columns.day === NO_COLUMN ? [] : named;

  const dated = rows.map(({ time }) => (time instanceof Fault || !time.day ? [] : [time.day]));
  return [{ column: columns.time!, days: dated }, ...named, ...weekColumns(layout, rows)];
}

const WEEKS = [
  [1, 2, 3, 4, 5, 6, 7],
  [7, 1, 2, 3, 4, 5, 6],
  [1, 2, 3, 4, 5],
];

/** A run of columns headed with the days in order, each marking the rows that run on its day. */
function weekColumns(layout: Layout, rows: SlotRow[]): DayColumn[] {
  for (const week of WEEKS) {
    const column = spareColumns(layout).find((first) =>
      week.every((day, at) => couldName(headerAt(layout, first + at), day)),
    );
    if (column === undefined) continue;
    return [{ column, days: rows.map(({ at }) => week.filter((_, place) => !isNo(at(column + place))).map(weekday)) }];
  }
  return [];
}

/** A column holds days of the week if its header says so, or most of it reads so. `Day` may be a day of the month. */
function readDays(layout: Layout, column: number, rows: SlotRow[]): DayColumn {
  const cells = rows.map(({ at }) => at(column));
  const hasFlags = cells.some((cell) => /^[01]*1[01]*1[01]*$/.test(textOf(cell)));
  const texts = cells.map((cell) => (hasFlags && textOf(cell) === "1" ? "01" : textOf(cell)));
  const isSerial = cells.map((cell) => typeof cell?.value === "number" && formatShows(cell.format).date);
  const weekdays = texts.map((text, at) => (isSerial[at] ? undefined : readFrequency(text)));
  const header = headerAt(layout, column);
  const isDate =
    /date/i.test(header) ||
    (/^day$/i.test(header) && texts.every((text) => Number(text) <= 31) && texts.some((text) => Number(text) > 7));
  const isWeekly =
    !isDate && (/freq|days|week/i.test(header) || weekdays.filter(Boolean).length * 2 > texts.filter(Boolean).length);
  const hasSerials = isSerial.includes(true);

  const days = cells.map((cell, at): Day[] | Fault => {
    const fault = formulaFault(cell);
    if (fault || !cell || !texts[at]) return fault ?? [];
    if (isWeekly) {
      return (
        weekdays[at]?.map(weekday) ??
        new Fault(`${quoted(cell)} is not a day or a frequency. Use a form such as Mon, 1234500 or X6.`)
      );
    }
    if (isSerial[at]) return [dayOfSerial(cell, Math.floor(cell.value as number))];
    return hasSerials
      ? new Fault(`${quoted(cell)} is text among real dates. Enter it again as a date.`)
      : [dayOfText(cell)];
  });
  return { column, days };
}

function dayOfText(cell: Cell): Day {
  const label = textOf(cell).replace(/[ T]\d+:\d\d.*$/, "");
  return { key: dayKey(label), label };
}

/** `09/03/2013` and `9/3/2013` are one day. */
export function dayKey(text: string): string {
  return keyOf(text).replace(/\b0+(?=\d)/g, "");
}
