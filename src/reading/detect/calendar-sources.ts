// Which columns say when the rows run. A table may have several, and a header such as `Day` may head dates or weekdays.
import { looksLikeDate } from "../cells/dates";
import { couldName, readFrequency, weekdayOf } from "../cells/frequency";
import { Fault, textOf } from "../cells/values";
import { nameOfColumn } from "../column-names";
import { differs, readDates, readWeekdays, type Said } from "../extract/calendars";
import { headerAt, type Layout, type Movement } from "../reading";
import type { CalendarSources } from "../recipe";
import type { DateOrder } from "../roles";
import { spareColumns } from "./candidate";
import { cellsUnder } from "./columns/contents";
import type { Draft } from "./draft";

const WEEKS = [
  [1, 2, 3, 4, 5, 6, 7],
  [7, 1, 2, 3, 4, 5, 6],
  [1, 2, 3, 4, 5],
];

/** Finds a run of columns headed with the days of the week in order. */
export function findWeekColumns({ layout, answers, recipe }: Draft): void {
  if (answers.columns?.day !== undefined) return;
  for (const week of WEEKS) {
    const first = spareColumns(layout).find((column) =>
      week.every((day, at) => couldName(headerAt(layout, column + at), day)),
    );
    if (first === undefined) continue;
    recipe.weekColumns = week.map((day, at) => ({ name: nameOfColumn(layout, first + at), day }));
    return;
  }
}

/** The sources that tell the most. `weekdays` is set where the rows have dates and also give their days of the week. */
export function chooseSources(
  draft: Draft,
  rows: Movement[],
  order: DateOrder,
): { sources: CalendarSources; weekdays?: (number[] | undefined)[] } {
  const { layout, columns, answers, recipe } = draft;
  const dated: NonNullable<CalendarSources["dates"]>[] = [];
  const weekly: NonNullable<CalendarSources["weekdays"]>[] = [];
  const hasDateColumn = (columns.date ?? columns.dayOfMonth) !== undefined;
  const timesAreDated = rows.every(({ time, ownDate }) => ownDate || time instanceof Fault);
  if (answers.columns?.day === undefined && (timesAreDated || !hasDateColumn)) dated.push("times");
  for (const role of ["date", "day"] as const) {
    const column = columns[role];
    if (column !== undefined) (holdsWeekdays(layout, column) ? weekly : dated).push(role);
  }
  if (columns.dayOfMonth !== undefined) dated.push("dayOfMonth");
  if (recipe.weekColumns.length > 0) weekly.push("weekColumns");

  const dates = mostTelling(
    dated.map((source) => {
      const said = readDates(draft, rows, { order, dates: source });
      const filled = said.values.filter((value) => value !== undefined);
      // A column that is not mostly dates names its days in some other way.
      const areLabels = filled.filter((value) => value instanceof Fault).length * 2 > filled.length;
      const sources = { order, dates: source, areLabels };
      return { ...(areLabels ? readDates(draft, rows, sources) : said), sources };
    }),
  );
  const days = mostTelling(weekly.map((source) => ({ ...readWeekdays(draft, rows, source), source })));
  // One date in every row, beside days that differ, is the date of the list and not of its flights.
  if (!dates || (!differs(dates) && days && differs(days))) return { sources: { order, weekdays: days?.source } };
  return { sources: dates.sources, weekdays: days?.values.map((own) => (own instanceof Fault ? undefined : own)) };
}

function mostTelling<Source extends Said<unknown>>(sources: Source[]): Source | undefined {
  return sources.find(differs) ?? sources.find(({ values }) => values.some((value) => value !== undefined));
}

/** By its header or by most of its cells. A column headed `Day` may hold days of the month. */
function holdsWeekdays(layout: Layout, column: number): boolean {
  const [header, cells] = [headerAt(layout, column), cellsUnder(layout.sheet, layout.headerRow, column)];
  const texts = cells.map(textOf);
  const isMost = (count: number): boolean => count * 2 > cells.length;
  if (isMost(cells.filter(looksLikeDate).length)) return false;
  if (/date/i.test(header)) return isMost(texts.filter((text) => weekdayOf(text) > 0).length);
  if (/^day$/i.test(header) && texts.every((text) => Number(text) <= 31) && texts.some((text) => Number(text) > 7))
    return false;
  return /freq|days|week/i.test(header) || isMost(texts.filter(readFrequency).length);
}
