import { keyOf, listOf } from "../../../common";
import { weekdayOf, WEEKDAYS } from "../cells/frequency";
import type { Day } from "../cells/time";
import type { TableContext } from "../context";
import { NO_COLUMN } from "../mapping";
import { headerAt, headerProblem, Question, type Columns, type Layout, type SlotRow } from "../reading";
import { Fault } from "../values";
import { dayColumns, dayKey, type DayColumn } from "./day-columns";

/**
 * The rows of one day. A list whose rows differ in date, day or frequency needs the mapping to say which. A row whose
 * day cannot be read is a fault, and is kept so that its other faults are found too.
 */
export function rowsOfDay<Row extends SlotRow>(context: TableContext, columns: Columns, rows: Row[]): Row[] {
  const { layout, mapping, leftOut, faults, notices } = context;
  const chosen = mapping.day;
  const sources = dayColumns(layout, columns, rows, mapping);
  const source =
    sources.find((it) => differs(it)) ?? (chosen && sources.find(({ days }) => days.some((it) => signature(it))));
  if (!source) {
    const message = "A day was chosen, but no column gives days, so all rows count.";
    if (chosen !== undefined) notices.push({ code: "day-unused", message });
    return rows;
  }

  const { column } = source;
  const days = rows.map(({ row, time }, at) => {
    if (column === columns.time && time instanceof Fault) return undefined;
    const own = source.days[at];
    return faults.check(row, column, "day", signature(own) ? own : new Fault("The day is blank. Fill it in."));
  });
  const all = [...new Map(days.flatMap((own) => own ?? []).map((day) => [day.key, day])).values()];
  if (all.length === 0) return rows;
  const day = all.find((it) => chosen !== undefined && isDay(it, chosen));
  if (!day) throw whichDay(layout, column, all, chosen);

  const kept = days.map((own) => own?.some(({ key }) => key === day.key) ?? true);
  const rival = sources.find((it) => it !== source && differs(it, kept));
  if (rival) {
    const text = `The rows for ${day.label} still differ in "${headerAt(layout, rival.column)}". Say which column holds the day.`;
    const choices = [source, rival].map(({ column }) => headerAt(layout, column));
    throw new Question(
      headerProblem(layout, rival.column, "which-column", text),
      "--day-column HEADER",
      choices.map((name) => ({ label: name, mapping: { columns: { day: name }, day: undefined } })),
    );
  }
  return leftOut.keep(rows, (_, at) => kept[at], `not on ${day.label}`);
}

function whichDay(layout: Layout, column: number, days: Day[], chosen: string | undefined): Question {
  const choices = days
    .toSorted((a, b) => a.key.localeCompare(b.key, "en", { numeric: true }))
    .map(({ key, label }) => ({ label, mapping: { day: key } }));
  const cause = chosen ? `No row is for the day "${chosen}".` : "The rows are not all for the same day.";
  const text = `${cause} The procedure takes one day's slots. Choose among ${listOf(choices.map(({ label }) => label))}.`;
  return new Question(
    headerProblem(layout, column, "which-day", text),
    `--day DAY, or --day-column ${NO_COLUMN} if they are one day's slots all the same`,
    [...choices, { label: "Ignore this column", mapping: { columns: { day: NO_COLUMN }, day: undefined } }],
  );
}

function differs({ days }: DayColumn, kept?: boolean[]): boolean {
  return new Set(days.flatMap((own, at) => (kept?.[at] !== false && signature(own)) || [])).size > 1;
}

function signature(days: Day[] | Fault): string {
  return days instanceof Fault ? days.text : days.map(({ key }) => key).join();
}

function isDay({ key, label }: Day, chosen: string): boolean {
  return keyOf(key) === dayKey(chosen) || keyOf(label) === keyOf(chosen) || label === WEEKDAYS[weekdayOf(chosen) - 1];
}
