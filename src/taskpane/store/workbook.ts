import { asInputError, mapValues, withoutUndefined, type CellRef, type Job, type Problem } from "../../common";
import { notingWarnings } from "../../hosts/host";
import { openWorkbook } from "../../use-cases/open-workbook";
import { verify } from "../../use-cases/share/verify";
import type { ReadTask, WriteTask } from "../../use-cases/task";
import { perform, type Work } from "./activity";
import type { Edits, PaneState, PaneStore } from "./state";
import { selectChoices } from "./subject";

// Keeps the pane's picture of the workbook in step with the workbook itself.

/** How long the workbook must be left alone before it is read again in the background. */
const QUIET_MS = 400;

/** The workbook has changed since the read that the pane shows began. */
export function hasUnreadChanges({ changedAt, readAt }: PaneState): boolean {
  return changedAt > readAt;
}

function tick(store: PaneStore): number {
  store.setState(({ clock }) => ({ clock: clock + 1 }));
  return store.getState().clock;
}

/** Reads the workbook and verifies its run. What it finds is shown, unless a later read has ended first. */
export async function readWorkbookAnew(store: PaneStore, job?: Job): Promise<void> {
  const { host, calculate } = store.getState();
  const readAt = tick(store);
  let seen: PaneState["seen"];
  try {
    const opened = await openWorkbook(host, job);
    seen = { opened, verification: await verify({ opened, calculate, job }) };
  } catch (error) {
    job?.signal?.throwIfAborted();
    seen = { error: asInputError(error) };
  }
  if (readAt > store.getState().readAt) store.setState({ seen, readAt });
}

export function readAgain(store: PaneStore): Promise<void> {
  return perform(store, "Reading the workbook", (job) => readWorkbookAnew(store, job));
}

/** Reads the workbook now, and again whenever it has changed. It gives a function that stops this. */
export function followWorkbook(store: PaneStore): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const readIfChanged = (): void => {
    const state = store.getState();
    if (hasUnreadChanges(state) && !state.isWriting) void readWorkbookAnew(store);
  };
  const stops = [
    () => clearTimeout(timer),
    store.getState().host.onChange(
      () => store.setState({ changedAt: tick(store) }),
      (error) => store.setState({ watchFailure: error instanceof Error ? error.message : String(error) }),
    ),
    store.subscribe((state, before) => {
      if (state.changedAt === before.changedAt && state.isWriting === before.isWriting) return;
      clearTimeout(timer);
      timer = setTimeout(readIfChanged, QUIET_MS);
    }),
  ];
  void readAgain(store);
  return () => stops.forEach((stop) => stop());
}

/** A task on the workbook as it is now, along with the state of the pane that it was made from. */
export type Current = ReadTask & { state: PaneState };

export function currentOf(state: PaneState, job: Job): Current {
  if (!state.seen.opened) throw state.seen.error;
  return { state, opened: state.seen.opened, choices: selectChoices(state), calculate: state.calculate, job };
}

/** Reads the workbook whatever we know of it. Excel does not report every change, so whatever vouches for a run starts here. */
export async function readNow(store: PaneStore, job: Job): Promise<Current> {
  await readWorkbookAnew(store, job);
  return currentOf(store.getState(), job);
}

/** Does work on the workbook as it is now. It is read again first, unless we know that it has not changed. */
export function performOnCurrent(store: PaneStore, text: string, work: Work<Current>): Promise<void> {
  return perform(store, text, async (job) => {
    const state = store.getState();
    const isKnown = state.seen.opened && state.watchFailure === undefined && !hasUnreadChanges(state);
    return work(isKnown ? currentOf(state, job) : await readNow(store, job));
  });
}

/** Does work that changes the workbook, and then reads the workbook again, even if the work failed. */
export async function performWrite(store: PaneStore, text: string, work: Work<WriteTask>): Promise<void> {
  const warnings: Problem[] = [];
  await perform(store, text, async (job) => {
    const before = store.getState();
    const host = notingWarnings(before.host, warnings);
    store.setState({ isWriting: true });
    try {
      return await work({ host, choices: selectChoices(before), calculate: before.calculate, job });
    } finally {
      await readWorkbookAnew(store, { progress: job.progress });
      store.setState({ isWriting: false });
    }
  });
  const { outcome } = store.getState();
  if (warnings.length > 0 && !outcome?.failure)
    store.setState({ outcome: { message: "Written.", ...outcome, warnings } });
}

/** The same for a write that saves the user's choices. Once it has succeeded, only the edits made meanwhile remain edits. */
export async function performSave(store: PaneStore, text: string, work: Work<WriteTask>): Promise<void> {
  const saved = store.getState().edits;
  let isSaved = false;
  await performWrite(store, text, async (task) => {
    const message = await work(task);
    isSaved = true;
    return message;
  });
  if (isSaved) store.setState(({ edits }) => ({ edits: editsSince(saved, edits) }));
}

function editsSince(saved: Edits, now: Edits): Edits {
  const changed = <Text extends Record<string, string | undefined>>(then: Text, text: Text): Text =>
    withoutUndefined(mapValues(text, (value, name) => (value === then[name] ? undefined : value))) as Text;
  return {
    mapping: now.mapping === saved.mapping ? {} : now.mapping,
    settings: changed(saved.settings, now.settings),
    assumptions: changed(saved.assumptions, now.assumptions),
  };
}

/** Shows a cell to the user. This may fail while other work is under way, and leaves that work alone. */
export async function selectCell(store: PaneStore, cell: CellRef): Promise<void> {
  try {
    await store.getState().host.select(cell);
  } catch (error) {
    store.setState({ outcome: { failure: asInputError(error) } });
  }
}
