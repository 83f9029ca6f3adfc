// The chosen case as changes to the real list, and the editing of the pane's what-if.
import { createSelector } from "reselect";
import { clean, largestFirst, problemAt, withoutUndefined, type Problem } from "../../common";
import type { Scenario, ScenarioChange } from "../../record/scenario";
import type { NamedFile } from "../../use-cases/open-file";
import { isCleanCopy } from "../../use-cases/share/is-clean-copy";
import { applyScenario, type AppliedChange } from "../../use-cases/what-if/apply-scenario";
import { BASELINE } from "../../use-cases/what-if/case";
import { describeEffects } from "../../use-cases/what-if/describe-scenario";
import { isEmptied, isSameChange, withChange, withoutFigure } from "../../use-cases/what-if/edit-scenario";
import { saveScenario } from "../../use-cases/what-if/save-scenario";
import { changesOnSheet } from "../../use-cases/what-if/what-if-sheet";
import {
  chooseCase,
  keyOfSaved,
  REAL,
  selectCaseKey,
  selectCaseNames,
  selectEntries,
  SHEET,
  WHAT_IF,
} from "./chosen-case";
import type { PaneState, PaneStore } from "./state";
import { selectCounts, selectReading, selectTypedSettings } from "./subject";
import { performExport, performSave } from "./write";

const selectSheetChanges = createSelector(
  [selectEntries, selectReading, selectTypedSettings, selectCounts],
  (entries, reading, base, counts) => (counts?.value ? changesOnSheet(entries, reading!.value!, base) : []),
);

function changesOf(state: PaneState, key: string): ScenarioChange[] {
  if (key === WHAT_IF) return state.whatIf.changes;
  if (key === SHEET) return selectSheetChanges(state);
  return state.seen.opened?.state.scenarios.find(({ name }) => keyOfSaved(name) === key)?.changes ?? BASELINE.changes;
}

export function scenarioOf(state: PaneState, key: string): Scenario {
  const typed = key === WHAT_IF ? clean(state.whatIf.name) : "";
  const names = selectCaseNames(state);
  const name = typed && !names.has(keyOfSaved(typed)) ? typed : names.get(key)!;
  return { name, changes: changesOf(state, key).filter((it) => !isEmptied(it)) };
}

const selectChanges = (state: PaneState): ScenarioChange[] => changesOf(state, selectCaseKey(state));

/** A change as the pane lists it. `at` is its place in the list. Its words name its cell, if it is on the sheet. */
export interface ListedChange extends AppliedChange {
  at: number;
  words: Problem;
}

/** The chosen case, worked out as far as counts go. There is none until the real list can be counted. */
export const selectWhatIf = createSelector(
  [selectReading, selectTypedSettings, selectCounts, selectChanges, selectEntries],
  (reading, base, baseline, changes, { entries }) => {
    if (!reading?.value || !baseline?.value) return undefined;
    const applied = applyScenario(reading.value, base, changes);
    const effects = describeEffects(reading.value, base, applied);
    const listed = applied.steps
      .map((step, at): ListedChange => {
        const cell = entries.find(({ change }) => change === step.change)?.cell;
        return {
          ...step,
          at,
          words: cell ? problemAt(cell, "what-if", effects[at]) : { code: "what-if", message: effects[at] },
        };
      })
      .filter(({ change }) => !isEmptied(change));
    const made = listed.filter(({ fault }) => !fault).map(({ change }) => change);
    // The order is that of the baseline, so that no row moves while it is typed in. Entrants come last.
    const listedFirst = new Set([
      ...largestFirst(baseline.value).map(({ carrier }) => carrier),
      ...applied.held.keys(),
    ]);
    const carriers = [...listedFirst].filter((carrier) => applied.held.has(carrier));
    return { ...applied, carriers, baseline: baseline.value, listed, made };
  },
);

export type WhatIf = NonNullable<ReturnType<typeof selectWhatIf>>;

/** The chosen case. Work on it is refused while one of its changes cannot be made. */
export const selectScenario = (state: PaneState): Scenario => scenarioOf(state, selectCaseKey(state));

