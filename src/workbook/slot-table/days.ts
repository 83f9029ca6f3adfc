import { problemAt } from "../../common/problem";
import { keyOf, listOf } from "../../common/text";
import { headerAt } from "./choose-columns";
import { dayColumns, dayKey, type DayColumn } from "./day-columns";
import type { Faults } from "./faults";
import { weekdayOf, WEEKDAYS } from "./frequency";
import type { LeftOut } from "./left-out";
import { NO_COLUMN, type Mapping } from "./mapping";
import { cellOf, Question, type Columns, type Layout } from "./reading";
import type { SlotRow } from "./slot-rows";
import type { Day } from "./time";
import { Fault } from "./values";

/**
 * The rows of one day. A list whose rows differ in date, day or frequency needs the mapping to say which. A row whose
 * day cannot be read is a fault, and is kept so that its other faults are found too.
 */
export function rowsOfDay<Row extends SlotRow>(
  layout: Layout,
  columns: Columns,
  rows: Row[],
  mapping: Mapping,
  leftOut: LeftOut,
  faults: Faults,
): Row[] {
  const chosen = mapping.day;
  const sources = dayColumns(layout, columns, rows, mapping);
  const source =
    sources.find((it) => differs(it)) ?? (chosen && sources.find(({ days }) => days.some((it) => signature(it))));
  if (!source) {
    if (chosen !== undefined)
      leftOut.note("day-unused", "A day was chosen, but no column gives days, so all rows count.");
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
      problemAt(cellOf(layout, layout.headerRow, rival.column), "which-column", text),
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
    problemAt(cellOf(layout, layout.headerRow, column), "which-day", text),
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
