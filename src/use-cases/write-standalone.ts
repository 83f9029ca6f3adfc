import type { SheetRole } from "../markers/our-sheets";
import type { Opened } from "../record/opened";
import type { State } from "../record/state";
import type { PageLabel } from "../sheets/subject";
import type { BuiltSheet } from "../spreadsheet/sheet-builder";
import { writeOurSheet } from "../writing/sheets";
import { applyChange, reopen } from "./apply-change";
import type { Choices } from "./choices";
import { stateWithSavedChoices } from "./choices-in-force";
import { rememberingReading } from "./read-slots";
import type { WriteTask } from "./task";

/** The state with all of these choices in it, the answers on reading too, so that the workbook reopens to the same figures. */
export function stateWithChoicesAndRecipe(opened: Opened, choices: Choices): State {
  return rememberingReading(opened, stateWithSavedChoices(opened, choices), choices);
}

/**
 * Writes sheets that stand apart from the run, such as `Odds` or `Comparison`, and shows the first. Their figures come from
 * the user's choices, so those are stored with them.
 */
export async function writeStandaloneSheets(
  task: WriteTask,
  label: PageLabel,
  layOut: (opened: Opened) => Partial<Record<SheetRole, BuiltSheet>>,
): Promise<void> {
  const opened = await reopen(task);
  const sheets = Object.entries(layOut(opened)) as [SheetRole, BuiltSheet][];
  const steps = sheets.map(([role, content]) => writeOurSheet(opened.workbook, role, content));
  await applyChange(task, opened, {
    steps,
    label,
    show: steps[0].name,
    state: stateWithChoicesAndRecipe(opened, task.choices),
  });
}
