import type { CaseOutcome } from "../analysis/case-outcome";
import {
  airportRows,
  carrierTables,
  describeRule,
  entrantRows,
  type ActualDraw,
  type ComparedRow,
  type ComparedTable,
} from "../analysis/comparison";
import { findingsOf } from "../analysis/findings";
import { rangeText, sortedUnique, sum } from "../common";
import type { Chart } from "../spreadsheet/plan";
import { repeated, SheetBuilder, styled, type BuiltCell, type BuiltSheet } from "../spreadsheet/sheet-builder";
import { SERIES_COLORS } from "../spreadsheet/styles";
import { onFewestPages } from "./fewest-pages";
import { yearDates } from "./subject";

/** The real list and the cases beside it. `changes` has what each of them changes, in sentences. */
export interface ComparisonToWrite {
  outcomes: CaseOutcome[];
  changes: string[][];
  draw?: ActualDraw;
  /** The carrier whose rows are highlighted. */
  carrier?: string;
  about: string;
  currency: string;
  notes: string[];
  moneyNotes: string[];
}

/** In characters: the page, its column of labels, and what each column adds to its own width. */
const [PAGE_WIDTH, LABEL_WIDTH, PADDING] = [101, 18, 0.72];
const MOST_IN_CHART = 10;
const LEAST_CHART_ROWS = 10;
const CAP_COLORS = ["000000", "C00000", "7030A0", "7F7F7F", "996633"];

/** A table whose rows are the carriers. */
interface Block {
  heading: string;
  head: string[];
  cells: BuiltCell[][];
}

/** The findings, and then the cases side by side. The tables that no finding rests on are left out if they would cost a page. */
export function comparisonSheet(given: ComparisonToWrite): BuiltSheet {
  return onFewestPages([layOut(given, true), layOut(given, false)]);
}

/** Two or three tables of the carriers share a band of rows, each with a column for each case. */
function layOut(given: ComparisonToWrite, hasAllTables: boolean): BuiltSheet {
  const { outcomes, changes, draw, carrier, currency } = given;
  const [baseline] = outcomes;
  const names = outcomes.map(({ name }) => name);
  const span = outcomes.length;
  const spans = [span, span, ...(span <= 3 ? [span] : draw ? [2] : [])];
  const width = (PAGE_WIDTH - LABEL_WIDTH - spans.length) / sum(spans) - PADDING;
  const widths = [LABEL_WIDTH, ...spans.flatMap((columns) => [...repeated(columns, width), 0.5]).slice(0, -1)];
  const sheet = new SheetBuilder(widths, 122);
  const [starts, right] = [spans.map((_, at) => 1 + at * (span + 1)), widths.length - 1];

  const headerOf = (label: string): BuiltCell =>
    styled(label, label.length > width && label.includes(" ") ? "headerRightApart" : "headerRight");

  sheet.row([styled("The cases compared", "title")]);
  sheet.note(given.about);
  const cases = outcomes.flatMap((outcome, at) => [
    `“${outcome.name}” is ${describeRule(outcome)}.`,
    // A change of a setting is told by the rule that it gives.
    ...changes[at].filter((text) => !/^(Option|Percent|Base|Cap) [\d.]+\.$/.test(text)),
  ]);
  sheet.paragraph(
    [...cases, "A carrier loses that percent of its slots beyond the base. The cap is on the slots in an hour."].join(
      " ",
    ),
  );
  sheet.row([]);
  for (const { answer, details } of findingsOf(outcomes, draw)) {
    sheet.paragraph(answer, "answer");
    for (const detail of details) sheet.paragraph(detail);
  }

  const byCarrier = carrierTables(outcomes, carrier);
  const carriers = byCarrier[0].rows.map(({ label }) => label);
  const blocks = byCarrier.map((table): Block => {
    const { suffix, size } = unitOf(table, currency);
    return {
      heading: table.heading + suffix,
      head: names,
      cells: table.rows.map((row) => figureCells(row, table.unit, size)),
    };
  });
  if (draw) blocks.splice(2, 0, drawBlock(draw, carriers));
  const addBand = (band: Block[]): void => {
    if (carriers.length === 0 || band.length === 0) return;
    sheet.heading(band[0].heading);
    const top = sheet.header(["Carrier"]);
    for (const label of carriers)
      sheet.row([styled(label, label.length > LABEL_WIDTH ? "wrappedName" : label === carrier ? "marked" : "plain")]);
    band.forEach(({ heading, head, cells }, at) => {
      if (at > 0) sheet.beside(top - 1, starts[at], [styled(heading, "heading")]);
      sheet.beside(top, starts[at], head.map(headerOf));
      cells.forEach((own, row) => {
        const style = carriers[row] === carrier ? "markedFigure" : "figure";
        sheet.beside(
          top + 1 + row,
          starts[at],
          own.map((cell) => ({ ...cell, style })),
        );
      });
    });
  };

  addBand(blocks.slice(0, spans.length));
  sheet.heading(baseline.forecast ? "The airport after year 4, and an entrant" : "The airport");
  const top = sheet.row([styled("", "header"), ...names.map(headerOf)]) - 1;
  for (const row of [...airportRows(outcomes), ...(baseline.forecast ? entrantRows(outcomes) : [])])
    sheet.row([row.label, ...figureCells(row, "mean")]);
  sheet.skipTo(top + LEAST_CHART_ROWS);
  const area = { top: top + 1, left: starts[1], bottom: sheet.rows.length - 1, right };
  if (hasAllTables) addBand(blocks.slice(spans.length));
  const showsMoney = hasAllTables && byCarrier.some(({ unit }) => unit === "money");
  sheet.notes(
    [yearDates(baseline.settings), ...given.notes, ...(showsMoney ? given.moneyNotes : [])].filter(Boolean).join(" "),
  );

  const printArea = sheet.upTo(right);
  const chart = baseline.forecast
    ? hoursChart(sheet, outcomes, right + 2)
    : countsChart(sheet, names, byCarrier[0], right + 2);
  return sheet.finish({ charts: chart.lastRow > 0 ? [{ ...chart, area }] : [], printArea, onePage: true });
}

