import type { SlotChange } from "../../analysis/changes";
import { typedDate } from "../../use-cases/holdings";
import type { PaneStore } from "./state";
import { performSave } from "./write";

/** Records the changes that the pane shows, under a date as it was typed. */
export function keep(store: PaneStore, date: string, changes: SlotChange[]): Promise<void> {
  return performSave(store, "Recording the changes", async (task) => {
    const { describeKept, keepDraw } = await import("../../use-cases/register/keep-draw");
    const kept = await keepDraw(task, typedDate(date) ?? date, changes);
    store.setState({ preview: undefined });
    return describeKept(kept);
  });
}

export function takeBackRecording(store: PaneStore): Promise<void> {
  return performSave(store, "Taking it back", async (task) => {
    const { undoRecording } = await import("../../use-cases/register/undo-recording");
    return undoRecording(task);
  });
}

export function saveTitle(store: PaneStore): Promise<void> {
  return performSave(store, "Writing", async (task) => {
    const { amendDraw } = await import("../../use-cases/register/amend-draw");
    await amendDraw(task);
    return "The results now have this title. No slot or year has changed.";
  });
}

export function saveEffectiveDate(store: PaneStore, effectiveDate: string): Promise<void> {
  return performSave(store, "Writing", async (task) => {
    const { amendDraw } = await import("../../use-cases/register/amend-draw");
    await amendDraw(task, effectiveDate);
    return `The draw now has the effective date ${effectiveDate}. No slot or year has changed.`;
  });
}