/** The carrier that the user has chosen, or else the largest. A clean copy goes to every carrier, so there it is nobody's. */
export function selectCarrier(state: PaneState): string | undefined {
  const whatIf = selectWhatIf(state);
  if (!whatIf || state.carrier !== undefined) return state.carrier;
  return isCleanCopy(state.seen.opened!) ? undefined : largestFirst(whatIf.baseline)[0]?.carrier;
}

/** Whether the pane's what-if has changes that no other case holds, and that a new what-if would therefore destroy. */
export function hasUnsavedWhatIf(state: PaneState): boolean {
  const own = scenarioOf(state, WHAT_IF).changes;
  const isHeldBy = (key: string): boolean => {
    const other = scenarioOf(state, key).changes;
    return other.length === own.length && own.every((change, at) => isSameChange(change, other[at]));
  };
  return ![...selectCaseNames(state).keys()].some((key) => key !== WHAT_IF && isHeldBy(key));
}

/** Makes the pane's what-if a copy of a case, with these changes, and looks at it. */
export function startWhatIf(store: PaneStore, from: string, changes = changesOf(store.getState(), from)): void {
  const state = store.getState();
  const loaded = state.seen.opened?.state.scenarios.find(({ name }) => keyOfSaved(name) === from)?.name;
  const whatIf = from === WHAT_IF ? { ...state.whatIf, changes } : { name: loaded ?? "", changes };
  chooseCase(store, WHAT_IF, { whatIf });
}

function setChanges(store: PaneStore, changes: ScenarioChange[]): void {
  startWhatIf(store, selectCaseKey(store.getState()), changes);
}

/** Adds a change, or replaces the one that sets the same figure. One that restores the baseline's figure is no change. */
export function makeChange(store: PaneStore, change: ScenarioChange): void {
  const state = store.getState();
  const base = selectTypedSettings(state);
  const isAsBaseline =
    change.kind === "setting" && change.value === (base[change.name] || (change.name === "option" ? "1" : ""));
  setChanges(store, (isAsBaseline ? withoutFigure : withChange)(selectChanges(state), change));
}

/** Says where the added slots of the count at this place in the list come from. With no source, that is assumed. */
export function chooseSource(store: PaneStore, at: number, from: string | undefined): void {
  const changes = selectChanges(store.getState());
  const change = changes[at];
  if (change.kind === "held") setChanges(store, changes.with(at, withoutUndefined({ ...change, from })));
}

export function undoChange(store: PaneStore, at: number): void {
  setChanges(store, selectChanges(store.getState()).toSpliced(at, 1));
}

export function backToBaseline(store: PaneStore): void {
  chooseCase(store, REAL, { whatIf: { name: "", changes: [] } });
}

export function nameScenario(store: PaneStore, name: string): void {
  store.setState(({ whatIf }) => ({ whatIf: { ...whatIf, name } }));
}

/** Saves the chosen case under a name, and looks at it under that name from then on. */
export async function storeScenario(store: PaneStore, name: string): Promise<void> {
  const { changes } = selectScenario(store.getState());
  await performSave(store, "Saving", async (task) => {
    await saveScenario(task, name, changes);
    chooseCase(store, keyOfSaved(name));
    return `${name} is saved in the workbook.`;
  });
  const state = store.getState();
  if (selectCaseKey(state) !== WHAT_IF && !hasUnsavedWhatIf(state))
    store.setState({ whatIf: { name: "", changes: [] } });
}

export function deleteScenario(store: PaneStore, name: string): Promise<void> {
  return performSave(store, "Deleting", async (task) => {
    await saveScenario(task, name);
    return `${name} is deleted.`;
  });
}

/** Makes the chosen case a workbook of its own, and hands that to `use`, which saves or opens it. */
export function exportCase(store: PaneStore, use: (file: NamedFile) => void | Promise<void>): Promise<void> {
  return performExport(store, async ({ state, ...task }) => {
    const { makeHypotheticalFile } = await import("../../use-cases/what-if/make-hypothetical");
    await use(await makeHypotheticalFile(task, selectScenario(state)));
  });
}
