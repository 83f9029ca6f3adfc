import type { CaseOutcome } from "../analysis/case-outcome";
import {
  airportRows,
  capNotes,
  carrierTables,
  describeRule,
  yearTables,
  type ComparedRow,
  type ComparedTable,
} from "../analysis/comparison";
import { differenceOf, exactly } from "../analysis/runs/tally";
import type { Scalar } from "../spreadsheet/cells";
import { linesOf } from "../spreadsheet/pagination";
import type { Chart } from "../spreadsheet/plan";
import {
  repeated,
  SheetBuilder,
  styled,
  widthFor,
  type BuiltCell,
  type BuiltSheet,
} from "../spreadsheet/sheet-builder";
import { yearDates } from "./subject";

/** The real list and the cases beside it. `changes` has what each of them changes, in sentences. */
export interface ComparisonToWrite {
  outcomes: CaseOutcome[];
  changes: string[][];
  /** The carrier whose rows are highlighted. */
  carrier?: string;
  about: string;
  currency: string;
  notes: string[];
}

/** In characters: the page, the least that a label and a figure need, and what each column adds to its own width. */
const [PAGE_WIDTH, LABEL_WIDTH, FIGURE_WIDTH, PADDING] = [97, 13, 3.95, 0.72];
const CHART_ROWS = 9;
const MOST_IN_CHART = 10;
/** With more carriers than this, the page has no room for gaps between its tables. */
const MOST_WITH_GAPS = 9;

/** Cases side by side on one page. Each has two columns: its figure, and the difference from the real list's. */
export function comparisonSheet({ outcomes, changes, carrier, about, currency, notes }: ComparisonToWrite): BuiltSheet {
  const [baseline, ...others] = outcomes;
  const span = 1 + 2 * others.length;
  const byCarrier = carrierTables(outcomes, carrier);
  const names = byCarrier[0].rows.map(({ label }) => label);
  const labelWidth = Math.min(
    widthFor(names, LABEL_WIDTH),
    32,
    Math.max(LABEL_WIDTH, PAGE_WIDTH - 2 * span * (5 + PADDING)),
  );
  const width = Math.max(FIGURE_WIDTH, (PAGE_WIDTH - labelWidth) / (2 * span) - PADDING);
  const sheet = new SheetBuilder([labelWidth, ...repeated(span, width), 0.5, ...repeated(span, width)], 126);
  const [second, right] = [span + 2, 2 * span + 1];
  const namesFit = others.every(
    ({ name }) => linesOf(name, Math.floor(width)).length <= 2 && name.split(" ").every((word) => word.length <= width),
  );
  const labels = others.map(({ name }, at) => (namesFit ? name : String.fromCharCode(65 + at)));

  sheet.row([styled("Cases compared with the real list", "title")]);
  sheet.paragraph(`Now: ${describeRule(baseline)}.`);
  others.forEach((it, at) => {
    const rule = describeRule(it);
    // A change of a setting is told by the rule that it gives.
    const said = changes[at + 1].filter((text) => !/^(Option|Percent|Base|Cap) [\d.]+\.$/.test(text));
    const sentences = [...(rule === describeRule(baseline) ? [] : [`${rule}.`]), ...said];
    sheet.paragraph(`${namesFit ? "" : `${labels[at]} is `}${it.name}: ${sentences.join(" ") || "The same as now."}`);
  });

  const header = ["Now", ...labels.flatMap((label) => [label, width < 7 ? "+/-" : "Change"])];
  /** One or two tables that have the same rows. */
  const band = (tables: ComparedTable[]): void => {
    const units = tables.map((table) => unitOf(table, currency));
    const heading = (at: number): string => tables[at].heading + units[at].suffix;
    sheet.row([styled(heading(0), "heading")]);
    const top = sheet.header(["", ...header]);
    if (tables[1]) {
      sheet.beside(top - 1, second, [styled(heading(1), "heading")]);
      sheet.beside(
        top,
        second,
        header.map((label) => styled(label, "headerRight")),
      );
    }
    tables[0].rows.forEach(({ label }, row) => {
      const isChosen = label === carrier;
      const isCut = label.length > Math.max(LABEL_WIDTH + 1, labelWidth - 3);
      sheet.row([styled(label, isCut ? "wrappedName" : isChosen ? "marked" : "plain")]);
      tables.forEach(({ rows }, at) =>
        sheet.beside(top + 1 + row, at ? second : 1, figureCells(rows[row], units[at], isChosen, width < 5)),
      );
    });
  };

  const top = sheet.rows.length;
  band([
    {
      heading: baseline.airport ? "The airport after year 4" : "The airport",
      unit: "mean",
      rows: airportRows(outcomes),
    },
  ]);
  // What is said of the cap begins beside the chart, and takes the whole width below it.
  const said = outcomes.flatMap((it, at) => {
    const sentences = capNotes(it, baseline).join(" ");
    return sentences ? `${at ? labels[at - 1] : "Now"}: ${sentences}` : [];
  });
  const besideChart = (text: string): string[] =>
    linesOf(text, Math.floor(1.15 * (labelWidth + span * (width + PADDING))));
  while (said.length > 0 && sheet.rows.length + besideChart(said[0]).length <= top + CHART_ROWS)
    for (const line of besideChart(said.shift()!)) sheet.row([line]);
  sheet.skipTo(top + CHART_ROWS);
  sheet.paragraph(said.join(" "));
  for (const tables of [yearTables(outcomes), byCarrier.slice(0, 2), byCarrier.slice(2)]) {
    if (!tables[0]?.rows.length) continue;
    if (names.length <= MOST_WITH_GAPS) sheet.row([]);
    band(tables);
  }
  sheet.notes([about, yearDates(baseline.settings), ...notes].filter(Boolean).join(" "));

  const printArea = sheet.upTo(right);
  const { rows, ...kind } = chartOf(outcomes, byCarrier[0]);
  const figures = sheet.chartData(0, right + 2, [["", "Now", ...labels], ...rows], "0");
  const chart = {
    ...figures,
    ...kind,
    area: { top, left: second, bottom: top + CHART_ROWS - 1, right },
  };
  return sheet.finish({ charts: rows.length > 0 ? [chart] : [], printArea, onePage: true });
}

