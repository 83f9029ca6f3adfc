import type { Job } from "../common";
import type { Host } from "../hosts/host";
import type { Opened } from "../record/opened";
import type { Loss } from "../writing/losses";
import type { Calculator } from "./calculations";
import type { Choices } from "./choices";

/** What every use case is given first. The pane and the command line each make one for whatever the user asks. */
interface Task {
  choices: Choices;
  calculate: Calculator;
  job?: Job;
}

/** The task of a use case that only looks at the workbook, as it was last read. */
export type ReadTask = Task & { opened: Opened };

/** The task of a use case that changes the workbook. Such a use case reads the workbook again itself. */
export interface WriteTask extends Task {
  host: Host;
  /** Says whether the user agrees to lose these things. If absent, they do not. */
  consents?(losses: Loss[]): boolean;
}
