import type { Mean } from "../analysis/forecast/tally";
import { moneyStyle, NO_VALUE } from "../common";
import { repeated, SheetBuilder, styled, type BuiltSheet } from "../spreadsheet/sheet-builder";
import { SERIES_COLORS } from "../spreadsheet/styles";

/** What a sweep gives for one carrier, or for all. */
export interface SweepTable {
  /** The figure that is swept. */
  label: string;
  whose: string;
  currency: string;
  /** Totals alone give no means. Money is absent if no slot has a value, and null if some have none. */
  rows: { value: number; limited: number; peak?: Mean; money?: Mean | null }[];
}

const CHART_ROWS = 18;
const COLUMNS = 6;

/** The table stands at a fixed row, under the chart. The notes, whose length varies, come last. */
export function sweepSheet({ label, whose, currency, rows }: SweepTable, notes: string[]): BuiltSheet {
  const sheet = new SheetBuilder(repeated(COLUMNS, 15));
  sheet.title(`Sweep for ${whose}`);
  const area = { top: sheet.rows.length, left: 0, bottom: sheet.rows.length + CHART_ROWS - 1, right: COLUMNS - 1 };
  sheet.skipTo(area.bottom + 2);

  const [hasPeak, hasMoney] = [rows[0].peak !== undefined, rows[0].money !== undefined];
  const labels = [label, "Limited slots", ...(hasPeak ? ["Peak slots lost"] : []), ...(hasMoney ? ["Value lost"] : [])];
  const headerRow = sheet.header(labels, []);
  const largest = rows.map(({ money }) => money ?? { mean: 0, error: 0 }).reduce((a, b) => (b.mean > a.mean ? b : a));
  const { format } = moneyStyle(largest.mean, currency, largest.error);
  for (const { value, limited, peak, money } of rows) {
    const cost = hasMoney ? { ...styled(money?.mean ?? NO_VALUE, "figure"), format } : undefined;
    sheet.row([styled(value, "figure"), styled(limited, "figure"), peak && styled(peak.mean, "decimal"), cost]);
  }
  const lastRow = sheet.rows.length - 1;
  sheet.notes(...notes);

  const series = (hasPeak ? [1, 2] : [1]).map((column, at) => ({ column, color: SERIES_COLORS[at] }));
  const titles = { title: `Slots lost by ${whose}`, categoryTitle: label, valueTitle: "Slots" };
  return sheet.finish({
    onePage: true,
    charts: [{ ...titles, lines: true, headerRow, lastRow, categoryColumn: 0, series, area }],
  });
}
