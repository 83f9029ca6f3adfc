import { plural } from "../../common";
import type { Subject } from "../../record/state";
import type { NamedFile } from "../../use-cases/open-file";
import { advanceChecklist, drawChecklist, type ChecklistStep } from "../../use-cases/share/advance-checklist";
import { importPickForms, makePickForms } from "../../use-cases/share/collect-picks";
import { makeCarrierZips } from "../../use-cases/share/make-carrier-zips";
import { makeCleanCopy } from "../../use-cases/share/make-clean-copy";
import { checkStatement, makeStatements, type StatementCheck } from "../../use-cases/share/make-statements";
import { noRun, type Verification } from "../../use-cases/share/verify";
import { sharedHeading } from "../../use-cases/share/title";
import { singleFileBytes } from "../single-file/bytes";
import { perform } from "./activity";
import { withReplacedDraw } from "./allocate";
import { unlessStale, type PaneState, type PaneStore } from "./state";
import { selectChoices } from "./subject";
import { hasUnreadChanges, readNow, type Current } from "./workbook";
import { performSave, performWrite } from "./write";

/** Statements and a clean copy go stale when this text changes. Reading or verifying again does not change it. */
function runKey(state: PaneState): string {
  const { opened, verification } = state.seen;
  const { record, checklist } = opened?.state ?? {};
  const { title } = selectChoices(state);
  return JSON.stringify([
    verification?.status,
    verification?.drawn?.allocation?.fingerprints,
    record,
    checklist,
    title,
  ]);
}

/** Pick forms go stale when this text changes. */
function formsKey(state: PaneState): string {
  const checklist = state.seen.opened?.state.checklist;
  return JSON.stringify([checklist?.slotsFingerprint, checklist?.settings.step1Seed, selectChoices(state).title]);
}

/** The words that will head the files on this subject. */
export function headingOfFiles(state: PaneState, subject: Subject): string {
  return sharedHeading({ opened: state.seen.opened!, choices: selectChoices(state) }, subject);
}

/** Each kind of file that can be sent to carriers: how it is made, and the key of what it is made from. */
const FILE_KINDS = {
  "Zips for the carriers": {
    key: runKey,
    make: async (task: Current) => makeCarrierZips(task, await singleFileBytes()),
  },
  Statements: { key: runKey, make: makeStatements },
  Allocation: { key: runKey, make: async (task: Current) => [await makeCleanCopy(task)] },
  "Pick forms": { key: formsKey, make: makePickForms },
};

export type FileKind = keyof typeof FILE_KINDS;

export function selectFiles(state: PaneState, kind: FileKind): NamedFile[] | undefined {
  return unlessStale(state.files[kind], FILE_KINDS[kind].key(state));
}

export function makeFilesToSend(store: PaneStore, kind: FileKind): Promise<void> {
  return perform(store, "Making the files", async (job) => {
    const current = await readNow(store, job);
    const made = { key: FILE_KINDS[kind].key(current.state), value: await FILE_KINDS[kind].make(current) };
    store.setState(({ files }) => ({ files: { ...files, [kind]: made } }));
    const ready = `${plural(made.value.length, "file is", "files are")} ready.`;
    if (kind !== "Zips for the carriers" || (await singleFileBytes())) return ready;
    return `${ready} This page cannot put itself into them, so send slot-allocator.html along.`;
  });
}

export function verifyNow(store: PaneStore): Promise<void> {
  return perform(store, "Verifying", async (job) => {
    const { seen, readAt } = (await readNow(store, job)).state;
    if (!seen.verification) throw noRun();
    store.setState({ verifiedAt: readAt });
  });
}

/** The verdict that the user asked for, until the workbook is changed or read again. */
export function selectVerdict(state: PaneState): Verification | undefined {
  return state.verifiedAt === state.readAt && !hasUnreadChanges(state) ? state.seen.verification : undefined;
}

const STEP_DONE: Record<ChecklistStep["to"], string> = {
  fix: "Fixed. Publish the fingerprint.",
  "draw Step 1": "Step 1 is drawn.",
  "close the picks": "The picks are closed. Publish the fingerprint.",
  "go back": "Went back a stage.",
};

export function takeStep(store: PaneStore, step: ChecklistStep): Promise<void> {
  return performSave(store, "Writing", async (task) => {
    await advanceChecklist(task, step);
    store.setState({ forms: [] });
    return STEP_DONE[step.to];
  });
}

export function drawAndWrite(store: PaneStore, seed: string): Promise<void> {
  return performSave(store, "Writing", async (task) => {
    return withReplacedDraw("Drawn, and written to the workbook.", await drawChecklist(task, seed));
  });
}

/** Imports forms that came back. With `isAgreed`, they were held back, and the user has said yes to them. */
export function importForms(store: PaneStore, load: () => Promise<NamedFile[]>, isAgreed: boolean): Promise<void> {
  return performWrite(store, "Importing the forms", async (task) => {
    const outcomes = await importPickForms(task, await load(), isAgreed);
    store.setState(({ forms }) => ({ forms: isAgreed ? [...forms, ...outcomes] : outcomes }));
  });
}

/** Holds a statement against the workbook's draw, and turns to its carrier. */
export function checkStatementFile(store: PaneStore, load: () => Promise<NamedFile>): Promise<void> {
  store.setState({ statementCheck: undefined });
  return perform(store, "Checking the statement", async (job) => {
    const current = await readNow(store, job);
    const { state } = current;
    // The verdict on the workbook stays, whatever file was chosen.
    store.setState({ verifiedAt: state.readAt });
    const value = await checkStatement(current, await load());
    store.setState({ statementCheck: { key: runKey(state), value }, carrier: value.carrier });
  });
}

export function selectStatementCheck(state: PaneState): StatementCheck | undefined {
  return unlessStale(state.statementCheck, runKey(state));
}
