import type { Odds } from "../../analysis/forecast/odds";
import { choicesOfRun, workOutOdds } from "../../use-cases/work-out-odds";
import { previewIt } from "./allocate";
import { performPageWrite, questionSelector, selectCaseOrder } from "./forecasts";
import type { PaneStore } from "./state";

export const selectOddsQuestion = questionSelector(selectCaseOrder, workOutOdds);

/** Previews one of the runs behind the odds. The pane's own seed stays as it is. */
export function openRun(store: PaneStore, odds: Odds, run: number): Promise<void> {
  return previewIt(store, (choices) => choicesOfRun(choices, odds, run));
}

export function writeOdds(store: PaneStore): Promise<void> {
  const message = "Written: the Odds sheet, with every slot's chances, and Carrier odds.";
  return performPageWrite(store, "odds", selectCaseOrder(store.getState()), message);
}
