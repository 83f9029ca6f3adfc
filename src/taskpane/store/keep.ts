import type { SlotChange } from "../../analysis/changes";
import { summarizeChanges, typedDate } from "../../use-cases/holdings";
import type { PaneStore } from "./state";
import { editSettings } from "./subject";
import { performSave } from "./write";

const keeping = (): Promise<typeof import("../../use-cases/keep-draw")> => import("../../use-cases/keep-draw");

/** Records the changes that the pane shows, under a date as it was typed. */
export function keep(store: PaneStore, date: string, changes: SlotChange[]): Promise<void> {
  return performSave(store, "Recording the changes", async (task) => {
    const on = typedDate(date) ?? date;
    await (await keeping()).keepDraw(task, on, changes);
    store.setState({ preview: undefined });
    return `The draw is kept. Recorded on ${on}: ${summarizeChanges(changes) || "no change"}.`;
  });
}

export function takeBackRecording(store: PaneStore): Promise<void> {
  return performSave(store, "Taking it back", async (task) => {
    const { on } = await (await keeping()).undoKeep(task);
    return `The recording of ${on} is taken back. Your list is as it was.`;
  });
}

export function saveTitle(store: PaneStore): Promise<void> {
  return performSave(store, "Writing", async (task) => {
    await (await keeping()).amendDraw(task);
    return "The results now have this title. No slot or year has changed.";
  });
}

export function saveEffectiveDate(store: PaneStore, effectiveDate: string): Promise<void> {
  editSettings(store, { effectiveDate });
  return performSave(store, "Writing", async (task) => {
    await (await keeping()).amendDraw(task);
    return `The draw now has the effective date ${effectiveDate}. No slot or year has changed.`;
  });
}
