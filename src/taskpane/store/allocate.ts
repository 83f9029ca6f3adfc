import { createSelector } from "reselect";
import { clean } from "../../common";
import type { Drawn } from "../../record/drawn";
import { NEEDED_FOR, parseAssumptions } from "../../settings/assumptions";
import { formatSettings } from "../../settings/settings-text";
import type { Sample } from "../../use-cases/add-sample";
import { readinessToWrite } from "../../use-cases/before-writing";
import { freshSeed, type Choices } from "../../use-cases/choices";
import { describeWhere } from "../../use-cases/describe-reading";
import { previewAllocation, type Preview } from "../../use-cases/preview-allocation";
import { isSameList, Questions } from "../../use-cases/read-slots";
import { describeReplacedDraw } from "../../use-cases/replaced-draw";
import { VERDICTS } from "../../use-cases/share/verdicts";
import { unlessStale, type PaneState, type PaneStore } from "./state";
import {
  editSettings,
  selectAssumptionsFor,
  selectChoices,
  selectDrawKey,
  selectReading,
  selectSettings,
  selectTypedSettings,
} from "./subject";
import { hasUnreadChanges, performOnCurrent } from "./workbook";
import { performSave } from "./write";

export function selectPreview(state: PaneState): Preview | undefined {
  return unlessStale(state.preview, selectDrawKey(state));
}

/** Previews the allocation. `vary` may change the choices for this preview alone, and leave the pane's as they are. */
export function previewIt(store: PaneStore, vary = (choices: Choices): Choices => choices): Promise<void> {
  if (!clean(selectTypedSettings(store.getState()).seed ?? "")) editSettings(store, { seed: freshSeed() });
  store.setState({ tab: "Allocate" });
  return performOnCurrent(store, "Allocating", async ({ state, ...task }) => {
    const value = await previewAllocation({ ...task, choices: vary(task.choices) });
    store.setState({ preview: { key: selectDrawKey(state), value } });
  });
}

/** Writes the preview. `audit` asks for the sheets `Slot grid` and `Draws` too. */
export function writePreview(store: PaneStore, preview: Preview, audit: boolean): Promise<void> {
  const { seed } = selectChoices(store.getState()).settings;
  // One of the runs behind the odds has a seed of its own, which must not become the seed of the next odds.
  const ownSeed = preview.choices.settings.seed === seed ? undefined : seed;
  return performSave(store, "Writing", async (task) => {
    const isMoved = selectReadiness(store.getState())?.warnings.some(({ code }) => code === "no-room");
    const { writeResults } = await import("../../use-cases/write-results");
    const replaced = await writeResults(task, preview, { audit, ownSeed });
    store.setState({ preview: undefined });
    return withReplacedDraw(`Written: ${describeWritten(preview, isMoved)}.`, replaced);
  });
}

function describeWritten({ result, reading }: Preview, isMoved?: boolean): string {
  if (!result.allocation) return "each carrier's count, on the sheet Carriers";
  if (reading.needsListSheet || isMoved) return "a list of the slots with their results, and the result sheets";
  return `${reading.madeIds ? "four" : "three"} columns beside the slots, and the result sheets`;
}

/** Adds the seed of the draw that a write has replaced, with which the user can make that draw again. */
export function withReplacedDraw(message: string, replaced: Drawn | undefined): string {
  return replaced ? `${message} ${describeReplacedDraw("The workbook", replaced.record.settings)}` : message;
}

/** The results in the workbook, if they verify and are those of the table and day that the user is looking at. */
export const selectWritten = createSelector(
  [(state: PaneState) => state.seen.verification, selectReading],
  (verification, reading): Drawn | undefined =>
    verification?.status === "verified" && (!reading?.value || isSameList(reading.value, verification.reading!))
      ? verification.drawn
      : undefined,
);

/** Says which slots the results in the workbook are for, if they verify but are not those that the user is looking at. */
export function describeOtherRun(state: PaneState): string | undefined {
  const { status, reading, drawn } = state.seen.verification ?? {};
  if (status !== "verified" || selectWritten(state)) return undefined;
  const isSameTable = describeWhere(reading!) === describeWhere(selectReading(state)!.value!);
  const otherReading = drawn!.record.mapping.isMigrated
    ? "an earlier release's reading of the table"
    : "another reading of the table";
  const other = isSameTable ? otherReading : "another table or day";
  return `The results in the workbook are for ${other}: ${describeWhere(reading!)}.`;
}

/** Whether the draw in the workbook has another title than the one that is typed. */
export function hasOtherTitle(state: PaneState): boolean {
  const written = selectWritten(state);
  return !!written?.allocation && clean(selectChoices(state).title ?? "") !== (written.record.subject.title ?? "");
}

/** What can truly be said of the results in the workbook, if it has any. */
export function describeResults(
  state: PaneState,
): { intent: "success" | "warning" | "info"; text: string } | undefined {
  const { verification } = state.seen;
  const written = selectWritten(state);
  if (!verification) return undefined;
  if (verification.status !== "verified") return { intent: "warning", text: VERDICTS[verification.status] };
  if (!written) return { intent: "warning", text: `${describeOtherRun(state)} These slots have not been allocated.` };
  if (written.record.mapping.isMigrated && selectReading(state)?.error instanceof Questions) {
    const text =
      "The results in the workbook rest on an earlier release's reading of the table, which is in doubt. Answer the question below, and compare.";
    return { intent: "warning", text };
  }
  if (hasUnreadChanges(state)) return { intent: "info", text: "The workbook has changed. Checking the results…" };

  const chosen = selectSettings(state).value;
  const differs =
    !chosen || JSON.stringify(formatSettings(chosen)) !== JSON.stringify(formatSettings(written.settings));
  const seed = written.allocation ? ` Their seed is ${written.allocation.seed}.` : "";
  const [then, now] = [
    parseAssumptions(written.record.assumptions, NEEDED_FOR.airport),
    selectAssumptionsFor.airport(state).value,
  ];
  const assumesOther =
    written.allocation && now && `${then.retire} ${then.peakHours}` !== `${now.retire} ${now.peakHours}`;
  const keptOn = written.record.recordings.at(-1)?.on;
  const more =
    (keptOn ? ` The draw is kept, with the changes up to ${keptOn}.` : "") +
    seed +
    (differs ? " They were made with other settings than those below." : "") +
    (hasOtherTitle(state) ? " They do not yet have the title that is typed under More settings." : "") +
    (assumesOther ? " They assume other peak hours or retirements than the pane does now." : "");
  return state.watchFailure === undefined
    ? { intent: "success", text: `The results in the workbook are up to date.${more}` }
    : { intent: "info", text: `The results matched the slots when the workbook was last read.${more}` };
}

/** Adds a sample to the workbook, and stores the settings that go with it, so that it reopens to the same figures. */
export function trySample(store: PaneStore, sample: Sample): Promise<void> {
  return performSave(store, "Adding the sample", async (task) => {
    const { addSample } = await import("../../use-cases/add-sample");
    return addSample(task, sample);
  });
}

/** What would stop a write of results for the slots that the user is looking at, and what else they should know. */
export const selectReadiness = createSelector(
  [(state: PaneState) => state.seen.opened, selectReading],
  (opened, reading) => reading?.value && readinessToWrite(opened!, reading.value),
);
