// The figures of the What-if tab that take many runs: expected losses, comparisons and sweeps.
import { createSelector } from "reselect";
import { orProblems } from "../../common";
import type { ForecastOrder } from "../../record/page";
import { realCase } from "../../use-cases/what-if/case";
import { compareCases, OTHER_OPTION, workOutWhatIf } from "../../use-cases/what-if/compare-cases";
import { PERCENT_SWEEP, sweepPoints, workOutSweep, writeSweepSheet, type Sweep } from "../../use-cases/what-if/sweep";
import { performPageWrite, questionSelector, tickedWhatIfs } from "./forecasts";
import type { PaneState, PaneStore } from "./state";
import { selectReading, selectTypedSettings } from "./subject";
import { selectWhatIf } from "./what-if";
import { performSave } from "./write";

/** While a case is being edited, its figures leave out any change that cannot be made. */
function selectEditedOrder(state: PaneState): ForecastOrder {
  const changes = selectWhatIf(state)?.made ?? [];
  return { runs: state.runs, scenario: changes.length > 0 ? { name: "What-if", changes } : undefined };
}

/** The real list and, if there is a change, the what-if. */
export const selectWhatIfQuestion = questionSelector(selectEditedOrder, workOutWhatIf);

/** The key by which the other option is ticked. */
export const OTHER_OPTION_KEY = "other option";

export function selectComparisonOrder(state: PaneState): ForecastOrder {
  const whatIfs = [...tickedWhatIfs(state), ...(state.ticked[OTHER_OPTION_KEY] ? [OTHER_OPTION] : [])];
  return { runs: state.runs, whatIfs };
}

export const selectComparisonQuestion = questionSelector(selectComparisonOrder, compareCases);

export function compareOnOnePage(store: PaneStore): Promise<void> {
  const order = { ...selectComparisonOrder(store.getState()), carrier: store.getState().carrier };
  return performPageWrite(store, "comparison", order, "Written: the Comparison sheet.");
}

export const selectSweep = (state: PaneState): Sweep => state.sweep ?? PERCENT_SWEEP;

/** The counts at each point of the sweep, which need no run. */
export const selectSweptCounts = createSelector(
  [selectReading, selectTypedSettings, selectWhatIf, selectSweep],
  (reading, base, whatIf, sweep) => whatIf && orProblems(() => sweepPoints(reading!.value!, base, whatIf.made, sweep)),
);

export const selectSweepQuestion = questionSelector(
  (state) => ({ ...selectEditedOrder(state), sweep: selectSweep(state) }),
  workOutSweep,
);

export function writeSweep(store: PaneStore): Promise<void> {
  const state = store.getState();
  return performSave(store, "Writing", async (task) => {
    const points = await selectSweepQuestion(state)(task.job);
    const real = realCase(state.seen.opened!, task.choices);
    await writeSweepSheet(task, real, selectWhatIf(state)!.made, selectSweep(state), points, selectShownCarrier(state));
    return "Written: the Sweep sheet.";
  });
}

/** The carrier whose figures the tab shows. With none, it shows all carriers together. */
export function selectShownCarrier(state: PaneState): string | undefined {
  return selectWhatIf(state)?.held.has(state.carrier ?? "") ? state.carrier : undefined;
}
