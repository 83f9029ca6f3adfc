import { orProblems, type Job } from "../common";
import { FileHost } from "../hosts/file/file-host";
import type { SheetRole } from "../markers/our-sheets";
import type { Opened } from "../record/opened";
import type { State } from "../record/state";
import { fileNames } from "../sharing/file-names";
import type { Workbook } from "../spreadsheet/cells";
import type { WriteSheet } from "../spreadsheet/plan";
import type { BuiltSheet } from "../spreadsheet/sheet-builder";
import { writeOurSheet } from "../writing/sheets";
import { applyChange, reopen } from "./apply-change";
import type { Choices } from "./choices";
import { stateWithSavedChoices } from "./choices-in-force";
import type { NamedFile } from "./open-file";
import { makeFiles } from "./share/make-files";
import { readSlotTable, stateWithMapping } from "./read-slots";
import type { WriteTask } from "./task";

/** The state with all of these choices in it, the answers on reading too, so that the workbook reopens to the same figures. */
export function stateWithChoicesAndMapping(opened: Opened, choices: Choices): State {
  const state = stateWithSavedChoices(opened, choices);
  const reading = orProblems(() => readSlotTable(opened, choices)).value;
  return reading ? stateWithMapping(state, reading) : state;
}

/** Sheets that stand apart from the run, such as `Odds` or `Comparison`, each with its page's header and footer. */
export type StandaloneSheets = Partial<Record<SheetRole, BuiltSheet>>;

function stepsFor(workbook: Workbook, sheets: StandaloneSheets): WriteSheet[] {
  return Object.entries(sheets).map(([role, content]) => writeOurSheet(workbook, role as SheetRole, content));
}

/** Writes them, and shows the first. Their figures come from the user's choices, so those are stored with them. */
export async function writeStandaloneSheets(
  task: WriteTask,
  layOut: (opened: Opened) => StandaloneSheets,
  { pages, mustKeep }: Pick<State, "pages" | "mustKeep"> = {},
): Promise<void> {
  const opened = await reopen(task);
  const steps = stepsFor(opened.workbook, layOut(opened));
  const state = {
    ...stateWithChoicesAndMapping(opened, task.choices),
    pages: { ...opened.state.pages, ...pages },
    mustKeep: mustKeep ?? opened.state.mustKeep,
  };
  await applyChange(task, opened, { steps, show: steps[0].name, state });
}

/** The same sheets as a workbook of their own, which holds nothing else. */
export async function makeStandaloneFile(name: string, sheets: StandaloneSheets, job?: Job): Promise<NamedFile> {
  const steps = stepsFor(await FileHost.blank().read(), sheets);
  const [file] = await makeFiles(fileNames([name]), () => ({ steps }), job);
  return file;
}
