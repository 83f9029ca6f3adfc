import { describeKeptDraw } from "../../analysis/changes";
import { InputError, orProblems } from "../../common";
import type { Reading } from "../../slot-list/reading";
import { isKept, type Drawn } from "../../record/drawn";
import { readInputSheet } from "../../record/input";
import type { Opened } from "../../record/opened";
import { STAGES, type Checklist } from "../../record/state";
import { parseSettings, type SettingsText } from "../../settings/settings-text";
import { closePicks } from "../../sharing/checklist/close-picks";
import {
  allowsDraw,
  drawStep1,
  enterSeed,
  fixSlots,
  goBack,
  NEW_CHECKLIST,
  PICKS_CHANGED,
  SLOTS_CHANGED,
} from "../../sharing/checklist/stages";
import { inputDifferences } from "../../sharing/verify/input-differences";
import { inputSheet } from "../../sheets/input";
import { labelBeforeDraw } from "../../sheets/subject";
import { lossOf, type Loss } from "../../writing/losses";
import { writeOurSheet } from "../../writing/sheets";
import { applyChange } from "../apply-change";
import { subjectOf, type Choices } from "../choices";
import { stateWithSavedChoices } from "../choices-in-force";
import { prepareDestination, type Destination } from "../destination";
import { openWorkbook } from "../open-workbook";
import { planPicks } from "../picks/record-picks";
import { previewAllocation } from "../preview-allocation";
import { readSlotTable, timedSlots } from "../read-slots";
import type { WriteTask } from "../task";
import { writeResults } from "../write-results";

/** A step of the checklist that writes no results. */
export type ChecklistStep =
  { to: "fix" } | { to: "draw Step 1"; seed: string } | { to: "close the picks"; agreed: string[] } | { to: "go back" };

export function checklistOf({ state }: Opened): Checklist {
  return state.checklist ?? NEW_CHECKLIST;
}

/** The choices that the slots are read with. Once the checklist has fixed the settings, those hold. */
export function choicesUnder({ stage, settings }: Checklist, choices: Choices): Choices {
  return stage === "start" ? choices : { ...choices, settings };
}

/** Takes a step on the workbook as it is now. Picks from forms that the step makes void are cleared. */
export async function advanceChecklist(task: WriteTask, step: ChecklistStep): Promise<void> {
  const { host, choices, job } = task;
  const under = choicesUnder(checklistOf(await openWorkbook(host, job)), choices);
  const checklistAfter = (before: Destination): Checklist =>
    namingChangedCells(before, before.reading, () => after(step, before, choices.settings));
  const lossesNext = (before: Destination): Loss[] => keptDrawDisabled(before, checklistAfter(before));
  const destination = await prepareDestination({ ...task, choices: under }, { lossesNext });
  const { workbook, reading } = destination;
  const checklist = checklistAfter(destination);
  const voided = checklistOf(destination).answered.filter((carrier) => !checklist.answered.includes(carrier));
  const state = { ...stateWithSavedChoices(destination, { ...choices, settings: checklist.settings }), checklist };
  const cleared = voided.map((carrier) => ({ carrier }));
  const change = planPicks(destination, state, parseSettings(checklist.settings).groups, cleared);
  // A hidden copy of the slots and picks as they are now lets a later change to them be named by cell.
  const copy = step.to === "go back" ? [] : [writeOurSheet(workbook, "fixed", inputSheet(reading))];
  const label = labelBeforeDraw(subjectOf(destination, reading, choices), reading, parseSettings(under.settings));
  await applyChange(
    task,
    destination,
    { ...change, label, steps: [...change.steps, ...copy] },
    keptDrawDisabled(destination, checklist),
  );
}

/** While a checklist is under way, only its own draw verifies. So a step can take a kept draw out of use. */
function keptDrawDisabled({ state, drawn }: Destination, next: Checklist): Loss[] {
  if (!drawn || !isKept(drawn.record)) return [];
  if (!allowsDraw(state.checklist, drawn.allocation) || allowsDraw(next, drawn.allocation)) return [];
  const consequence =
    state.checklist?.stage === "drawn"
      ? "Going back voids it: it no longer verifies, and cannot be shared."
      : "While the checklist is under way, that draw does not verify and cannot be shared. The checklist's own draw then replaces it.";
  const message = `The workbook holds ${describeKeptDraw(drawn.record.recordings)}. ${consequence}`;
  return [lossOf({ code: "draw-disabled", message })];
}

function after(step: ChecklistStep, destination: Destination, settings: SettingsText): Checklist {
  const [checklist, slots] = [checklistOf(destination), timedSlots(destination.reading)];
  switch (step.to) {
    case "fix":
      return fixSlots(checklist, slots, settings);
    case "draw Step 1":
      return drawStep1(checklist, slots, step.seed);
    case "close the picks":
      return closePicks(destination.state, slots, settings, step.agreed);
    case "go back":
      return goBack(checklist);
  }
}

/** Does work that needs the slots as they were fixed, or the picks as they were closed. A refusal gains the cells that differ. */
export function namingChangedCells<T>({ workbook, state }: Opened, reading: Reading, work: () => T): T {
  const { value, error } = orProblems(work);
  if (!error) return value;
  const [{ code }] = error.problems;
  const copy = code === SLOTS_CHANGED || code === PICKS_CHANGED ? readInputSheet(workbook, "fixed") : undefined;
  const cells = copy
    ? inputDifferences(
        reading,
        copy,
        parseSettings(state.checklist!.settings),
        () => code === PICKS_CHANGED,
        "the checklist",
      )
    : [];
  throw new InputError([...error.problems, ...cells]);
}

/** How many of the checklist's stages are done. */
export function stagesDone({ stage }: Checklist): number {
  return STAGES.indexOf(stage);
}

/** What going back a stage would undo, as a sentence. */
export function costOfGoingBack(checklist: Checklist): string {
  return goBack(checklist, "If you go back").log.at(-1)!.text;
}

/** The last stage: the ordinary allocation, with the checklist's settings, this seed and the chosen effective date. It gives the draw that this replaced, if any. */
export async function drawChecklist(task: WriteTask, seed: string): Promise<Drawn | undefined> {
  const { host, choices, job } = task;
  const opened = await openWorkbook(host, job);
  const closed = checklistOf(opened);
  const reading = readSlotTable(opened, choicesUnder(closed, choices));
  const given = { seed, effectiveDate: choices.settings.effectiveDate };
  const checklist = namingChangedCells(opened, reading, () => enterSeed(closed, timedSlots(reading), given));
  const preview = await previewAllocation({ ...task, opened, choices: choicesUnder(checklist, choices) });
  return writeResults(task, preview, { audit: true, checklist });
}
