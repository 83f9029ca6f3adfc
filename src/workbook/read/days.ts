import { throwIfAny, type Problem } from "../../engine/problem";
import { keyOf, listOf } from "../../engine/text";
import { formatShows, type Cell } from "../cells";
import { headerAt } from "./choose-columns";
import type { LeftOut } from "./left-out";
import { cellOf, problemAt, Question, type Columns, type Layout } from "./reading";
import type { SlotRow } from "./slot-rows";
import { dayOfSerial, type Day } from "./time";
import { Fault, formulaFault, quoted, textOf } from "./values";

const WEEKDAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];
const WEEK = [1, 2, 3, 4, 5, 6, 7];

/** The days of each row by one column. A blank cell has none. */
interface DayColumn {
  column: number;
  days: (Day[] | Fault)[];
}

/** The rows of one day. A list whose rows differ in date, day or frequency needs `chosen` to say which. */
export function rowsOfDay(
  layout: Layout,
  columns: Columns,
  rows: SlotRow[],
  chosen: string | undefined,
  leftOut: LeftOut,
): SlotRow[] {
  const dated = rows.map(({ time }) => (time instanceof Fault || !time.day ? [] : [time.day]));
  const sources = [
    { column: columns.time!, days: dated },
    ...(layout.roles.day ?? []).map(({ column }) => readDays(layout, column, rows)),
  ];
  const differs = ({ days }: DayColumn, kept?: boolean[]): boolean =>
    new Set(days.flatMap((it, at) => (kept?.[at] === false ? [] : signature(it)))).size > 1;
  const source =
    sources.find((it) => differs(it)) ?? (chosen && sources.find(({ days }) => days.flatMap(signature).length > 0));
  if (!source) return rows;

  const { column, days } = source;
  throwIfAny(
    rows.flatMap(({ row, time }, at): Problem[] => {
      const own = days[at];
      const blank = column === columns.time && time instanceof Fault ? time.text : "The day is blank. Fill it in.";
      const text = own instanceof Fault ? own.text : own.length === 0 ? blank : undefined;
      return text ? [problemAt(cellOf(layout, row, column), "day", text)] : [];
    }),
  );
  const all = [...new Map((days as Day[][]).flat().map((day) => [day.key, day])).values()].sort((a, b) =>
    a.key.localeCompare(b.key, "en", { numeric: true }),
  );
  const day = chosen === undefined ? undefined : all.find((it) => isDay(it, chosen));
  if (!day) {
    const cause = chosen ? `No row is for the day "${chosen}".` : "The rows are not all for the same day.";
    const text = `${cause} The procedure takes one day's slots. Choose among ${listOf(all.map(({ label }) => label))}.`;
    const choices = all.map(({ key, label }) => ({ label, mapping: { day: key } }));
    throw new Question(problemAt(cellOf(layout, layout.headerRow, column), "which-day", text), "--day DAY", choices);
  }

  const kept = (days as Day[][]).map((own) => own.some(({ key }) => key === day.key));
  const rival = sources.find((it) => it !== source && differs(it, kept));
  if (rival) {
    const text = `The rows for ${day.label} still differ in "${headerAt(layout, rival.column)}". Say which column holds the day.`;
    const choices = [source, rival].map(({ column }) => headerAt(layout, column));
    throw new Question(
      problemAt(cellOf(layout, layout.headerRow, rival.column), "which-column", text),
      "--day-column HEADER",
      choices.map((name) => ({ label: name, mapping: { columns: { day: name }, day: undefined } })),
    );
  }
  rows.forEach(({ row }, at) => kept[at] || leftOut.add(row, `not on ${day.label}`));
  return rows.filter((_, at) => kept[at]);
}

function signature(days: Day[] | Fault): string[] {
  return days instanceof Fault ? [days.text] : days.length > 0 ? [days.map(({ key }) => key).join()] : [];
}

function isDay({ key, label }: Day, chosen: string): boolean {
  return keyOf(key) === keyOf(chosen) || keyOf(label) === keyOf(chosen) || label === WEEKDAYS[weekdayOf(chosen) - 1];
}

/** A column holds days of the week if most of it reads so. `Day` with numbers up to 31 is a day of the month. */
function readDays(layout: Layout, column: number, rows: SlotRow[]): DayColumn {
  const cells = rows.map(({ at }) => at(column));
  const texts = cells.map(textOf);
  const weekdays = cells.map((cell, at) => (formatShows(cell?.format).date ? undefined : readFrequency(texts[at])));
  const header = headerAt(layout, column);
  const isDate =
    /date/i.test(header) ||
    (/^day$/i.test(header) && texts.every((text) => Number(text) <= 31) && texts.some((text) => Number(text) > 7));
  const isWeekly = !isDate && weekdays.filter(Boolean).length * 2 > texts.filter(Boolean).length;

  const days = cells.map((cell, at): Day[] | Fault => {
    const fault = formulaFault(cell);
    if (fault || !cell || !texts[at]) return fault ?? [];
    if (!isWeekly) return [dateOf(cell, texts[at])];
    return (
      weekdays[at]?.map((day) => ({ key: String(day), label: WEEKDAYS[day - 1] })) ??
      new Fault(`${quoted(cell)} is not a day or a frequency. Use a form such as Mon, 1234500 or X6.`)
    );
  });
  return { column, days };
}

function dateOf(cell: Cell, text: string): Day {
  if (typeof cell.value === "number" && formatShows(cell.format).date) return dayOfSerial(cell, Math.floor(cell.value));
  const label = text.replace(/[ T]\d+:\d\d.*$/, "");
  return { key: keyOf(label), label };
}

/** 1 for Monday, from its first two letters on. 0 if it is no day's name. */
function weekdayOf(text: string): number {
  const name = text.toLowerCase().replace(/\.$/, "");
  return name.length < 2 ? 0 : WEEKDAYS.findIndex((day) => day.toLowerCase().startsWith(name)) + 1;
}

/** `1234500`, `12345.7`, `X6` (except Saturday), `1111100`, `MTWTF..`, `Daily`, `Mon-Fri` or `Sat, Sun`. */
export function readFrequency(text: string): number[] | undefined {
  if (/^(d|dly|daily)$/i.test(text)) return WEEK;
  if (/^weekdays$/i.test(text)) return WEEK.slice(0, 5);
  if (/^([01]{7}|[YN]{7})$/i.test(text)) return WEEK.filter((day) => /[1Y]/i.test(text[day - 1]));
  if (/^[M._-][T._-][W._-][T._-][F._-][S._-][S._-]$/i.test(text))
    return WEEK.filter((day) => /[a-z]/i.test(text[day - 1]));

  const [, except, digits] = /^(X ?)?([0-7._, -]+)$/i.exec(text) ?? [];
  if (digits && !/^[1-7]-[1-7]$/.test(digits)) {
    const days = [...digits.replace(/[^1-7]/g, "")].map(Number);
    if (days.length === 0 || days.some((day, at) => day <= days[at - 1])) return undefined;
    return except ? WEEK.filter((day) => !days.includes(day)) : days;
  }

  const ranges = text
    .replace(/ ?[-–] ?/g, "-")
    .split(/[,/; ]+/)
    .map((part) => part.split("-").map((end) => (/^[1-7]$/.test(end) ? Number(end) : weekdayOf(end))));
  if (ranges.some((ends) => ends.length > 2 || ends.includes(0))) return undefined;
  return WEEK.filter((day) =>
    ranges.some(([first, last = first]) => (first <= last ? first <= day && day <= last : day >= first || day <= last)),
  );
}
