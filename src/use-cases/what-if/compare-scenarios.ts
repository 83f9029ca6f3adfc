import { hasTimes } from "../../analysis/input";
import type { Estimate } from "../../analysis/runs/tally";
import { DOLLARS, hourName, InputError } from "../../common";
import { OPTION_NUMBERS } from "../../settings/option";
import { parseSettings } from "../../settings/settings-text";
import type { Scenario } from "../../workbook/formats/state";
import { scenariosSheet, type Comparison, type ScenarioOutcome } from "../../workbook/sheets/scenarios";
import type { Reading } from "../../workbook/slot-table/reading";
import { currencyOf } from "../currency";
import { readSlotTable } from "../read-slots";
import type { ReadTask, WriteTask } from "../task";
import { hasMoney, simulationOptions } from "../work-out-odds";
import { writeSheetApart } from "../write-results";
import { describeScenario } from "./describe-scenario";
import { scenarioCounts, scenarioStudy } from "./evaluate-scenario";

/** How many runs a scenario's means rest on. */
export const SCENARIO_RUNS = 1000;

/** Works out a scenario against the slots that were read, under the user's settings and seed. */
export async function workOutScenario(
  { choices, calculate, job }: ReadTask,
  reading: Reading,
  scenario: Scenario,
  soFar?: (outcome: ScenarioOutcome) => void,
): Promise<ScenarioOutcome> {
  const { settings } = choices;
  if (!hasTimes(reading)) return { scenario, carriers: scenarioCounts(reading, settings, scenario) };
  const options = simulationOptions(choices, `${SCENARIO_RUNS}`);
  const study = scenarioStudy(reading, settings, scenario, settings.seed ?? "", options);
  const currency = currencyOf(reading, choices);
  return calculate.study(
    { ...study, conclude: (totals) => ({ ...study.conclude(totals), currency }) },
    { ...job, soFar },
  );
}

/** Works out several scenarios in turn. A problem says which of them it is in. */
export async function workOutScenarios(
  task: ReadTask,
  scenarios: Scenario[],
  soFar?: (outcomes: ScenarioOutcome[]) => void,
): Promise<ScenarioOutcome[]> {
  const reading = readSlotTable(task.opened, task.choices);
  const outcomes: ScenarioOutcome[] = [];
  for (const scenario of scenarios) {
    try {
      outcomes.push(await workOutScenario(task, reading, scenario, (known) => soFar?.([...outcomes, known])));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(error.problems.map((it) => ({ ...it, message: `${scenario.name}: ${it.message}` })));
    }
  }
  return outcomes;
}

/** The same scenario under each option, at that option's own percent. */
export function underEachOption(scenario: Scenario): Scenario[] {
  return OPTION_NUMBERS.map((option) => ({
    ...scenario,
    name: `Option ${option}`,
    settings: { ...scenario.settings, option: `${option}`, percent: "" },
  }));
}

export function writeScenariosSheet(task: WriteTask, outcomes: ScenarioOutcome[]): Promise<void> {
  const base = parseSettings(task.choices.settings);
  const described = outcomes.map(({ scenario }) => `${scenario.name}: ${describeScenario(scenario)}.`);
  return writeSheetApart(task, "scenarios", scenariosSheet(outcomes, comparisons(outcomes), described, base));
}

/** Sets scenarios side by side, in counts and means only. Single slots are never compared: any edit reshuffles the draws. */
export function comparisons(outcomes: ScenarioOutcome[]): Comparison[] {
  const compare = (
    heading: string,
    label: string,
    sampled: boolean,
    entries: (it: ScenarioOutcome) => [string, Estimate | null][],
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
    ({ carriers }: ScenarioOutcome): [string, Estimate][] =>
      carriers.map((it) => [it.carrier, { mean: it[figure], error: 0, low: it[figure], high: it[figure] }]);
  const exact = [
    compare("Slots held", "Carrier", false, counts("held")),
    compare("Limited slots", "Carrier", false, counts("limited")),
  ];
  if (outcomes.some(({ odds }) => !odds)) return exact;

  const peak = `Expected loss in the peak hours (${outcomes[0].odds!.peakHours.join(", ")})`;
  const value = compare("Expected value lost", "Carrier", true, ({ odds }) =>
    odds!.carriers.map((it) => [it.carrier, it.loss]),
  );
  return [
    ...exact,
    compare(peak, "Carrier", true, ({ odds }) => odds!.carriers.map((it) => [it.carrier, it.peak])),
    ...(outcomes.some(({ odds }) => hasMoney(odds!)) ? [{ ...value, currency: outcomes[0].currency ?? DOLLARS }] : []),
    compare("Mean QUOTA", "Hour", true, ({ odds }) => odds!.hours.map((it) => [hourName(it.hour), it.quota])),
  ];
}
