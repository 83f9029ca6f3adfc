import type { Job } from "../common";
import type { Host } from "../hosts/host";
import { readRunSheet, type StoredRun } from "../record/read-run";
import { readState } from "../record/read-state";
import type { State } from "../record/state";
import { refuseCarriersFile } from "../sharing/received-files";
import { findStatement } from "../sharing/statement";
import type { Workbook } from "../spreadsheet/cells";

/** A workbook as it was read, with what it remembers. */
export interface Opened {
  workbook: Workbook;
  state: State;
  /** The format that the state was stored in. The sheets that show the state are of that format too. */
  stateFormat: number;
  run?: StoredRun;
}

/** Reads the workbook. One that needs a newer release is refused, and so are a damaged state, a statement and a pick form. */
export async function openWorkbook(host: Host, job?: Job): Promise<Opened> {
  return openedFrom(await host.read(job));
}

/** The same for a workbook that has been read already. */
export function openedFrom(workbook: Workbook): Opened {
  refuseCarriersFile(workbook);
  return { workbook, run: readRunSheet(workbook), ...readState(workbook) };
}

/** The seed of the draw that a workbook holds, if it holds one. */
export function storedSeed(workbook: Workbook): string | undefined {
  return readRunSheet(workbook)?.settings.seed;
}

export { findStatement };