/** The hours if a case has another cap or option, which are there to change them. Otherwise, who loses what. */
function chartOf(
  outcomes: CaseOutcome[],
  slotsLost: ComparedTable,
): Pick<Chart, "title" | "minimum" | "lines" | "sideBySide"> & { rows: Scalar[][] } {
  const [{ settings, odds }] = outcomes;
  if (odds && outcomes.some((it) => it.settings.cap !== settings.cap || it.settings.option !== settings.option)) {
    const rows = odds.hours.map(({ hour }) => [
      `${hour}`,
      ...outcomes.map(({ airport }) => airport!.operations[hour].mean),
    ]);
    const least = Math.min(...rows.flatMap((row) => row.slice(1) as number[]));
    return { title: "Slots in each hour after year 4", lines: true, minimum: 5 * Math.floor(least / 5), rows };
  }
  const rows = slotsLost.rows
    .slice(0, MOST_IN_CHART)
    .map(({ label, values }) => [label, ...values.map((it) => it!.mean)]);
  return { title: "Slots lost", sideBySide: true, rows };
}

/** How a table's figures are shown. Its columns are narrow, so the unit stands in the heading. */
interface Unit {
  suffix: string;
  size: number;
}

function unitOf({ unit, rows }: ComparedTable, currency: string): Unit {
  if (unit !== "money") return unit === "share" ? { suffix: ", in %", size: 0.01 } : { suffix: "", size: 1 };
  const largest = Math.max(0, ...rows.flatMap(({ values }) => values.map((it) => it?.mean ?? 0)));
  const [name, size] = largest >= 1e6 ? ["millions of ", 1e6] : largest >= 1e3 ? ["thousands of ", 1e3] : ["", 1];
  return { suffix: `, in ${name}${currency}`, size };
}

function figureCells(
  { values }: ComparedRow,
  { suffix, size }: Unit,
  isChosen: boolean,
  isNarrow: boolean,
): BuiltCell[] {
  const [now, ...others] = values;
  const isCount = !suffix && values.every((it) => Number.isInteger(it?.mean ?? 0));
  const cell = (mean: number | undefined, isChange = false): BuiltCell => {
    const value = mean === undefined ? "" : mean / size;
    const digits = isCount || Math.abs(Number(value)) >= (isChange && isNarrow ? 9.95 : 99.95) ? "0" : "0.0";
    const style = isChosen ? "markedFigure" : isChange ? "working" : "figure";
    return { value, format: isChange ? `+${digits};-${digits}` : digits, style };
  };
  return [
    cell(now?.mean),
    ...others.flatMap((it) => {
      // A difference that luck could explain, or that rounds to nothing, is shown as none.
      const { mean, error } = now && it ? differenceOf(now, it) : exactly(0);
      return [cell(it?.mean), cell(Math.abs(mean) > Math.max(2 * error, 0.05 * size) ? mean : undefined, true)];
    }),
  ];
}
