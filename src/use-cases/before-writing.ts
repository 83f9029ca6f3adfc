import type { Result } from "../analysis/input";
import { InputError } from "../common";
import { changeToDraw, type ChangeToDraw } from "../sharing/checklist/stages";
import { isMarker } from "../markers/markers";
import type { Opened } from "./open-workbook";

// What the pane needs to know before any write. It stands apart so that the code which writes can be loaded later.

/** What writing this result would do to the draw that the workbook's checklist has made, if anything. */
export function effectOnDraw({ state }: Opened, { allocation }: Result): ChangeToDraw | undefined {
  return changeToDraw(state.checklist, allocation);
}

export { readinessToWrite } from "../writing/readiness";

/** Whether the workbook holds anything of ours to remove. */
export function holdsOurs({ workbook }: Pick<Opened, "workbook">): boolean {
  return workbook.names.some(({ name }) => isMarker(name));
}

/** A change that is held back until the user agrees to lose what they typed on our sheets, or to mend formulas. */
export class NeedsConsent extends InputError {}
