import { mapValues, withoutUndefined, type Problem, type ProblemCode } from "../../common";
import { notingWarnings } from "../../hosts/host";
import { NeedsConsent } from "../../use-cases/before-writing";
import type { WriteTask } from "../../use-cases/task";
import type { Loss } from "../../writing/losses";
import { dismissOutcome, perform, type Work } from "./activity";
import type { Edits, PaneStore } from "./state";
import { selectChoices, selectReading } from "./subject";
import { performOnCurrent, readWorkbookAnew, type Current } from "./workbook";

/** Does work that changes the workbook, and then reads the workbook again, even if the work failed. */
export function performWrite(store: PaneStore, text: string, work: Work<WriteTask>): Promise<void> {
  return write(store, { text, work, savesChoices: false, agreed: [] });
}

/** The same for a write that saves the user's choices. Once it has succeeded, only the edits made meanwhile remain edits. */
export function performSave(store: PaneStore, text: string, work: Work<WriteTask>): Promise<void> {
  return write(store, { text, work, savesChoices: true, agreed: [] });
}

/** Makes a file that names slots. Any made ids are first written beside their rows, so that they keep their meaning. */
export function performExport(store: PaneStore, work: Work<Current>): Promise<void> {
  const makeFile = (): Promise<void> => performOnCurrent(store, "Making the file", work);
  if (!selectReading(store.getState())?.value?.hasUnwrittenIds) return makeFile();
  const writeIds: Work<WriteTask> = async (task) => {
    const { writeMadeIds } = await import("../../use-cases/write-made-ids");
    await writeMadeIds(task);
  };
  return write(store, {
    text: "Writing the slots' ids",
    work: writeIds,
    savesChoices: false,
    agreed: [],
    afterwards: makeFile,
  });
}

interface Write {
  text: string;
  work: Work<WriteTask>;
  savesChoices: boolean;
  /** The keys of what the user has agreed to lose. */
  agreed: string[];
  /** What the write is a first step to. It follows once the write has succeeded, at once or after the user's yes. */
  afterwards?(): Promise<void>;
}

async function write(store: PaneStore, asked: Write): Promise<void> {
  const before = store.getState();
  const warnings: Problem[] = [];
  const consents = (losses: Loss[]): boolean => losses.every(({ key }) => asked.agreed.includes(key));
  await perform(store, asked.text, async (job) => {
    let isSaved = false;
    store.setState({ isWriting: true });
    try {
      const message = await asked.work({
        host: notingWarnings(before.host, warnings),
        choices: selectChoices(before),
        calculate: before.calculate,
        job,
        consents,
      });
      isSaved = asked.savesChoices;
      return message;
    } finally {
      await readWorkbookAnew(store, { progress: job.progress });
      store.setState(({ edits }) => ({ isWriting: false, edits: isSaved ? editsSince(before.edits, edits) : edits }));
    }
  });
  const { outcome } = store.getState();
  const failure = outcome?.failure;
  if (warnings.length > 0 && !failure) store.setState({ outcome: { message: "Written.", ...outcome, warnings } });
  if (!failure && !outcome?.cancelled) await asked.afterwards?.();
  if (!(failure instanceof NeedsConsent)) return;
  const { edits } = store.getState();
  const again = { ...asked, agreed: [...asked.agreed, ...(failure as NeedsConsent).losses.map(({ key }) => key)] };
  // The offer is for this write as it was asked for, so it ends with the next edit.
  const goOn = async (): Promise<void> =>
    store.getState().edits === edits ? write(store, again) : dismissOutcome(store);
  const label = failure.problems.map(({ code }) => YES_LABELS[code]).find(Boolean) ?? "Write over it";
  store.setState({ outcome: { failure, agree: { label, goOn } } });
}

const YES_LABELS: Partial<Record<ProblemCode, string>> = {
  removal: "Remove them",
  "draw-replaced": "Replace the draw",
  "draw-disabled": "Go on",
  "reverted-slot": "It is a sale at auction",
  checklist: "Change the date and write",
};

function editsSince(saved: Edits, now: Edits): Edits {
  const changed = <Text extends Record<string, string | undefined>>(then: Text, text: Text): Text =>
    withoutUndefined(mapValues(text, (value, name) => (value === then[name] ? undefined : value))) as Text;
  return {
    answers: now.answers === saved.answers ? {} : now.answers,
    given: now.given.filter((answer) => !saved.given.includes(answer)),
    settings: changed(saved.settings, now.settings),
    assumptions: changed(saved.assumptions, now.assumptions),
    title: now.title === saved.title ? undefined : now.title,
  };
}
