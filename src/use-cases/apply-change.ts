import { cellName, InputError, listOf, type CellRef, type Problem } from "../common";
import { differencesOn } from "../sharing/verify/sheet-differences";
import { valueAt, type Sheet } from "../workbook/cells";
import { settingCells } from "../workbook/formats/read-run";
import { markedSheet, ownSheet, sheetMarker } from "../workbook/marks";
import { digestOfSheet, notWrittenAgain, typedCells } from "../workbook/ownership/typed-cells";
import { theirCellsInOurColumns } from "../workbook/ownership/written-cells";
import { formulasOnMovedCells } from "../workbook/plans/moved-cells";
import type { Step, WriteSheet } from "../workbook/plans/plan";
import type { Change } from "../workbook/plans/results";
import { planSheets, writeOurSheet } from "../workbook/plans/sheets";
import { OUR_SHEETS, SHEET_ROLES, sheetsOfState, type SheetInRole, type SheetRole } from "../workbook/sheets/registry";
import { INCOMPLETE } from "../workbook/sheets/run";
import type { BuiltSheet } from "../workbook/sheets/sheet-builder";
import { stateSheet } from "../workbook/sheets/state-sheet";
import { quoted } from "../workbook/slot-table/cells/values";
import { lostOnWhatIf } from "../workbook/what-if/entries";
import { lostOnCarriers } from "../workbook/what-if/plan-what-if";
import type { Opened } from "./open-workbook";
import { verify } from "./share/verify";
import type { ReadTask, WriteTask } from "./task";

/** A change that is held back until the user agrees to lose what they typed on our sheets, or to mend formulas. */
export class NeedsConsent extends InputError {}

/**
 * Carries out a plan and stores the state. Every change to our sheets and columns goes through here, so that the state
 * always records what we wrote, and nothing that the user typed on our sheets is destroyed without their consent.
 */
export async function applyChange(task: WriteTask, opened: Opened, { state, ...plan }: Change): Promise<void> {
  const { workbook } = opened;
  const before = opened.state.writtenSheets ?? {};
  // A sheet that shows the state is left alone, with any notes beside it, while it still says what it should.
  const isUpToDate = ({ role, content }: SheetInRole): boolean => {
    if (!content || content.hidden) return true;
    const sheet = ownSheet(workbook, role);
    return !!sheet && before[role] === digestOfSheet(content.rows) && differencesOn(sheet, content).length === 0;
  };
  const steps = [
    ...plan.steps,
    ...planSheets(
      workbook,
      sheetsOfState(state).filter((it) => !isUpToDate(it)),
    ),
  ];

  await askConsent(task, opened, steps);

  const digests = steps.flatMap((step) => {
    const role = roleOfStep(step);
    const hasDigest = role && step.kind === "writeSheet" && !WITHOUT_DIGEST.includes(role);
    return hasDigest ? [[role, digestOfSheet(step.rows)]] : [];
  });
  const recorded = { ...state, writtenSheets: { ...before, ...Object.fromEntries(digests) } };
  await task.host.apply(
    { ...plan, steps: [...steps, writeOurSheet(workbook, "state", stateSheet(recorded))] },
    task.job,
  );
}

/** Goes on only if these steps destroy nothing that the user typed, or the user agrees to that. */
export async function askConsent(task: WriteTask, opened: Opened, steps: Step[]): Promise<void> {
  const atRisk = [...(await typingAtRisk({ ...task, opened }, steps)), ...formulasOnMovedCells(opened.workbook, steps)];
  if (atRisk.length > 0 && !task.consents?.(atRisk)) throw new NeedsConsent(atRisk);
}

/** Our hidden sheets are no place for typing. The list sheet is input, and only its columns of ours are looked at. */
const WITHOUT_DIGEST: SheetRole[] = ["input", "fixed", "state", "list"];

/** The role of the sheet that a step writes or deletes. */
function roleOfStep(step: Step): SheetRole | undefined {
  const marker = step.kind === "writeSheet" || step.kind === "deleteSheet" ? step.marker : undefined;
  return SHEET_ROLES.find((role) => sheetMarker(role) === marker);
}

/** A problem for each sheet of ours on which these steps would destroy something that the user typed. */
export async function typingAtRisk(task: ReadTask, steps: Step[]): Promise<Problem[]> {
  const { workbook, state, run } = task.opened;
  const touched = steps.flatMap((step) => {
    const role = roleOfStep(step);
    const sheet = role && ownSheet(workbook, role);
    return sheet ? { role, sheet, rows: step.kind === "writeSheet" ? step.rows : [] } : [];
  });
  const needsRebuilding = touched.some(({ role }) => !WITHOUT_DIGEST.includes(role) && !state.writtenSheets?.[role]);
  const rebuilt = needsRebuilding ? [...((await verify(task))?.sheets ?? []), ...sheetsOfState(state)] : [];

  const typedOn = (role: SheetRole, sheet: Sheet, next: WriteSheet["rows"]): CellRef[] => {
    if (role === "list") return theirCellsInOurColumns(task.opened, sheet);
    if (WITHOUT_DIGEST.includes(role)) return [];
    const [digest, content] = [state.writtenSheets?.[role], rebuilt.find((it) => it.role === role)?.content];
    if (!digest) return content ? typedWithoutRecord(sheet, content) : [];
    // Settings on Run are there to be edited, and its status is set after the sheet is written.
    const typed = typedCells(sheet, digest, role === "run" && run ? [run.status, ...settingCells(sheet)] : []);
    if (!hasBrokenOff(task.opened) || OUR_SHEETS[role].written === "on its own") return typed;
    // The write that broke off may have left this sheet newer than its digest. Only what stands beside it is surely typed.
    const width = next.reduce((most, cells) => Math.max(most, cells.length), 0) || Infinity;
    return typed.filter(({ column }) => column >= width);
  };

  return touched.flatMap(({ role, sheet, rows }) => {
    let lost = notWrittenAgain(sheet, typedOn(role, sheet, rows), rows);
    if (role === "whatIf") lost = lostOnWhatIf(sheet, lost, rows);
    if (role === "carriers") lost = lostOnCarriers(task.opened, lost, rows.length === 0);
    if (lost.length === 0) return [];
    const names = lost.map(({ row, column }) => `${cellName(row, column)} (${quoted(sheet.rows[row][column])})`);
    return {
      code: "typed-on-ours",
      cell: lost[0],
      message: `What was typed on ${sheet.name} would be lost: ${listOf(names)}. To keep it, move it or rename the sheet.`,
    };
  });
}

/** Whether the last write did not finish. A status in other words than ours was typed over after it did. */
function hasBrokenOff({ workbook, run }: Opened): boolean {
  if (!run || run.complete) return false;
  const status = valueAt(markedSheet(workbook, "run")!, run.status.row, run.status.column);
  return status === INCOMPLETE || status === "";
}

/** An earlier format kept no digests, so the sheet is held against what Verify expects. Its notes and versions have changed since. */
function typedWithoutRecord(sheet: Sheet, expected: BuiltSheet): CellRef[] {
  const firstFigure = sheet.rows.findIndex((cells) => cells?.slice(1, expected.widths.length).some(Boolean));
  const isWording = ({ row, column }: CellRef): boolean =>
    expected.freeNotes === "below" ? column < 4 : column === 0 && row < firstFigure;
  return typedCells(sheet, digestOfSheet(expected.rows)).filter((cell) => !isWording(cell));
}
