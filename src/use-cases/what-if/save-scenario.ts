import type { Scenario } from "../../workbook/formats/state";
import { applyChange } from "../apply-change";
import { remembering } from "../choices";
import { openWorkbook } from "../open-workbook";
import { answersToKeep } from "../read-slots";
import type { WriteTask } from "../task";

/**
 * Saves a scenario under a name, in place of any that has it. With no scenario, it deletes the one of that name.
 * A scenario is a change to the user's choices, so those are saved with it. The results in the workbook stay as they are.
 */
export async function saveScenario(task: WriteTask, name: string, scenario?: Scenario): Promise<void> {
  const { host, choices, job } = task;
  const opened = await openWorkbook(host, job);
  const others = opened.state.scenarios.filter((saved) => saved.name !== name);
  const state = {
    ...remembering(opened, choices),
    mapping: answersToKeep(opened, choices),
    scenarios: scenario ? [...others, { ...scenario, name }] : others,
  };
  await applyChange(task, opened, { steps: [], state });
}
