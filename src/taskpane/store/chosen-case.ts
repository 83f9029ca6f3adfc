// Which case the pane is looking at. Each case has one owner, so no two can disagree: the real list, the pane's what-if,
// the What-if sheet, or a saved scenario.
import { createSelector } from "reselect";
import { keyOf } from "../../common";
import type { SheetEntries } from "../../sheets/what-if/entries";
import { readEntries, SHEET_CASE_NAME } from "../../use-cases/what-if/what-if-sheet";
import type { PaneState, PaneStore } from "./state";

export const REAL = "real";
export const WHAT_IF = "what-if";
export const SHEET = "sheet";
export const keyOfSaved = (name: string): string => `saved ${keyOf(name)}`;

export const selectEntries = createSelector([(state: PaneState) => state.seen.opened], (opened): SheetEntries =>
  opened ? readEntries(opened.workbook) : { entries: [], inUse: [], problems: [] },
);

const entriesKey = (state: PaneState): string => {
  const { entries, problems } = selectEntries(state);
  return JSON.stringify([...entries.map(({ change }) => change), ...problems]);
};

/** The cases that there are, each by its key, with its name. */
export const selectCaseNames = createSelector(
  [
    (state: PaneState) => state.whatIf.changes.length > 0 || state.chosenCase.key === WHAT_IF,
    (state: PaneState) => entriesKey(state) !== "[]",
    (state: PaneState) => state.seen.opened?.state.scenarios,
  ],
  (hasWhatIf, hasEntries, saved = []): Map<string, string> => {
    const names = new Map([[REAL, "The real list"]]);
    if (hasWhatIf) names.set(WHAT_IF, "Your what-if");
    if (hasEntries) names.set(SHEET, SHEET_CASE_NAME);
    for (const { name } of saved) names.set(keyOfSaved(name), name);
    return names;
  },
);

/** Typing on the What-if sheet chooses that sheet's case. A case that is gone gives way to the real list. */
export function selectCaseKey(state: PaneState): string {
  const { key, entries } = state.chosenCase;
  return [entries === entriesKey(state) ? key : SHEET, key].find((it) => selectCaseNames(state).has(it)) ?? REAL;
}

export function chooseCase(store: PaneStore, key: string, more: Partial<PaneState> = {}): void {
  store.setState((state) => ({ ...more, chosenCase: { key, entries: entriesKey(state) } }));
}
