import type { Problem } from "../common";
import { isMarker } from "../workbook/marks";
import { dependents } from "../workbook/plans/dependents";
import { planRemoval } from "../workbook/plans/removal";
import { isListUntouched } from "./list-sheet";
import { openWorkbook, type Opened } from "./open-workbook";
import type { WriteTask } from "./task";

/** Whether the workbook holds anything of ours to remove. */
export function holdsOurs({ workbook }: Pick<Opened, "workbook">): boolean {
  return workbook.names.some(({ name }) => isMarker(name));
}

/** The user's formulas and names that would break if the results were removed. */
export function removalWarnings({ workbook, state }: Opened): Problem[] {
  return dependents(workbook, !isListUntouched(workbook, state));
}

export async function removeResults({ host, job }: WriteTask): Promise<void> {
  const { workbook, state } = await openWorkbook(host, job);
  await host.apply(planRemoval(workbook, !isListUntouched(workbook, state)), job);
}
