import { cellName, listOf, type CellRef, type Problem } from "../common";
import { valueAt, type Sheet } from "../spreadsheet/cells";
import { settingCells } from "../record/read-run";
import { markedSheet, ownSheet, sheetMarker } from "../markers/markers";
import { digestOfSheet, notWrittenAgain, typedCells } from "../writing/typed-cells";
import { findOurCells, theirCellsInOurColumns } from "../writing/written-cells";
import type { Step, WriteSheet } from "../spreadsheet/plan";
import { OUR_SHEETS, SHEET_ROLES, sheetsOfState, type SheetRole } from "../sheets/registry";
import { INCOMPLETE } from "../sheets/run";
import type { BuiltSheet } from "../sheets/sheet-builder";
import { quoted } from "../reading/cells/values";
import { lostOnWhatIf } from "../sheets/what-if/entries";
import { lostOnCarriers } from "../writing/plan-what-if";
import type { Opened } from "./open-workbook";
import { verify } from "./share/verify";
import type { ReadTask } from "./task";

// What of the user's a plan would destroy on our own sheets, so that it can be named beforehand.

/** Our hidden sheets are no place for typing. The list sheet is input, and only its columns of ours are looked at. */
export const WITHOUT_DIGEST: SheetRole[] = ["input", "fixed", "state", "list"];

/** The role of the sheet that a step writes or deletes. */
export function roleOfStep(step: Step): SheetRole | undefined {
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

/** Picks that were recorded on our list sheet go with it when it is made again, which no one would expect of a form. */
export function picksAtRisk(opened: Opened, steps: Step[]): Problem[] {
  const list = ownSheet(opened.workbook, "list");
  if (!list || !steps.some((step) => roleOfStep(step) === "list")) return [];
  const withPicks = [...findOurCells(opened, list).values()].filter(({ values }) => "pick" in values);
  if (withPicks.length === 0) return [];
  const carriers = listOf([...new Set(withPicks.map(({ carrier }) => carrier))]);
  const message = `The picks recorded for ${carriers} would be lost, since ${list.name} is made again from your table, which has changed. Undo that change, or record them again afterwards.`;
  return [{ code: "picks-on-list", message }];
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
