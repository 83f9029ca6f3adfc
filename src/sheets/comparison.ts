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
import { differenceOf } from "../analysis/runs/tally";
import type { Scalar } from "../spreadsheet/cells";
import { linesOf } from "../spreadsheet/pagination";
import type { Chart } from "../spreadsheet/plan";
import { repeated, SheetBuilder, styled, type BuiltCell, type BuiltSheet } from "../spreadsheet/sheet-builder";
import type { StyleName } from "../spreadsheet/styles";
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

const LABEL_WIDTH = 16;
/** What is left of a page's width for two tables' figures side by side. */
const FIGURES_WIDTH = 96;
const CHART_ROWS = 11;
const MOST_IN_CHART = 10;

/** Cases side by side on one page. Each has two columns: its figure, and the difference from the real list's. */
export function comparisonSheet({ outcomes, changes, carrier, about, currency, notes }: ComparisonToWrite): BuiltSheet {
  const [baseline, ...others] = outcomes;
  const span = 1 + 2 * others.length;
  const width = Math.min(12, FIGURES_WIDTH / (2 * span));
  const sheet = new SheetBuilder([LABEL_WIDTH, ...repeated(span, width), 1, ...repeated(span, width)]);
  const [second, right] = [span + 2, 2 * span + 1];
  const namesFit = others.every(({ name }) => linesOf(name, Math.floor(width)).length <= 2);
  const labels = others.map(({ name }, at) => (namesFit ? name : String.fromCharCode(65 + at)));

  sheet.title("Cases compared with the real list", about);
  sheet.paragraph(`Now: ${describeRule(baseline)}.`);
  others.forEach((it, at) => {
    const rule = describeRule(it) === describeRule(baseline) ? [] : [`That makes it ${describeRule(it)}.`];
    sheet.paragraph([`${namesFit ? "" : `${labels[at]}, `}${it.name}:`, ...changes[at + 1], ...rule].join(" "));
  });

  const header = ["Now", ...labels.flatMap((label) => [label, width < 8 ? "+/-" : "Change"])];
  /** One or two tables that have the same rows. */
  const band = (tables: ComparedTable[]): void => {
    const units = tables.map((table) => unitOf(table, currency));
    const heading = (at: number): string => tables[at].heading + units[at].suffix;
    sheet.heading(heading(0));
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
      sheet.row([styled(label, isChosen ? "marked" : "plain")]);
      tables.forEach(({ rows }, at) =>
        sheet.beside(top + 1 + row, at ? second : 1, figureCells(rows[row], units[at], isChosen)),
      );
    });
  };

  const top = sheet.rows.length + 1;
  band([
    {
      heading: baseline.airport ? "The airport after year 4" : "The airport",
      unit: "mean",
      rows: airportRows(outcomes),
    },
  ]);
  for (const [at, it] of outcomes.entries()) {
    const sentences = capNotes(it, baseline).join(" ");
    const lines = sentences
      ? linesOf(`${at ? labels[at - 1] : "Now"}: ${sentences}`, Math.floor(1.1 * (LABEL_WIDTH + span * width)))
      : [];
    for (const line of lines) sheet.row([line]);
  }
  sheet.skipTo(top + CHART_ROWS + 1);
  const byCarrier = carrierTables(outcomes, carrier);
  for (const tables of [yearTables(outcomes), byCarrier.slice(0, 2), byCarrier.slice(2)])
    if (tables[0]?.rows.length) band(tables);
  sheet.notes([yearDates(baseline.settings), ...notes].filter(Boolean).join(" "));

  const printArea = sheet.upTo(right);
  const { rows, ...kind } = chartOf(outcomes, byCarrier[0]);
  const figures = sheet.chartData(0, right + 2, [["", "Now", ...labels], ...rows], "0");
  const chart = {
    ...figures,
    ...kind,
    valueTitle: "Slots",
    area: { top, left: second, bottom: top + CHART_ROWS - 1, right },
  };
  return sheet.finish({ charts: rows.length > 0 ? [chart] : [], printArea, onePage: true });
}

/** The hours if a case has another cap or option, which are there to change them. Otherwise, who loses what. */
function chartOf(
  outcomes: CaseOutcome[],
  slotsLost: ComparedTable,
): Pick<Chart, "title" | "categoryTitle" | "lines" | "sideBySide"> & { rows: Scalar[][] } {
  const [{ settings, odds }] = outcomes;
  if (odds && outcomes.some((it) => it.settings.cap !== settings.cap || it.settings.option !== settings.option)) {
    const rows = odds.hours.map(({ hour }) => [
      `${hour}`,
      ...outcomes.map(({ airport }) => airport!.operations[hour].mean),
    ]);
    return { title: "Each hour after year 4", categoryTitle: "Hour", lines: true, rows };
  }
  const rows = slotsLost.rows
    .slice(0, MOST_IN_CHART)
    .map(({ label, values }) => [label, ...values.map((it) => it!.mean)]);
  return { title: "Slots lost", categoryTitle: "Carrier", sideBySide: true, rows };
}

/** How a table's figures are shown. Its columns are narrow, so the unit stands in the heading. */
interface Unit {
  suffix: string;
  format(row: ComparedRow): string;
}

function unitOf({ unit, rows }: ComparedTable, currency: string): Unit {
  if (unit === "share") return { suffix: "", format: () => "0.0%" };
  if (unit !== "money")
    return {
      suffix: "",
      format: ({ values }) => (values.every((it) => Number.isInteger(it?.mean ?? 0)) ? "0" : "0.0"),
    };
  const largest = Math.max(0, ...rows.flatMap(({ values }) => values.map((it) => it?.mean ?? 0)));
  const [name, commas] = largest >= 1e6 ? ["millions of ", ",,"] : largest >= 1e3 ? ["thousands of ", ","] : ["", ""];
  return { suffix: `, in ${name}${currency}`, format: () => `0.0${commas}` };
}

function figureCells(row: ComparedRow, unit: Unit, isChosen: boolean): BuiltCell[] {
  const [now, ...others] = row.values;
  const format = unit.format(row);
  const cell = (value: number | undefined, format: string, style: StyleName): BuiltCell => ({
    value: value ?? "",
    format,
    style: isChosen ? "markedFigure" : style,
  });
  return [
    cell(now?.mean, format, "figure"),
    ...others.flatMap((it) => {
      // A difference that luck could explain is shown as none.
      const { mean, error } = (now && it && differenceOf(now, it)) ?? { mean: 0, error: 0 };
      return [
        cell(it?.mean, format, "figure"),
        cell(Math.abs(mean) > 2 * error ? mean : undefined, `+${format};-${format}`, "working"),
      ];
    }),
  ];
}
