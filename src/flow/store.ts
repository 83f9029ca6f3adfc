import type { Problem } from "../engine/problem";
import type { Host } from "../hosts/host";
import type { Job } from "../hosts/job";
import type { Report } from "../workbook/sheets/report";
import type { Scenario } from "../workbook/state";
import { dependents, planRemoval } from "../workbook/write/removal";
import { stateSteps } from "../workbook/write/results";
import { writeSheet } from "../workbook/write/sheets";
import { isListUntouched } from "./list-sheet";
import { open, type Opened } from "./open";

/** Writes a sheet that stands apart from the run, such as `Odds` or `Scenarios`. */
export async function writeReport(host: Host, report: Report, job?: Job): Promise<void> {
  const step = writeSheet((await open(host, job)).workbook, report);
  await host.apply({ steps: [step], show: step.name }, job);
}

export async function changeScenarios(host: Host, change: (saved: Scenario[]) => Scenario[], job?: Job): Promise<void> {
  const { workbook, state } = await open(host, job);
  await host.apply({ steps: stateSteps(workbook, { ...state, scenarios: change(state.scenarios) }) }, job);
}

/** What of the user's would break if the results were removed. */
export function removalWarnings({ workbook, state }: Opened): Problem[] {
  return dependents(workbook, !isListUntouched(workbook, state));
}

export async function removeResults(host: Host, job?: Job): Promise<void> {
  const { workbook, state } = await open(host, job);
  await host.apply(planRemoval(workbook, !isListUntouched(workbook, state)), job);
}
