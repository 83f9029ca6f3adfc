import { createSelector } from "reselect";
import { largestFirst, problemAt, withoutUndefined, type Problem } from "../../common";
import type { Scenario, ScenarioChange } from "../../record/scenario";
import { applyScenario, type AppliedChange } from "../../use-cases/what-if/apply-scenario";
import { describeEffects } from "../../use-cases/what-if/describe-scenario";
import { followEntries, isBlank, isSameChange, withChange, withoutFigure } from "../../use-cases/what-if/edit-scenario";
import { saveScenario } from "../../use-cases/what-if/save-scenario";
import { entriesOnSheet } from "../../use-cases/what-if/what-if-sheet";
import type { PaneState, PaneStore } from "./state";
import { selectCounts, selectReading, selectTypedSettings } from "./subject";
import { performSave } from "./write";

// The what-if that is being edited: one list of changes, which both the pane and the What-if sheet add to.

const selectEntries = createSelector([(state: PaneState) => state.seen.opened], (opened) =>
  opened ? entriesOnSheet(opened) : { entries: [], problems: [] },
);

const selectOnSheet = createSelector([selectEntries], ({ entries }): ScenarioChange[] =>
  entries.map(({ change }) => change),
);

/** The pane's last list, and on top of it whatever has been typed on the sheet or cleared from it since. */
export const selectChanges = createSelector([(state: PaneState) => state.whatIf, selectOnSheet], (edited, onSheet) =>
  followEntries(edited.changes, edited.onSheet, onSheet),
);

/** Whether a change is this entry of the sheet. The sheet does not say where added slots come from. */
function isEntry(change: ScenarioChange, entry: ScenarioChange): boolean {
  return isSameChange(change.kind === "held" ? { ...change, from: undefined } : change, entry);
}

/** A change as the pane lists it. `at` is its place in the list. Its words name its cell, if it is on the sheet. */
export interface ListedChange extends AppliedChange {
  at: number;
  words: Problem;
}

/** The what-if, worked out as far as counts go. There is none until the baseline can be counted. */
export const selectWhatIf = createSelector(
  [selectReading, selectTypedSettings, selectCounts, selectChanges, selectEntries],
  (reading, base, baseline, changes, { entries, problems }) => {
    if (!reading?.value || !baseline?.value) return undefined;
    const applied = applyScenario(reading.value, base, changes);
    const effects = describeEffects(reading.value, base, applied);
    const listed = applied.steps
      .map((step, at): ListedChange => {
        const cell = entries.find(({ change }) => isEntry(step.change, change))?.cell;
        return {
          ...step,
          at,
          words: cell ? problemAt(cell, "what-if", effects[at]) : { code: "what-if", message: effects[at] },
        };
      })
      .filter(({ change }) => !isBlank(change));
    const made = listed.filter(({ fault }) => !fault).map(({ change }) => change);
    // The order is that of the baseline, so that no row moves while it is typed in. Entrants come last.
    const listedFirst = new Set([
      ...largestFirst(baseline.value).map(({ carrier }) => carrier),
      ...applied.held.keys(),
    ]);
    const carriers = [...listedFirst].filter((carrier) => applied.held.has(carrier));
    return { ...applied, carriers, baseline: baseline.value, listed, made, sheetProblems: problems };
  },
);

export type WhatIf = NonNullable<ReturnType<typeof selectWhatIf>>;

/** Whether the sheet holds an entry that the pane's list has dropped or replaced. */
export function hasLeftSheet(state: PaneState): boolean {
  return selectOnSheet(state).some((entry) => state.whatIf.dropped.some((it) => isSameChange(it, entry)));
}

function setChanges(store: PaneStore, changes: ScenarioChange[], more: Partial<PaneState["whatIf"]> = {}): void {
  store.setState((state) => {
    const onSheet = selectOnSheet(state);
    const dropped = onSheet.filter((entry) => !changes.some((it) => isEntry(it, entry)));
    return { whatIf: { ...state.whatIf, changes, onSheet, dropped, ...more } };
  });
}

/** Adds a change, or replaces the one that sets the same figure. One that restores the baseline's figure is no change. */
export function makeChange(store: PaneStore, change: ScenarioChange): void {
  const state = store.getState();
  const [before, after] = [selectChanges(state), withChange(selectChanges(state), change)];
  const base = selectTypedSettings(state);
  const isAsBaseline =
    change.kind === "setting" && change.value === (base[change.name] || (change.name === "option" ? "1" : ""));
  setChanges(store, isAsBaseline ? withoutFigure(before, change) : after);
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
  setChanges(store, [], { loaded: undefined, name: "" });
}

export function backToSheet(store: PaneStore): void {
  setChanges(store, selectOnSheet(store.getState()), { loaded: undefined, name: "" });
}

export function loadScenario(store: PaneStore, { name, changes }: Scenario): void {
  setChanges(store, changes, { loaded: name, name });
}

export function nameScenario(store: PaneStore, name: string): void {
  store.setState(({ whatIf }) => ({ whatIf: { ...whatIf, name } }));
}

/** Saves the what-if under a name, and from then on counts it as the one that is loaded. */
export function storeScenario(store: PaneStore, name: string): Promise<void> {
  return performSave(store, "Saving", async (task) => {
    const changes = selectChanges(store.getState()).filter((it) => !isBlank(it));
    await saveScenario(task, name, changes);
    store.setState(({ whatIf }) => ({ whatIf: { ...whatIf, loaded: name } }));
    return `${name} is saved in the workbook.`;
  });
}

export function deleteScenario(store: PaneStore, name: string): Promise<void> {
  return performSave(store, "Deleting", async (task) => {
    await saveScenario(task, name);
    return `${name} is deleted.`;
  });
}
