import { InputError, type Problem } from "../common";
import { isMarker } from "../markers/markers";
import type { Opened } from "../record/opened";
import type { Loss } from "../writing/losses";

// What the pane needs to know before any write. It stands apart so that the code which writes can be loaded later.

export { readinessToWrite } from "../writing/readiness";

/** A change that is held back until the user agrees to lose what it names. */
export class NeedsConsent<Named extends Problem = Loss> extends InputError {
  constructor(readonly losses: Named[]) {
    super(losses);
  }
}

/** Whether the workbook holds anything of ours to remove. */
export function holdsOurs({ workbook }: Pick<Opened, "workbook">): boolean {
  return workbook.names.some(({ name }) => isMarker(name));
}
