// The pane keeps no forecast of its own. Each view asks a question, and the calculator's cache answers it.
import { createSelector } from "reselect";
import type { StudyJob } from "../../analysis/forecast/cache";
import type { ForecastOrder, PageRole } from "../../record/page";
import type { Scenario } from "../../record/scenario";
import type { ReadTask } from "../../use-cases/task";
import { realCase, type RealCase } from "../../use-cases/what-if/case";
import { MOST_COMPARED } from "../../use-cases/what-if/compare-cases";
import { writePage } from "../../use-cases/write-pages";
import { selectCaseNames, WHAT_IF } from "./chosen-case";
import type { PaneState, PaneStore } from "./state";
import { selectChoices, selectReading } from "./subject";
import { hasUnsavedWhatIf, scenarioOf, selectScenario } from "./what-if";
import { performSave } from "./write";

/** Does nothing until it is called. It stays the same function for as long as its answer would be the same. */
export type Question<Answer> = (job?: StudyJob<Answer>) => Promise<Answer>;

/** Makes the selector of a view's question, from what the user has chosen and the use case that answers it. */
export function questionSelector<Order, Answer>(
  selectOrder: (state: PaneState) => Order,
  workOut: (task: ReadTask, real: RealCase, order: Order, soFar?: (answer: Answer) => void) => Promise<Answer>,
): (state: PaneState) => Question<Answer> {
  return createSelector(
    [
      (state: PaneState) => state.seen.opened!,
      (state: PaneState) => state.calculate,
      selectChoices,
      selectReading,
      (state: PaneState) => JSON.stringify(selectOrder(state)),
    ],
    (opened, calculate, choices, reading, order): Question<Answer> =>
      async ({ soFar, ...job } = {}) =>
        workOut(
          { opened, choices, calculate, job },
          realCase(opened, choices, reading?.value),
          JSON.parse(order),
          soFar,
        ),
  );
}

/** The chosen case, and the number of runs. */
export function selectCaseOrder(state: PaneState): ForecastOrder {
  const scenario = selectScenario(state);
  return { runs: state.runs, scenario: scenario.changes.length > 0 ? scenario : undefined };
}

/** The what-ifs that can stand beside the real list. The first few are ticked until the user says otherwise. */
export function whatIfsToTick(state: PaneState): { key: string; scenario: Scenario; isTicked: boolean }[] {
  return [...selectCaseNames(state).keys()]
    .filter((key) => key !== WHAT_IF || hasUnsavedWhatIf(state))
    .map((key) => ({ key, scenario: scenarioOf(state, key) }))
    .filter(({ scenario }) => scenario.changes.length > 0)
    .map((whatIf, at) => ({ ...whatIf, isTicked: state.ticked[whatIf.key] ?? at < MOST_COMPARED }));
}

export function tickedWhatIfs(state: PaneState): Scenario[] {
  return whatIfsToTick(state).flatMap(({ scenario, isTicked }) => (isTicked ? scenario : []));
}

export function tickCase(store: PaneStore, key: string, isTicked: boolean): void {
  store.setState(({ ticked }) => ({ ticked: { ...ticked, [key]: isTicked } }));
}

export function performPageWrite(
  store: PaneStore,
  role: PageRole,
  order: ForecastOrder,
  message: string,
): Promise<void> {
  return performSave(store, "Writing", async (task) => {
    await writePage(task, role, order);
    return message;
  });
}
