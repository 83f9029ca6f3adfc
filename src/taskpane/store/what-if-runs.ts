import { createSelector } from "reselect";
import { asInputError, orProblems, type OrProblems } from "../../common";
import {
  compareOptions,
  compareSaved,
  SCENARIO_RUNS,
  workOutScenarios,
  writeScenariosSheet,
  type Compared,
} from "../../use-cases/what-if/compare-scenarios";
import { BASELINE } from "../../use-cases/what-if/evaluate-scenario";
import { PERCENT_SWEEP, sweepPoints, writeSweepSheet, type Sweep } from "../../use-cases/what-if/sweep";
import type { Scenario } from "../../record/scenario";
import type { ScenarioOutcome } from "../../sheets/scenarios";
import { unlessStale, type Keyed, type PaneState, type PaneStore } from "./state";
import { selectCounts, selectFiguresKey, selectReading, selectTypedSettings } from "./subject";
import { selectWhatIf } from "./what-if";
import { currentOf, performOnCurrent } from "./workbook";
import { performSave } from "./write";

// The figures of the What-if tab that take many runs: expected losses, comparisons and sweeps.

/** About one frame: how long after an edit the work on its means begins. */
const PAUSE_MS = 20;

const SIDES = ["baseline", "edited"] as const;

const selectEditedKey = createSelector(
  [selectFiguresKey, selectWhatIf],
  (key, whatIf) => key + JSON.stringify(whatIf?.made),
);

/** The scenarios whose means the What-if tab needs now, each with the key that its means will have. */
const selectWantedMeans = createSelector(
  [selectFiguresKey, selectEditedKey, selectWhatIf],
  (key, editedKey, whatIf): Partial<Record<keyof PaneState["means"], Keyed<Scenario>>> => ({
    baseline: whatIf && { key, value: BASELINE },
    edited: whatIf?.made.length ? { key: editedKey, value: { name: "What-if", changes: whatIf.made } } : undefined,
  }),
);

/** Whether these means rest on all their runs, or were refused. Until then they are what is known so far. */
function isFinished(means: OrProblems<ScenarioOutcome> | undefined): boolean {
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
      const show = (value: OrProblems<ScenarioOutcome>): void => {
        if (!signal.aborted)
          store.setState(({ means }) => ({ means: { ...means, [side]: { key: wanted.key, value } } }));
      };
      // The counts are drawn first, and a further keystroke meanwhile spares the work.
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
      if (signal.aborted) return;
      const soFar = ([value]: ScenarioOutcome[]): void => show({ value });
      await workOutScenarios(currentOf(state, { signal }), reading!, [wanted.value], soFar).then(
        soFar,
        (error: unknown) => show({ error: asInputError(error) }),
      );
    };
    void update(store.getState());
    return store.subscribe(update);
  });
  return () => stops.forEach((stop) => stop());
}

/** Shows what is known while the work goes on. What was cut short is not kept, so that it cannot be written as whole. */
async function showWhileWorking<T>(
  show: (known?: T) => void,
  work: (soFar: (known: T) => void) => Promise<T>,
): Promise<void> {
  let finished: T | undefined;
  try {
    finished = await work(show);
  } finally {
    show(finished);
  }
}

type ComparedSet = keyof PaneState["comparisons"];

function keyOfSet(state: PaneState, set: ComparedSet): string {
  return set === "options"
    ? selectEditedKey(state)
    : selectFiguresKey(state) + JSON.stringify(state.seen.opened?.state.scenarios);
}

export function selectComparison(state: PaneState, set: ComparedSet): Compared | undefined {
  return unlessStale(state.comparisons[set], keyOfSet(state, set));
}

export function showComparison(store: PaneStore, set: ComparedSet, compared?: Keyed<Compared>): void {
  store.setState(({ comparisons }) => ({ comparisons: { ...comparisons, [set]: compared } }));
}

export function compareScenarios(store: PaneStore, set: ComparedSet): Promise<void> {
  return performOnCurrent(store, "Comparing", ({ state, ...task }) =>
    showWhileWorking<Compared>(
      (value) => showComparison(store, set, value && { key: keyOfSet(state, set), value }),
      (soFar) =>
        set === "saved" ? compareSaved(task, soFar) : compareOptions(task, selectWhatIf(state)?.made ?? [], soFar),
    ),
  );
}

export function writeComparison(store: PaneStore, compared: Compared): Promise<void> {
  return performSave(store, "Writing", async (task) => {
    await writeScenariosSheet(task, compared);
    return "Written: the Scenarios sheet.";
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
  (counts, withMeans): OrProblems<ScenarioOutcome[]> | undefined => (withMeans ? { value: withMeans } : counts),
);

export function runSweep(store: PaneStore): Promise<void> {
  return performOnCurrent(store, "Sweeping", async ({ state, ...task }) => {
    const counts = selectSweptCounts(state);
    if (!counts?.value) throw counts?.error ?? selectReading(state)?.error ?? selectCounts(state)?.error;
    const scenarios = counts.value.map(({ scenario }) => scenario);
    await showWhileWorking<ScenarioOutcome[]>(
      (value) => store.setState({ swept: value && { key: sweepKey(state), value } }),
      (soFar) => workOutScenarios(task, selectReading(state)!.value!, scenarios, soFar),
    );
  });
}

/** Writes the sweep as it is shown. */
export function writeSweep(store: PaneStore): Promise<void> {
  const state = store.getState();
  const [reading, points] = [selectReading(state)!.value!, selectSweptPoints(state)!.value!];
  return performSave(store, "Writing", async (task) => {
    await writeSweepSheet(task, reading, selectSweep(state), points, selectShownCarrier(state));
    return "Written: the Sweep sheet.";
  });
}

/** The carrier whose figures the tab shows. With none, it shows all carriers together. */
export function selectShownCarrier(state: PaneState): string | undefined {
  return selectWhatIf(state)?.held.has(state.carrier ?? "") ? state.carrier : undefined;
}
