import { throwIfAny, type Problem } from "../common";
import { dependents, pivotsAndSlicersOnOurs } from "../writing/dependents";
import type { Plan } from "../spreadsheet/plan";
import { planRemoval } from "../writing/removal";
import { typingAtRisk } from "./at-risk";
import { isListUntouched } from "./list-sheet";
import { openWorkbook, type Opened } from "./open-workbook";
import type { ReadTask, WriteTask } from "./task";

/** What of the user's would break or be lost if the results were removed. It refuses where a pivot table or slicer would. */
export async function removalWarnings(task: ReadTask): Promise<Problem[]> {
  const { steps } = checkedRemoval(task.opened);
  return [...dependents(task.opened.workbook, keepsList(task.opened)), ...(await typingAtRisk(task, steps))];
}

export async function removeResults({ host, job }: WriteTask): Promise<void> {
  await host.apply(checkedRemoval(await openWorkbook(host, job)), job);
}

/** The list that we made from a grid is the user's once they have edited it. */
function keepsList({ workbook, state }: Opened): boolean {
  return !isListUntouched(workbook, state);
}

function checkedRemoval(opened: Opened): Plan {
  throwIfAny(pivotsAndSlicersOnOurs(opened.workbook, keepsList(opened)));
  return planRemoval(opened, keepsList(opened));
}
