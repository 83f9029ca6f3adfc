import { differencesOn } from "../sharing/verify/sheet-differences";
import { ownSheet } from "../markers/markers";
import { digestOfSheet } from "../writing/typed-cells";
import { formulasOnMovedCells } from "../writing/moved-cells";
import type { Step } from "../spreadsheet/plan";
import type { Change } from "../writing/results";
import { planSheets, writeOurSheet } from "../writing/sheets";
import { sheetsOfState, type SheetInRole } from "../sheets/registry";
import { stateSheet } from "../sheets/state-sheet";
import { picksAtRisk, roleOfStep, typingAtRisk, WITHOUT_DIGEST } from "./at-risk";
import { NeedsConsent } from "./before-writing";
import type { Opened } from "./open-workbook";
import type { WriteTask } from "./task";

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
  const outdated = sheetsOfState(state).filter((it) => !isUpToDate(it));
  const steps = [...plan.steps, ...planSheets(workbook, outdated)];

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
  const atRisk = [
    ...(await typingAtRisk({ ...task, opened }, steps)),
    ...formulasOnMovedCells(opened.workbook, steps),
    ...picksAtRisk(opened, steps),
  ];
  if (atRisk.length > 0 && !task.consents?.(atRisk)) throw new NeedsConsent(atRisk);
}
