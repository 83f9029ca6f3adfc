import { moneyAssumptions, proceedsNotes } from "../analysis/brief-wording";
import type { Odds } from "../analysis/runs/odds";
import type { Estimate } from "../analysis/runs/tally";
import { moneyStyle, NO_VALUE, plural, sum } from "../common";
import type { CarrierCount } from "../engine/section1-counts";
import type { Settings } from "../settings/settings";
import { describeSettings, formatSettings } from "../settings/settings-text";
import type { Scenario } from "../record/scenario";
import type { StyleName } from "../spreadsheet/styles";
import { ASSUMED_ODDS } from "./odds";
import { SheetBuilder, styled, type BuiltCell, type BuiltSheet } from "../spreadsheet/sheet-builder";

/** A scenario with its counts, and its odds if the slots have times. */
export interface ScenarioOutcome {
  scenario: Scenario;
  carriers: CarrierCount[];
  odds?: Odds;
  /** The sign of the money in those odds. */
  currency?: string;
  /** The hours whose load is over the cap. */
  overCap?: number[];
}

/** One figure across scenarios. A row has one value for each, unless that scenario lacks the carrier. */
export interface Comparison {
  heading: string;
  /** A value is null where it is money, and the carrier has a slot with no value. */
  rows: { name: string; values: (Estimate | null | undefined)[] }[];
  /** The values are means over runs, not counts. */
  sampled: boolean;
  /** The currency sign, if the values are money. */
  currency?: string;
}

/** `described` has a sentence on each scenario, and `base` the settings that they all start from. */
export function scenariosSheet(
  outcomes: ScenarioOutcome[],
  tables: Comparison[],
  described: string[],
  base: Settings,
): BuiltSheet {
  const widths = [16, ...outcomes.flatMap(() => [16, 9])];
  const sheet = new SheetBuilder(widths);
  const { odds } = outcomes[0];
  sheet.title(
    "Scenarios",
    "These are hypothetical, and this sheet does not follow later edits.",
    `Each starts from: ${describeSettings(formatSettings(base))}.`,
    ...described,
    ...(odds
      ? [`Means are over ${plural(odds.runs, "run")} from the seed ${odds.seed}, each with its standard error.`]
      : []),
    ...tables.flatMap(({ currency }) => (currency ? moneyAssumptions(odds!.money!, currency) : [])),
    ...proceedsNotes(outcomes.flatMap((it) => it.odds ?? [])),
    ...(outcomes.some((it) => it.odds?.assumed) ? [ASSUMED_ODDS] : []),
  );
  for (const { heading, rows, sampled, currency } of tables) {
    const figure = (value: number, style: StyleName, error?: number): BuiltCell => ({
      value,
      style,
      format: currency && moneyStyle(value, currency, error).format,
    });
    sheet.heading(heading);
    sheet.header(["Carrier", ...outcomes.flatMap(({ scenario }) => [scenario.name, sampled ? "Error" : ""])]);
    for (const { name, values } of rows) {
      const cells = values.flatMap((it) => [
        it ? figure(it.mean, sampled ? "decimal" : "figure", it.error) : styled(it === null ? NO_VALUE : "", "figure"),
        it && sampled ? figure(it.error, "fine", it.error) : styled("", "fine"),
      ]);
      sheet.row([name, ...cells]);
    }
    const totals = outcomes.map((_, at) =>
      rows.some(({ values }) => values[at] === null) ? null : sum(rows.map(({ values }) => values[at]?.mean ?? 0)),
    );
    sheet.row([
      styled("Total", "total"),
      ...totals.flatMap((it) => [
        it === null ? styled(NO_VALUE, "totalFigure") : figure(it, sampled ? "totalDecimal" : "totalFigure"),
        styled("", "total"),
      ]),
    ]);
  }
  return sheet.finish({ landscape: outcomes.length > 3 });
}
