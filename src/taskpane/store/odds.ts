import type { Odds } from "../../analysis/simulate";
import { plural } from "../../common";
import { choicesOfRun, workOutOdds, writeOddsSheet } from "../../use-cases/work-out-odds";
import { previewIt } from "./allocate";
import { unlessStale, type PaneState, type PaneStore } from "./state";
import { selectFiguresKey } from "./subject";
import { performOnCurrent, performWrite } from "./workbook";

export function selectOdds(state: PaneState): Odds | undefined {
  return unlessStale(state.odds, selectFiguresKey(state));
}

export function runOdds(store: PaneStore): Promise<void> {
  return performOnCurrent(store, "Starting the runs", async ({ state, ...task }) => {
    const { odds } = await workOutOdds(task, state.runs);
    store.setState({ odds: { key: selectFiguresKey(state), value: odds } });
    return `${plural(odds.runs, "run is", "runs are")} done.`;
  });
}

/** Previews one of the runs behind the odds. The pane's own seed stays as it is. */
export function openRun(store: PaneStore, odds: Odds, run: number): Promise<void> {
  return previewIt(store, (choices) => choicesOfRun(choices, odds, run));
}

export function writeOdds(store: PaneStore, odds: Odds): Promise<void> {
  return performWrite(store, "Writing", async (task) => {
    await writeOddsSheet(task, odds);
    return "Written: the Odds sheet, with every slot's chances.";
  });
}
