import { createSelector } from "reselect";
import { asInputError, orProblems, type OrProblems } from "../../common";
import {
  SCENARIO_RUNS,
  underEachOption,
  workOutScenario,
  workOutScenarios,
  writeScenariosSheet,
} from "../../use-cases/what-if/compare-scenarios";
import { isUnanswered } from "../../use-cases/what-if/edit-scenario";
import { BASELINE, scenarioCounts } from "../../use-cases/what-if/evaluate-scenario";
import { saveScenario } from "../../use-cases/what-if/save-scenario";
import type { Scenario } from "../../workbook/formats/state";
import type { ScenarioOutcome } from "../../workbook/sheets/scenarios";
import { unlessStale, type Keyed, type PaneState, type PaneStore } from "./state";
import { selectFiguresKey, selectReading, selectTypedSettings } from "./subject";
import { currentOf, performOnCurrent } from "./workbook";
import { performSave, performWrite } from "./write";

/** About one frame: how long after an edit the work on its means begins. */
const PAUSE_MS = 20;

const UNCHANGED: Scenario = { ...BASELINE, name: "What-if" };

export const selectScenario = (state: PaneState): Scenario => state.scenario ?? UNCHANGED;

/** The counts of the what-if that is being edited. It is ready once they can be counted and no question is open. */
export const selectWhatIf = createSelector(
  [selectReading, selectTypedSettings, selectScenario],
  (reading, base, scenario) => {
    const counts = reading?.value && orProblems(() => scenarioCounts(reading.value, base, scenario));
    return { counts, isReady: !!counts?.value && !scenario.moves.some(isUnanswered) };
  },
);

/** The scenarios whose means the What-if tab needs now, each with the key that its means will have. */
export const selectWantedMeans = createSelector(
  [selectFiguresKey, (state: PaneState) => state.scenario, selectWhatIf],
  (key, edited, { isReady }): Partial<Record<keyof PaneState["means"], Keyed<Scenario>>> => ({
    baseline: { key, value: BASELINE },
    edited: edited && isReady ? { key: key + JSON.stringify(edited), value: edited } : undefined,
  }),
);

/** Whether these means rest on all their runs, or were refused. Until then they are what is known so far. */
export function isFinished(means: OrProblems<ScenarioOutcome> | undefined): boolean {
  return !!means?.error || means?.value.odds?.runs === SCENARIO_RUNS;
}

/** Works out those means in the background while the tab is open. An edit cancels the work on the one before. */
export function followMeans(store: PaneStore): () => void {
  const stops = (["baseline", "edited"] as const).map((side) => {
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
      const soFar = (value: ScenarioOutcome): void => show({ value });
      await workOutScenario(currentOf(state, { signal }), reading!, wanted.value, soFar).then(soFar, (error: unknown) =>
        show({ error: asInputError(error) }),
      );
    };
    void update(store.getState());
    return store.subscribe(update);
  });
  return () => stops.forEach((stop) => stop());
}

/** Saves the what-if under a name. With no scenario, it deletes the saved one of that name. */
export function storeScenario(store: PaneStore, name: string, scenario?: Scenario): Promise<void> {
  return performSave(store, "Saving", async (task) => {
    await saveScenario(task, name, scenario);
    return scenario ? `${name} is saved in the workbook.` : `${name} is deleted.`;
  });
}

/** The sets of scenarios that can be compared side by side. */
const SETS = {
  options: (state: PaneState): Scenario[] => underEachOption(selectScenario(state)),
  saved: (state: PaneState): Scenario[] => [BASELINE, ...(state.seen.opened?.state.scenarios ?? [])],
};

const keyOfSet = (state: PaneState, set: keyof typeof SETS): string =>
  selectFiguresKey(state) + JSON.stringify(SETS[set](state));

export function selectComparison(state: PaneState): ScenarioOutcome[] | undefined {
  const { comparison } = state;
  return (
    comparison &&
    (unlessStale(comparison, keyOfSet(state, "options")) ?? unlessStale(comparison, keyOfSet(state, "saved")))
  );
}

export function compareScenarios(store: PaneStore, set: keyof typeof SETS): Promise<void> {
  return performOnCurrent(store, "Comparing", async ({ state, ...task }) => {
    const key = keyOfSet(state, set);
    const show = (value?: ScenarioOutcome[]): void => store.setState({ comparison: value && { key, value } });
    let finished: ScenarioOutcome[] | undefined;
    try {
      finished = await workOutScenarios(task, SETS[set](state), show);
    } finally {
      // A comparison that was cut short lacks some of its scenarios, so it is not kept.
      show(finished);
    }
  });
}

export function writeComparison(store: PaneStore, outcomes: ScenarioOutcome[]): Promise<void> {
  return performWrite(store, "Writing", async (task) => {
    await writeScenariosSheet(task, outcomes);
    return "Written: the Scenarios sheet.";
  });
}
