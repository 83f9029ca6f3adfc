import { NOBODY, UNUSED, type Move } from "../../analysis/moves";
import type { Odds } from "../../analysis/simulate";
import type { Mean } from "../../analysis/tally";
import { sum } from "../../common/collections";
import { hourName } from "../../common/time";
import type { CarrierCount } from "../../engine/section1-counts";
import type { Settings } from "../../settings/settings";
import { plural } from "../../common/text";
import { describeSettings, formatSettings } from "../../settings/settings-text";
import type { Scenario } from "../formats/state";
import { ASSUMED_ODDS } from "./odds";
import { ReportBuilder, styled, type Report } from "./report";

/** A scenario with its counts, and its odds if the slots have times. */
export interface ScenarioOutcome {
  scenario: Scenario;
  carriers: CarrierCount[];
  odds?: Odds;
  /** The hours whose load is over the cap. */
  overCap?: number[];
}

export function describeMove({ from, to, count }: Move): string {
  if (to === NOBODY) return `${from} gives up ${plural(count, "slot")}`;
  const slots = plural(count, from === NOBODY ? "new slot" : from === UNUSED ? "unused slot" : "slot");
  return `${to} gets ${slots}${from === NOBODY || from === UNUSED ? "" : ` from ${from}`}`;
}

export function describeScenario({ settings, moves, picks }: Scenario): string {
  const changes = [
    describeSettings(settings),
    ...moves.map(describeMove),
    ...picks.map(([it]) => `other picks for ${it}`),
  ];
  return changes.filter(Boolean).join("; ") || "the workbook's slots and settings";
}

/** One figure across scenarios. A row has one value for each, unless that scenario lacks the carrier or the hour. */
export interface Comparison {
  heading: string;
  label: string;
  rows: { name: string; values: (Mean | undefined)[] }[];
  /** The values are means over runs, not counts. */
  sampled: boolean;
}

/** Counts and means only. Single slots are never compared: any edit reshuffles the draws. */
export function comparisons(outcomes: ScenarioOutcome[]): Comparison[] {
  const compare = (
    heading: string,
    label: string,
    sampled: boolean,
    entries: (it: ScenarioOutcome) => [string, Mean][],
  ): Comparison => {
    const columns = outcomes.map((outcome) => new Map(entries(outcome)));
    const names = [...new Set(columns.flatMap((column) => [...column.keys()]))].sort();
    return {
      heading,
      label,
      sampled,
      rows: names.map((name) => ({ name, values: columns.map((it) => it.get(name)) })),
    };
  };
  const counts =
    (figure: "held" | "limited") =>
    ({ carriers }: ScenarioOutcome): [string, Mean][] =>
      carriers.map((it) => [it.carrier, { mean: it[figure], error: 0 }]);
  const exact = [
    compare("Slots held", "Carrier", false, counts("held")),
    compare("Limited slots", "Carrier", false, counts("limited")),
  ];
  if (outcomes.some(({ odds }) => !odds)) return exact;

  const peak = `Expected loss in the peak hours (${outcomes[0].odds!.peakHours.join(", ")})`;
  const value = compare("Expected value lost", "Carrier", true, ({ odds }) =>
    odds!.carriers.map((it) => [it.carrier, it.value]),
  );
  return [
    ...exact,
    compare(peak, "Carrier", true, ({ odds }) => odds!.carriers.map((it) => [it.carrier, it.peak])),
    ...(value.rows.some(({ values }) => values.some((it) => it?.mean)) ? [value] : []),
    compare("Mean QUOTA", "Hour", true, ({ odds }) => odds!.hours.map((it) => [hourName(it.hour), it.quota])),
  ];
}

export function scenariosSheet(outcomes: ScenarioOutcome[], base: Settings): Report {
  const widths = [16, ...outcomes.flatMap(() => [16, 9])];
  const sheet = new ReportBuilder("scenarios", widths);
  const { odds } = outcomes[0];
  sheet.title(
    "Scenarios",
    "These are hypothetical, and this sheet does not follow later edits.",
    `Each starts from: ${describeSettings(formatSettings(base))}.`,
    ...outcomes.map(({ scenario }) => `${scenario.name}: ${describeScenario(scenario)}.`),
    ...(odds
      ? [`Means are over ${plural(odds.runs, "run")} from the seed ${odds.seed}, each with its standard error.`]
      : []),
    ...(outcomes.some((it) => it.odds?.assumed) ? [ASSUMED_ODDS] : []),
  );
  for (const { heading, label, rows, sampled } of comparisons(outcomes)) {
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
