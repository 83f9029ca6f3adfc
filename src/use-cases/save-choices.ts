import { applyChange } from "./apply-change";
import { remembering } from "./choices";
import { openWorkbook } from "./open-workbook";
import type { WriteTask } from "./task";

/** Stores the task's settings, seed and assumptions in the workbook, and writes no result. */
export async function saveChoices(task: WriteTask): Promise<void> {
  const opened = await openWorkbook(task.host, task.job);
  await applyChange(task, opened, { steps: [], state: remembering(opened, task.choices) });
}
