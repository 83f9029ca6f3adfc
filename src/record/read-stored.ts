import type { Workbook } from "../spreadsheet/cells";
import { describeLastWrite, upgradeCells } from "./formats/last-write";
import type { Opened } from "./opened";
import { readState } from "./read-state";
import { readRunSheet } from "./run-sheet";

/** A workbook with what it remembers, in today's form, whichever release saved it. */
export async function readStored(workbook: Workbook): Promise<Omit<Opened, "record">> {
  const [run, state] = [readRunSheet(workbook), readState(workbook)];
  return { workbook: upgradeCells(workbook), run, state, lastWrite: await describeLastWrite(workbook, state, run) };
}

export { upgradeCells };
