import { hasTimes } from "../../analysis/input";
import type { Estimate } from "../../analysis/runs/tally";
import { DOLLARS, InputError, largestFirst, listOf } from "../../common";
import { OPTION_NUMBERS, OPTIONS } from "../../settings/option";
import { parseSettings } from "../../settings/settings-text";
import type { Scenario, ScenarioChange } from "../../record/scenario";
import { scenariosSheet, type Comparison, type ScenarioOutcome } from "../../sheets/scenarios";
import type { Reading } from "../../reading/reading";
import { currencyOf } from "../currency";
import { readSlotTable } from "../read-slots";
import type { ReadTask, WriteTask } from "../task";
import { hasMoney, simulationOptions } from "../work-out-odds";
import { writeStandaloneSheets } from "../write-standalone";
import { applyScenario } from "./apply-scenario";
import { describeScenario } from "./describe-scenario";
import { BASELINE, scenarioCounts, scenariosStudy } from "./evaluate-scenario";

/** How many runs a scenario's means rest on. */
export const SCENARIO_RUNS = 1000;

/** Works out scenarios against the slots that were read, under the user's settings and seed. */
export async function workOutScenarios(
  { choices, calculate, job }: Omit<ReadTask, "opened">,
  reading: Reading,
  scenarios: Scenario[],
  soFar?: (outcomes: ScenarioOutcome[]) => void,
): Promise<ScenarioOutcome[]> {
  const { settings } = choices;
  if (!hasTimes(reading)) {
    return scenarios.map((scenario) => ({ scenario, carriers: scenarioCounts(reading, settings, scenario) }));
  }
  const study = scenariosStudy(reading, settings, scenarios, simulationOptions(choices, `${SCENARIO_RUNS}`));
  const currency = currencyOf(reading, choices);
  return calculate.study(
    { ...study, conclude: (totals) => study.conclude(totals).map((outcome) => ({ ...outcome, currency })) },
    { ...job, soFar },
  );
}

/** Scenarios side by side, and a sentence on whatever was left out or set aside. */
export interface Compared {
  outcomes: ScenarioOutcome[];
  notes: string[];
}

/** The baseline and the saved scenarios. One that no longer applies is left out, and the others are compared. */
export async function compareSaved(task: ReadTask, soFar?: (known: Compared) => void): Promise<Compared> {
  const reading = readSlotTable(task.opened, task.choices);
  const compared: Compared = { outcomes: await workOutScenarios(task, reading, [BASELINE]), notes: [] };
  for (const scenario of task.opened.state.scenarios) {
    soFar?.({ ...compared, outcomes: [...compared.outcomes] });
    try {
      compared.outcomes.push(...(await workOutScenarios(task, reading, [scenario])));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      compared.notes.push(`${scenario.name} no longer applies, and is left out. ${error.message}`);
    }
  }
  return compared;
}

/** The same changes under each option, at that option's own percent. */
export async function compareOptions(
  task: ReadTask,
  changes: ScenarioChange[],
  soFar?: (known: Compared) => void,
): Promise<Compared> {
  const reading = readSlotTable(task.opened, task.choices);
  const { percent } = applyScenario(reading, task.choices.settings, changes).settings;
  const others = changes.filter((it) => it.kind !== "setting" || !["option", "percent"].includes(it.name));
  const scenarios = OPTION_NUMBERS.map((option): Scenario => ({
    name: `Option ${option}`,
    changes: [
      { kind: "setting", name: "option", value: `${option}` },
      { kind: "setting", name: "percent", value: `${OPTIONS[option].percent}` },
      ...others,
    ],
  }));
  const own = listOf(OPTION_NUMBERS.map((option) => `${OPTIONS[option].percent}%`));
  const notes =
    percent === undefined ? [] : [`The options are compared at their own ${own}. Your ${percent}% is set aside.`];
  return {
    outcomes: await workOutScenarios(task, reading, scenarios, (outcomes) => soFar?.({ outcomes, notes })),
    notes,
  };
}

export function writeScenariosSheet(task: WriteTask, { outcomes, notes }: Compared): Promise<void> {
  const base = parseSettings(task.choices.settings);
  const described = outcomes.map(({ scenario }) => `${scenario.name}: ${describeScenario(scenario.changes)}.`);
  const sheet = scenariosSheet(outcomes, comparisons(outcomes), [...described, ...notes], base);
  return writeStandaloneSheets(task, () => ({ scenarios: sheet }));
}

/** Sets scenarios side by side, in counts and means only. Single slots are never compared: any edit reshuffles the draws. */
export function comparisons(outcomes: ScenarioOutcome[]): Comparison[] {
  const names = [...new Set(outcomes.flatMap(({ carriers }) => largestFirst(carriers).map(({ carrier }) => carrier)))];
  const compare = (
    heading: string,
    sampled: boolean,
    entries: (it: ScenarioOutcome) => [string, Estimate | null][],
  ): Comparison => {
    const columns = outcomes.map((outcome) => new Map(entries(outcome)));
    return {
      heading,
      sampled,
      rows: names.map((name) => ({ name, values: columns.map((it) => it.get(name)) })),
    };
  };
  const counts =
    (figure: "held" | "limited") =>
    ({ carriers }: ScenarioOutcome): [string, Estimate][] =>
      carriers.map((it) => [it.carrier, { mean: it[figure], error: 0, low: it[figure], high: it[figure] }]);
  const exact = [compare("Slots held", false, counts("held")), compare("Limited slots", false, counts("limited"))];
  if (outcomes.some(({ odds }) => !odds)) return exact;

  const peak = `Slots lost in the peak hours (${outcomes[0].odds!.peakHours.join(", ")})`;
  const value = compare("Expected value lost", true, ({ odds }) => odds!.carriers.map((it) => [it.carrier, it.loss]));
  return [
    ...exact,
    compare(peak, true, ({ odds }) => odds!.carriers.map((it) => [it.carrier, it.peak])),
    ...(outcomes.some(({ odds }) => hasMoney(odds!)) ? [{ ...value, currency: outcomes[0].currency ?? DOLLARS }] : []),
  ];
}
