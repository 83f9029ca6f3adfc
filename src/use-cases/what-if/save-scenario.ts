import { hasTimes } from "../../analysis/input";
import { carryOut } from "../../analysis/runs/study";
import { keyOf, refusal } from "../../common";
import type { Opened } from "../../record/opened";
import type { Scenario, ScenarioChange } from "../../record/scenario";
import { applyChange, reopen } from "../apply-change";
import type { Choices } from "../choices";
import { readSlotTable } from "../read-slots";
import type { WriteTask } from "../task";
import { stateWithChoices } from "../write-standalone";
import { applyWhole, BASELINE, scenariosStudy } from "./evaluate-scenario";

/** Names are the same whatever their case. */
export function savedAs(scenarios: Scenario[], name: string): Scenario | undefined {
  return scenarios.find((it) => keyOf(it.name) === keyOf(name));
}

/** Refuses a scenario that could not be compared with the others. */
function checkScenario(opened: Opened, choices: Choices, scenario: Scenario): void {
  if (savedAs([BASELINE], scenario.name)) {
    throw refusal("scenario", `${BASELINE.name} stands for the workbook without changes. Choose another name.`);
  }
  const reading = readSlotTable(opened, choices);
  applyWhole(reading, choices.settings, scenario);
  // Some picks are refused only by the procedure itself, such as too few where they are required.
  if (hasTimes(reading) && scenario.changes.some(({ kind }) => kind === "picks")) {
    carryOut(scenariosStudy(reading, choices.settings, [scenario], { runs: 1 }));
  }
}

/**
 * Saves changes under a name, in place of any scenario that has it. With no changes given, it deletes that scenario.
 * A scenario is a change to the user's choices, so those are saved with it. The results in the workbook stay as they are.
 */
export async function saveScenario(task: WriteTask, name: string, changes?: ScenarioChange[]): Promise<void> {
  const { choices } = task;
  const opened = await reopen(task);
  const scenario = changes && { name, changes };
  if (scenario) checkScenario(opened, choices, scenario);
  const others = opened.state.scenarios.filter((saved) => !savedAs([saved], name));
  const state = { ...stateWithChoices(opened, choices), scenarios: scenario ? [...others, scenario] : others };
  await applyChange(task, opened, { steps: [], state });
}
