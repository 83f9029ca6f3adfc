import { asInputError, type CellRef, type Job } from "../../common";
import { openWorkbook } from "../../use-cases/open-workbook";
import { isCleanCopy } from "../../use-cases/share/is-clean-copy";
import type { ReadTask } from "../../use-cases/task";
import { perform, type Work } from "./activity";
import { failureAfterEdit } from "./mended-problems";
import type { PaneState, PaneStore } from "./state";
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
    // Verify builds every sheet of ours, so it is loaded only for a workbook that has a run.
    const checks = opened.run || opened.record ? await import("../../use-cases/share/verify") : undefined;
    seen = { opened, verification: await checks?.verify({ opened, calculate, job }) };
  } catch (error) {
    job?.signal?.throwIfAborted();
    seen = { error: asInputError(error) };
  }
  if (readAt > store.getState().readAt) store.setState({ seen, readAt });
}

/** Reads the workbook after the user has edited it. The last error loses the problems that the edit may have mended. */
async function readAfterEdit(store: PaneStore): Promise<void> {
  const before = store.getState();
  await readWorkbookAnew(store);
  const { outcome, seen } = store.getState();
  if (!outcome?.failure || outcome !== before.outcome || !before.seen.opened || !seen.opened) return;
  const failure = failureAfterEdit(outcome.failure, before.seen.opened.workbook, seen.opened.workbook);
  if (failure !== outcome.failure) store.setState({ outcome: failure && { failure } });
}

export function readAgain(store: PaneStore): Promise<void> {
  return perform(store, "Reading the workbook", (job) => readWorkbookAnew(store, job));
}

/** Reads the workbook now, and again whenever it has changed. It gives a function that stops this. */
export function followWorkbook(store: PaneStore): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const readIfChanged = (): void => {
    const state = store.getState();
    if (hasUnreadChanges(state) && !state.isWriting) void readAfterEdit(store);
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
  void readAgain(store).then(() => {
    // Whoever opens a clean copy has come to check it.
    const { seen, readAt } = store.getState();
    if (seen.opened && isCleanCopy(seen.opened)) store.setState({ tab: "Share", verifiedAt: readAt });
  });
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

/** Shows a cell to the user. This may fail while other work is under way, and leaves that work alone. */
export async function selectCell(store: PaneStore, cell: CellRef): Promise<void> {
  try {
    await store.getState().host.select(cell);
  } catch (error) {
    store.setState({ outcome: { failure: asInputError(error) } });
  }
}
