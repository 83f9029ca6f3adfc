import type { Odds } from "../../analysis/runs/odds";
import { plural } from "../../common";
import { caseOf, realCase, type Case } from "../../use-cases/what-if/case";
import { choicesOfRun, workOutOdds } from "../../use-cases/work-out-odds";
import { writeOddsSheets } from "../../use-cases/write-odds";
import { previewIt } from "./allocate";
import { unlessStale, type PaneState, type PaneStore } from "./state";
import { selectChoices, selectReading } from "./subject";
import { selectCaseFiguresKey, selectScenario } from "./what-if";
import { performOnCurrent } from "./workbook";
import { performSave } from "./write";

export function selectOdds(state: PaneState): Odds | undefined {
  return unlessStale(state.odds, selectCaseFiguresKey(state));
}

/** The odds show as soon as there are some, and sharpen. Cancelling keeps those of the runs that were made. */
export function runOdds(store: PaneStore): Promise<void> {
  return performOnCurrent(store, "Starting the runs", async ({ state, ...task }) => {
    const key = selectCaseFiguresKey(state);
    const show = (value: Odds): void => store.setState({ odds: { key, value } });
    const odds = await workOutOdds(task, chosenCase(state), state.runs, show);
    show(odds);
    return `${plural(odds.runs, "run is", "runs are")} done.`;
  });
}

/** Previews one of the runs behind the odds. The pane's own seed stays as it is. */
export function openRun(store: PaneStore, odds: Odds, run: number): Promise<void> {
  return previewIt(store, (choices) => choicesOfRun(choices, odds, run));
}

export function writeOdds(store: PaneStore, odds: Odds): Promise<void> {
  return performSave(store, "Writing", async (task) => {
    await writeOddsSheets(task, odds, chosenCase(store.getState()));
    return "Written: the Odds sheet, with every slot's chances, and Carrier odds.";
  });
}

function chosenCase(state: PaneState): Case {
  return caseOf(realCase(state.seen.opened!, selectChoices(state), selectReading(state)?.value), selectScenario(state));
}
