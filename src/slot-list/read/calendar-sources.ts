// Which columns say when the rows run. A table may have several, and a header such as `Day` may head dates or weekdays.
import { looksLikeDate } from "../cells/dates";
import { readFrequency, weekdayOf } from "../cells/frequency";
import { Fault, textOf } from "../cells/values";
import { differs, readDates, readWeekdays, type Said } from "./calendars";
import { headerAt, type CalendarSources, type Layout, type Movement } from "../reading";
import type { DateOrder } from "../roles";
import { cellsUnder } from "../column-kinds";
import type { OpenTable } from "./table";

/** The sources that tell the most, with the dates that they give. `weekdays` is set where the rows have dates and also give their days of the week. */
export function chooseSources(
  table: OpenTable,
  rows: Movement[],
  order: DateOrder,
): { sources: CalendarSources; dates?: Said<number | string>; weekdays?: (number[] | undefined)[] } {
  const { layout, columns, answers, weekColumns } = table;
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
  if (weekColumns.length > 0) weekly.push("weekColumns");

  const dates = mostTelling(
    dated.map((source) => {
      const said = readDates(table, rows, { order, dates: source });
      const filled = said.values.filter((value) => value !== undefined);
      // A column that is not mostly dates names its days in some other way.
      const areLabels = filled.filter((value) => value instanceof Fault).length * 2 > filled.length;
      const sources = { order, dates: source, areLabels };
      return { ...(areLabels ? readDates(table, rows, sources) : said), sources };
    }),
  );
  const days = mostTelling(weekly.map((source) => ({ ...readWeekdays(table, rows, source), source })));
  // One date in every row, beside days that differ, is the date of the list and not of its flights.
  if (!dates || (!differs(dates) && days && differs(days))) return { sources: { order, weekdays: days?.source } };
  return {
    sources: dates.sources,
    dates,
    weekdays: days?.values.map((own) => (own instanceof Fault ? undefined : own)),
  };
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
