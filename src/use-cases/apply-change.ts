import { withoutUndefined } from "../common";
import { ownSheet } from "../markers/markers";
import { checklistSheet } from "../sheets/checklist-sheet";
import { digestOfSheet } from "../sheets/compare/digest";
import { differencesOn } from "../sheets/compare/sheet-differences";
import { stateSheet } from "../sheets/state-sheet";
import { labelOfDraw } from "../sheets/subject";
import type { Change } from "../writing/columns";
import { INSPECTED_SHEETS, isOfRecord, lossesIn, roleOfStep, type Loss } from "../writing/losses";
import type { Owned } from "../writing/our-cells";
import { writeOurSheet } from "../writing/sheets";
import { withSummary } from "../writing/summary";
import { NeedsConsent } from "./before-writing";
import { drawnFrom } from "./drawn-from";
import { openWorkbook } from "./open-workbook";
import type { WriteTask } from "./task";

/** Reads the workbook as it is at the moment of a write, since rows may have moved and cells been typed in. */
export async function reopen(task: WriteTask): Promise<Owned> {
  const opened = await openWorkbook(task.host, task.job, { inspected: INSPECTED_SHEETS });
  return { ...opened, drawn: opened.record && (await drawnFrom(task, opened.record)).value };
}

/** Goes on only if there is nothing to lose, or the user agrees to lose it. */
export function askConsent(task: WriteTask, losses: Loss[]): void {
  if (losses.length > 0 && !task.consents?.(losses)) throw new NeedsConsent(losses);
}

/**
 * Carries out a plan and stores the state. Every change to our sheets and columns goes through here, so that nothing of
 * the user's is destroyed without their consent. `alsoLost` is what the caller knows to be lost besides.
 */
export async function applyChange(task: WriteTask, owned: Owned, change: Change, alsoLost: Loss[] = []): Promise<void> {
  const { workbook } = owned;
  // The checklist's sheet is left alone, with any notes beside it, while it still says what it should.
  const [sheet, content] = [
    ownSheet(workbook, "checklist"),
    change.state.checklist && checklistSheet(change.state.checklist),
  ];
  const isUpToDate = !!sheet && !!content && differencesOn(sheet, content).length === 0;
  const ofChecklist = isUpToDate || !content ? [] : [writeOurSheet(workbook, "checklist", content)];
  const {
    steps,
    state,
    drawn = owned.drawn,
    label = drawn && labelOfDraw(drawn),
    ...plan
  } = withSummary(owned, {
    ...change,
    steps: [...change.steps, ...ofChecklist],
  });
  askConsent(task, [...alsoLost, ...lossesIn(owned, steps)]);

  const digests = steps.flatMap((step) => {
    const role = roleOfStep(step);
    return role ? [[role, step.kind === "writeSheet" && !isOfRecord(role) ? digestOfSheet(step.rows) : undefined]] : [];
  });
  const writtenSheets = withoutUndefined({ ...owned.state.writtenSheets, ...Object.fromEntries(digests) });
  const labelled = steps.map((step) => (step.kind === "writeSheet" ? { ...label, ...step } : step));
  const stored = writeOurSheet(workbook, "state", stateSheet({ ...state, writtenSheets }));
  await task.host.apply({ ...plan, steps: [...labelled, stored] }, task.job);
}
