import { keyOf, listOf, refusal } from "../../common";
import { allocate } from "../../engine/allocate";
import type { Opened } from "../../record/opened";
import type { Scenario, ScenarioChange } from "../../record/scenario";
import { applyChange, reopen } from "../apply-change";
import type { Choices } from "../choices";
import type { WriteTask } from "../task";
import { writeMadeIds } from "../write-made-ids";
import { stateWithChoicesAndMapping } from "../write-standalone";
import { BASELINE, caseOf, realCase } from "./case";

/** Names are the same whatever their case. */
export function savedAs(scenarios: Scenario[], name: string): Scenario | undefined {
  return scenarios.find((it) => keyOf(it.name) === keyOf(name));
}

/** Refuses a scenario that could not be compared with the others. */
function checkScenario(opened: Opened, choices: Choices, scenario: Scenario): void {
  if (savedAs([BASELINE], scenario.name)) {
    throw refusal("scenario", `"${BASELINE.name}" stands for the workbook without changes. Choose another name.`);
  }
  const { slots, settings, seed } = caseOf(realCase(opened, choices), scenario);
  // Some picks are refused only by the procedure itself, such as too few where they are required.
  if (scenario.changes.some(({ kind }) => kind === "picks")) allocate(slots, settings, seed);
}

/**
 * Saves changes under a name, in place of any scenario that has it. With no changes given, it deletes that scenario.
 * A scenario is a change to the user's choices, so those are saved with it. The results in the workbook stay as they are.
 */
export async function saveScenario(task: WriteTask, name: string, changes?: ScenarioChange[]): Promise<void> {
  const { choices } = task;
  const scenario = changes && { name, changes };
  let opened = await reopen(task);
  if (scenario) checkScenario(opened, choices, scenario);
  if (changes?.some(({ kind }) => kind === "picks")) {
    await writeMadeIds(task);
    opened = await reopen(task);
  }
  const others = opened.state.scenarios.filter((saved) => !savedAs([saved], name));
  const state = {
    ...stateWithChoicesAndMapping(opened, choices),
    scenarios: scenario ? [...others, scenario] : others,
  };
  await applyChange(task, opened, { steps: [], state });
}

/** The saved scenario of this name. Any other name is refused, with those that there are. */
export function scenarioNamed({ state: { scenarios } }: Opened, name: string): Scenario {
  const found = savedAs(scenarios, name);
  if (found) return found;
  const names = listOf(
    scenarios.map((it) => `"${it.name}"`),
    Infinity,
  );
  const remedy = names ? `It has ${names}.` : "It has none: save one on the What-if tab.";
  throw refusal("scenario", `The workbook has no scenario named "${name}". ${remedy}`);
}
