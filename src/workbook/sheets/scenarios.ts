import type { Odds } from "../../analysis/simulate";
import type { Mean } from "../../analysis/tally";
import { plural, sum } from "../../common";
import type { CarrierCount } from "../../engine/section1-counts";
import type { Settings } from "../../settings/settings";
import { describeSettings, formatSettings } from "../../settings/settings-text";
import type { Scenario } from "../formats/state";
import { ASSUMED_ODDS } from "./odds";
import { SheetBuilder, styled, type BuiltSheet } from "./sheet-builder";

/** A scenario with its counts, and its odds if the slots have times. */
export interface ScenarioOutcome {
  scenario: Scenario;
  carriers: CarrierCount[];
  odds?: Odds;
  /** The hours whose load is over the cap. */
  overCap?: number[];
}

/** One figure across scenarios. A row has one value for each, unless that scenario lacks the carrier or the hour. */
export interface Comparison {
  heading: string;
  label: string;
  rows: { name: string; values: (Mean | undefined)[] }[];
  /** The values are means over runs, not counts. */
  sampled: boolean;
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
    ...(outcomes.some((it) => it.odds?.assumed) ? [ASSUMED_ODDS] : []),
  );
  for (const { heading, label, rows, sampled } of tables) {
    sheet.heading(heading);
    sheet.header([label, ...outcomes.flatMap(({ scenario }) => [scenario.name, sampled ? "Error" : ""])]);
    for (const { name, values } of rows) {
      const cells = values.flatMap((it) => [
        styled(it?.mean ?? "", sampled ? "decimal" : "figure"),
        styled(it && sampled ? it.error : "", "fine"),
      ]);
      sheet.row([name, ...cells]);
    }
    const totals = outcomes.map((_, at) => sum(rows.map(({ values }) => values[at]?.mean ?? 0)));
    sheet.row([
      styled("Total", "total"),
      ...totals.flatMap((it) => [styled(it, sampled ? "totalDecimal" : "totalFigure"), styled("", "total")]),
    ]);
  }
  return sheet.finish({ landscape: outcomes.length > 3 });
}
