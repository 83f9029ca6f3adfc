import type { Problem } from "../common/problem";
import type { Host } from "../hosts/host";
import type { Job } from "../common/job";
import type { Report } from "../workbook/sheets/report";
import type { Scenario } from "../workbook/formats/state";
import { dependents, planRemoval } from "../workbook/plans/removal";
import { stateSteps } from "../workbook/plans/results";
import { writeSheet } from "../workbook/plans/sheets";
import type { Request } from "./allocate";
import { isListUntouched } from "./list-sheet";
import { mappingFor, open, type Opened } from "./open";

/** Writes a sheet that stands apart from the run, such as `Odds` or `Scenarios`. */
export async function writeReport(host: Host, report: Report, job?: Job): Promise<void> {
  const step = writeSheet((await open(host, job)).workbook, report);
  await host.apply({ steps: [step], show: step.name }, job);
}

/** A scenario is a change to the pane's settings and mapping, so the user's edits to those are saved with it. */
export async function changeScenarios(
  host: Host,
  { mapping, settings }: Request,
  change: (saved: Scenario[]) => Scenario[],
  job?: Job,
): Promise<void> {
  const opened = await open(host, job);
  const { workbook, state } = opened;
  const changes = {
    mapping: mappingFor(opened, mapping),
    since: { ...state.since, ...settings },
    scenarios: change(state.scenarios),
  };
  await host.apply({ steps: stateSteps(workbook, { ...state, ...changes }) }, job);
}

/** What of the user's would break if the results were removed. */
export function removalWarnings({ workbook, state }: Opened): Problem[] {
  return dependents(workbook, !isListUntouched(workbook, state));
}

export async function removeResults(host: Host, job?: Job): Promise<void> {
  const { workbook, state } = await open(host, job);
  await host.apply(planRemoval(workbook, !isListUntouched(workbook, state)), job);
}
