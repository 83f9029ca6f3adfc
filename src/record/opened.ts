import type { Workbook } from "../spreadsheet/cells";
import type { LastWrite } from "./last-write";
import type { StoredRun } from "./run-sheet";
import type { RunRecord, State } from "./state";

/** A workbook as it was read, with what it remembers. */
export interface Opened {
  workbook: Workbook;
  state: State;
  lastWrite: LastWrite;

  /** What the sheet `Run` says now. */
  run?: StoredRun;
  /** The draw that the workbook holds. */
  record?: RunRecord;
}
