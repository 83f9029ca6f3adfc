import { cellName, describeCell, InputError, listOf, type CellRef, type Problem } from "../common";
import type { Sheet } from "../workbook/cells";
import { ownSheet, sheetMarker } from "../workbook/marks";
import { digestOfSheet, isWrittenAgain, typedCells } from "../workbook/ownership/typed-cells";
import type { Step } from "../workbook/plans/plan";
import type { Change } from "../workbook/plans/results";
import { planSheets, writeOurSheet } from "../workbook/plans/sheets";
import { SHEET_ROLES, sheetsOfState, type SheetInRole, type SheetRole } from "../workbook/sheets/registry";
import type { BuiltSheet } from "../workbook/sheets/sheet-builder";
import { stateSheet } from "../workbook/sheets/state-sheet";
import { quoted } from "../workbook/slot-table/cells/values";
import type { Opened } from "./open-workbook";
import { verify } from "./share/verify";
import type { ReadTask, WriteTask } from "./task";

/** A change that is held back until the user agrees to lose what they typed on our sheets. */
export class NeedsConsent extends InputError {}

/**
 * Carries out a plan and stores the state. Every change to our sheets and columns goes through here, so that the state
 * always records what we wrote, and nothing that the user typed on our sheets is destroyed without their consent.
 */
export async function applyChange(task: WriteTask, opened: Opened, { state, ...plan }: Change): Promise<void> {
  const { workbook } = opened;
  const before = opened.state.writtenSheets ?? {};
  const isUpToDate = ({ role, content }: SheetInRole): boolean =>
    !content || !!content.hidden || (!!ownSheet(workbook, role) && before[role] === digestOfSheet(content.rows));
  const steps = [
    ...plan.steps,
    ...planSheets(
      workbook,
      sheetsOfState(state).filter((it) => !isUpToDate(it)),
    ),
  ];

  const atRisk = await typingAtRisk({ ...task, opened }, steps);
  if (atRisk.length > 0 && !task.consents?.(atRisk)) throw new NeedsConsent(atRisk);

  const digests = steps.flatMap((step) => {
    const role = roleOfStep(step);
    return role && step.kind === "writeSheet" && !step.hidden ? [[role, digestOfSheet(step.rows)]] : [];
  });
  const recorded = { ...state, writtenSheets: { ...before, ...Object.fromEntries(digests) } };
  await task.host.apply(
    { ...plan, steps: [...steps, writeOurSheet(workbook, "state", stateSheet(recorded))] },
    task.job,
  );
}

/** The role of the sheet that a step writes or deletes. Our list sheet is input, and has a guard of its own. */
function roleOfStep(step: Step): SheetRole | undefined {
  const marker = step.kind === "writeSheet" || step.kind === "deleteSheet" ? step.marker : undefined;
  return SHEET_ROLES.find((role) => role !== "list" && sheetMarker(role) === marker);
}

/** A problem for each sheet of ours on which these steps would destroy something that the user typed. */
export async function typingAtRisk(task: ReadTask, steps: Step[]): Promise<Problem[]> {
  const { workbook, state, run } = task.opened;
  // After a write that broke off, our sheets are newer than their digests. The user has agreed to that write already.
  if (run && !run.complete) return [];
  const touched = steps.flatMap((step) => {
    const role = roleOfStep(step);
    const sheet = role && ownSheet(workbook, role);
    return sheet && !sheet.hidden ? { role, sheet, rows: step.kind === "writeSheet" ? step.rows : [] } : [];
  });
  const needsRebuilding = touched.some(({ role }) => !state.writtenSheets?.[role]);
  const rebuilt = (needsRebuilding && (await verify(task))?.sheets) || [];
  // Settings on Run are there to be edited, and its status is set after the sheet is written.
  const exempt = run ? [run.status, ...Object.values(run.cells)].map(describeCell) : [];

  return touched.flatMap(({ role, sheet, rows }) => {
    const [digest, content] = [state.writtenSheets?.[role], rebuilt.find((it) => it.role === role)?.content];
    const typed = digest ? typedCells(sheet, digest) : content ? typedWithoutRecord(sheet, content) : [];
    const lost = typed.filter((cell) => !exempt.includes(describeCell(cell)) && !isWrittenAgain(sheet, cell, rows));
    if (lost.length === 0) return [];
    const names = lost.map(({ row, column }) => `${cellName(row, column)} (${quoted(sheet.rows[row][column])})`);
    return {
      code: "typed-on-ours",
      cell: lost[0],
      message: `What was typed on ${sheet.name} would be lost: ${listOf(names)}. To keep it, move it or rename the sheet.`,
    };
  });
}

/** An earlier format kept no digests, so the sheet is held against what Verify expects. Its notes and versions have changed since. */
function typedWithoutRecord(sheet: Sheet, expected: BuiltSheet): CellRef[] {
  const firstFigure = sheet.rows.findIndex((cells) => cells?.slice(1).some(Boolean));
  const isWording = ({ row, column }: CellRef): boolean =>
    expected.freeNotes === "below" ? column < 4 : column === 0 && row < firstFigure;
  return typedCells(sheet, digestOfSheet(expected.rows)).filter((cell) => !isWording(cell));
}
