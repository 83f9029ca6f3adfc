import type { Slot } from "../../engine/slot";
import type { SettingsText } from "../../settings/settings-text";
import { closePicks, drawStep1, enterSeed, fixSlots, goBack, NEW_CHECKLIST } from "../../sharing/checklist/stages";
import { STAGES, type Checklist } from "../../workbook/formats/state";
import { remembering, type Choices } from "../choices";
import { openWorkbook, type Opened } from "../open-workbook";
import { recordPicks } from "../picks/record-picks";
import { previewAllocation } from "../preview-allocation";
import { readSlotTable, timedSlots } from "../read-slots";
import type { WriteTask } from "../task";
import { rereadAndMakeList, writeResults } from "../write-results";

/** A step of the checklist that writes no results. */
export type ChecklistStep =
  | { to: "fix" }
  | { to: "draw Step 1"; seed: string }
  | { to: "close the picks"; mayAssume: boolean }
  | { to: "go back" };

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
  const under = { ...task, choices: choicesUnder(checklistOf(await openWorkbook(host, job)), choices) };
  const destination = await rereadAndMakeList(under);
  const before = checklistOf(destination);
  const checklist = after(step, before, timedSlots(destination.reading), choices.settings);
  const voided = before.answered.filter((carrier) => !checklist.answered.includes(carrier));
  const state = { ...remembering(destination, { ...choices, settings: checklist.settings }), checklist };
  await recordPicks(under, { ...destination, state }, new Map(voided.map((it) => [it, undefined])));
}

function after(step: ChecklistStep, checklist: Checklist, slots: Slot[], settings: SettingsText): Checklist {
  switch (step.to) {
    case "fix":
      return fixSlots(checklist, slots, settings);
    case "draw Step 1":
      return drawStep1(checklist, slots, step.seed);
    case "close the picks":
      return closePicks(checklist, slots, settings, step.mayAssume);
    case "go back":
      return goBack(checklist);
  }
}

/** How many of the checklist's stages are done. */
export function stagesDone({ stage }: Checklist): number {
  return STAGES.indexOf(stage);
}

/** What going back a stage would undo, as a sentence. */
export function costOfGoingBack(checklist: Checklist): string {
  return goBack(checklist, "If you go back").log.at(-1)!.text;
}

/** The last stage: the ordinary allocation, with the checklist's settings, this seed and the chosen effective date. */
export async function drawChecklist(task: WriteTask, seed: string): Promise<void> {
  const { host, choices, job } = task;
  const opened = await openWorkbook(host, job);
  const closed = checklistOf(opened);
  const slots = timedSlots(readSlotTable(opened, choicesUnder(closed, choices)));
  const checklist = enterSeed(closed, slots, { seed, effectiveDate: choices.settings.effectiveDate });
  const preview = await previewAllocation({ ...task, opened, choices: choicesUnder(checklist, choices) });
  await writeResults(task, preview, { audit: true, checklist });
}
