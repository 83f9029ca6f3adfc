import { createSelector } from "reselect";
import type { CaseOutcome } from "../../analysis/case-outcome";
import { asInputError, orProblems, type OrProblems } from "../../common";
import type { Scenario } from "../../record/scenario";
import { BASELINE, caseOf, realCase } from "../../use-cases/what-if/case";
import {
  compareCases,
  otherOption,
  SCENARIO_RUNS,
  workOutCases,
  writeComparisonSheet,
  type Compared,
} from "../../use-cases/what-if/compare-cases";
import { PERCENT_SWEEP, sweepPoints, sweepScenarios, writeSweepSheet, type Sweep } from "../../use-cases/what-if/sweep";
import { showWhileWorking } from "./activity";
import { selectCaseNames, WHAT_IF } from "./chosen-case";
import { unlessStale, type Keyed, type PaneState, type PaneStore } from "./state";
import {
  selectAssumptionsFor,
  selectCounts,
  selectFiguresKey,
  selectReading,
  selectSettings,
  selectTypedSettings,
} from "./subject";
import { hasUnsavedWhatIf, scenarioOf, selectWhatIf } from "./what-if";
import { currentOf, performOnCurrent, type Current } from "./workbook";
import { performSave } from "./write";

// The figures of the What-if tab that take many runs: expected losses, comparisons and sweeps.

/** About one frame: how long after an edit the work on its means begins. */
const PAUSE_MS = 20;

const SIDES = ["baseline", "edited"] as const;

/** What a case leaves of the airport depends on how many slots are retired, too. */
const selectBaselineKey = (state: PaneState): string =>
  selectFiguresKey(state) + selectAssumptionsFor.airport(state).value?.retire;
const selectEditedKey = (state: PaneState): string =>
  selectBaselineKey(state) + JSON.stringify(selectWhatIf(state)?.made);

/** The scenarios whose means the What-if tab needs now, each with the key that its means will have. */
const selectWantedMeans = createSelector(
  [selectBaselineKey, selectEditedKey, selectWhatIf],
  (key, editedKey, whatIf): Partial<Record<keyof PaneState["means"], Keyed<Scenario>>> => ({
    baseline: whatIf && { key, value: BASELINE },
    edited: whatIf?.made.length ? { key: editedKey, value: { name: "What-if", changes: whatIf.made } } : undefined,
  }),
);

/** Whether these means rest on all their runs, or were refused. Until then they are what is known so far. */
function isFinished(means: OrProblems<CaseOutcome> | undefined): boolean {
  return !!means?.error || means?.value.odds?.runs === SCENARIO_RUNS;
}

/** The means of the baseline and, if there is a change, of the what-if. While new ones are worked out, the last stand in. */
export const selectMeans = createSelector([(state: PaneState) => state.means, selectWantedMeans], (means, wanted) => {
  const sides = SIDES.filter((side) => wanted[side]);
  const current = sides.map((side) => unlessStale(means[side], wanted[side]!.key));
  const error = current.find((it) => it?.error)?.error;
  const [before, after] = error ? [] : sides.map((side) => means[side]?.value.value);
  const runs = Math.min(...current.map((it) => it?.value?.odds?.runs ?? 0));
  return { before, after, error, runs, isFinished: current.every(isFinished) };
});

/** Works out those means in the background while the tab is open. An edit cancels the work on the one before. */
export function followMeans(store: PaneStore): () => void {
  const stops = SIDES.map((side) => {
    let running: Keyed<AbortController> | undefined;
    const update = async (state: PaneState): Promise<void> => {
      const reading = selectReading(state)?.value;
      const wanted = state.tab === "What-if" && reading?.slots.length ? selectWantedMeans(state)[side] : undefined;
      if (wanted?.key === running?.key) return;
      running?.value.abort();
      running = wanted && { key: wanted.key, value: new AbortController() };
      if (!wanted || isFinished(unlessStale(state.means[side], wanted.key))) return;
      const { signal } = running!.value;
      const show = (value: OrProblems<CaseOutcome>): void => {
        if (!signal.aborted)
          store.setState(({ means }) => ({ means: { ...means, [side]: { key: wanted.key, value } } }));
      };
      // The counts are drawn first, and a further keystroke meanwhile spares the work.
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
      if (signal.aborted) return;
      const soFar = ([value]: CaseOutcome[]): void => show({ value });
      await workOut(currentOf(state, { signal }), [wanted.value], soFar).then(soFar, (error: unknown) =>
        show({ error: asInputError(error) }),
      );
    };
    void update(store.getState());
    return store.subscribe(update);
  });
  return () => stops.forEach((stop) => stop());
}