function drawBlock({ outcome, peakLost }: ActualDraw, carriers: string[]): Block {
  const expected = new Map(outcome.forecast!.odds.carriers.map(({ carrier, peak }) => [carrier, peak]));
  return {
    heading: "The actual draw",
    head: ["Peak lost", "Likely range"],
    cells: carriers.map((carrier) => {
      const peak = expected.get(carrier);
      return peak ? [styled(peakLost.get(carrier) ?? 0, "figure"), styled(rangeText(peak), "figure")] : [];
    }),
  };
}

/** A line for each case's hours, and a level one for each cap. */
function hoursChart(sheet: SheetBuilder, outcomes: CaseOutcome[], column: number): Omit<Chart, "area"> {
  const caps = sortedUnique(outcomes.map(({ settings }) => settings.cap));
  const hours = sortedUnique(outcomes.flatMap(({ forecast }) => forecast!.odds.hours.map(({ hour }) => hour)));
  const loads = hours.map((hour) => [
    ...outcomes.map(({ forecast }) => forecast!.airport.operations[hour].mean),
    ...caps,
  ]);
  const head = ["", ...outcomes.map(({ name }) => name), ...caps.map((cap) => `Cap line (${cap})`)];
  const figures = sheet.chartData(0, column, [head, ...hours.map((hour, at) => [`${hour}`, ...loads[at]])], "0");
  const colors = [...SERIES_COLORS.slice(0, outcomes.length), ...CAP_COLORS];
  return {
    ...figures,
    series: figures.series.map((series, at) => ({ ...series, color: colors[at] })),
    title: "Slots flown in each hour, after year 4",
    lines: true,
    minimum: 5 * Math.floor(Math.min(...loads.flat()) / 5),
  };
}

function countsChart(sheet: SheetBuilder, names: string[], lost: ComparedTable, column: number): Omit<Chart, "area"> {
  const rows = lost.rows
    .slice(0, MOST_IN_CHART)
    .map(({ label, values }) => [label, ...values.map((value) => value!.mean)]);
  return { ...sheet.chartData(0, column, [["", ...names], ...rows], "0"), title: "Slots lost", sideBySide: true };
}

/** The columns are narrow, so the unit of a sum stands in its table's heading. */
function unitOf({ unit, rows }: ComparedTable, currency: string): { suffix: string; size: number } {
  if (unit !== "money") return { suffix: "", size: 1 };
  const largest = Math.max(0, ...rows.flatMap(({ values }) => values.map((value) => value?.mean ?? 0)));
  const [name, size] = largest >= 1e6 ? [" million", 1e6] : largest >= 1e3 ? [" thousand", 1e3] : ["", 1];
  return { suffix: `, ${currency}${name}`, size };
}

function figureCells({ values }: ComparedRow, unit: ComparedTable["unit"], size = 1): BuiltCell[] {
  const isWhole = unit !== "money" && values.every((value) => Number.isInteger(value?.mean ?? 0));
  const format = unit === "share" ? "0.0%" : isWhole ? "#,##0" : "0.0";
  return values.map((value) => ({ value: value ? value.mean / size : "", format, style: "figure" }));
}