async function workOut(
  { state, ...task }: Current,
  scenarios: Scenario[],
  soFar: (outcomes: CaseOutcome[]) => void,
): Promise<CaseOutcome[]> {
  const real = realCase(task.opened, task.choices, selectReading(state)?.value);
  return workOutCases(
    task,
    real,
    scenarios.map((it) => caseOf(real, it)),
    soFar,
  );
}

/** The cases that can stand beside the real list, by their keys: those that there are, and the other option. */
export function comparableCases(state: PaneState): Map<string, Scenario> {
  const keys = [...selectCaseNames(state).keys()].filter((key) => key !== WHAT_IF || hasUnsavedWhatIf(state));
  const cases = keys.map((key) => [key, scenarioOf(state, key)] as const);
  const settings = selectSettings(state).value;
  return new Map([
    ...cases.filter(([, { changes }]) => changes.length > 0),
    ...(settings ? [[OTHER_OPTION, otherOption(settings)] as const] : []),
  ]);
}

export const OTHER_OPTION = "other option";

function comparisonKey(state: PaneState, keys: string[]): string {
  const cases = comparableCases(state);
  return selectBaselineKey(state) + JSON.stringify(keys.map((key) => cases.get(key)));
}

export function selectComparison(state: PaneState, keys: string[]): Compared | undefined {
  return unlessStale(state.comparison, comparisonKey(state, keys));
}

/** Works out these cases, and writes them on one page. */
export async function compareOnOnePage(store: PaneStore, keys: string[]): Promise<void> {
  await performOnCurrent(store, "Comparing", async ({ state, ...task }) => {
    const cases = comparableCases(state);
    const value =
      selectComparison(state, keys) ??
      (await compareCases(
        task,
        keys.flatMap((key) => cases.get(key) ?? []),
      ));
    store.setState({ comparison: { key: comparisonKey(state, keys), value } });
  });
  const state = store.getState();
  const compared = selectComparison(state, keys);
  if (!compared || state.outcome) return;
  await performSave(store, "Writing", async (task) => {
    await writeComparisonSheet(task, compared, state.carrier);
    return "Written: the Comparison sheet.";
  });
}

export const selectSweep = (state: PaneState): Sweep => state.sweep ?? PERCENT_SWEEP;

const sweepKey = (state: PaneState): string => selectEditedKey(state) + JSON.stringify(selectSweep(state));

/** The counts at each point of the sweep, which need no run. */
const selectSweptCounts = createSelector(
  [selectReading, selectTypedSettings, selectWhatIf, selectSweep],
  (reading, base, whatIf, sweep) => whatIf && orProblems(() => sweepPoints(reading!.value!, base, whatIf.made, sweep)),
);

/** The points of the sweep: with their means if those have been asked for, and until then with their counts alone. */
export const selectSweptPoints = createSelector(
  [selectSweptCounts, (state: PaneState) => unlessStale(state.swept, sweepKey(state))],
  (counts, withMeans): OrProblems<CaseOutcome[]> | undefined => (withMeans ? { value: withMeans } : counts),
);

export function runSweep(store: PaneStore): Promise<void> {
  return performOnCurrent(store, "Sweeping", async ({ state, ...task }) => {
    const counts = selectSweptCounts(state);
    if (!counts?.value) throw counts?.error ?? selectReading(state)?.error ?? selectCounts(state)?.error;
    const show = (value?: CaseOutcome[]): void => store.setState({ swept: value && { key: sweepKey(state), value } });
    const scenarios = sweepScenarios(selectWhatIf(state)!.made, selectSweep(state));
    await showWhileWorking(show, (soFar) => workOut({ state, ...task }, scenarios, soFar));
  });
}

/** Writes the sweep as it is shown. */
export function writeSweep(store: PaneStore): Promise<void> {
  const state = store.getState();
  const points = selectSweptPoints(state)!.value!;
  return performSave(store, "Writing", async (task) => {
    const real = realCase(state.seen.opened!, task.choices);
    await writeSweepSheet(task, real, selectWhatIf(state)!.made, selectSweep(state), points, selectShownCarrier(state));
    return "Written: the Sweep sheet.";
  });
}

/** The carrier whose figures the tab shows. With none, it shows all carriers together. */
export function selectShownCarrier(state: PaneState): string | undefined {
  return selectWhatIf(state)?.held.has(state.carrier ?? "") ? state.carrier : undefined;
}
