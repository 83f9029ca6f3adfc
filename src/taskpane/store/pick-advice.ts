import type { PickComparison } from "../../analysis/picks";
import { acceptProposal, proposePicks, weighPicks } from "../../use-cases/picks/advise-on-picks";
import { unlessStale, type PaneState, type PaneStore } from "./state";
import { selectCarrier, selectFiguresKey, selectReading } from "./subject";
import { performOnCurrent } from "./workbook";
import { performSave } from "./write";

const BLANK_SETS = ["", ""];

const carrierOf = (state: PaneState): string => selectCarrier(state)?.carrier ?? "";
const proposalKey = (state: PaneState): string => selectFiguresKey(state) + carrierOf(state);
const comparisonKey = (state: PaneState): string => proposalKey(state) + JSON.stringify(selectPickSets(state));

export function selectProposal(state: PaneState): string[] | undefined {
  return unlessStale(state.proposal, proposalKey(state));
}

export function selectPickSets(state: PaneState): string[] {
  return state.pickSets.get(carrierOf(state)) ?? BLANK_SETS;
}

export function selectPickComparison(state: PaneState): PickComparison | undefined {
  return unlessStale(state.pickComparison, comparisonKey(state));
}

/** Takes what is typed as the chosen carrier's set A (0) or B (1). */
export function typePickSet(store: PaneStore, set: number, text: string): void {
  store.setState((state) => ({
    pickSets: new Map(state.pickSets).set(carrierOf(state), selectPickSets(state).with(set, text)),
  }));
}

export function proposeCheapest(store: PaneStore): Promise<void> {
  return performOnCurrent(store, "Choosing", async ({ state, ...task }) => {
    const ids = proposePicks(task, carrierOf(state));
    store.setState({ proposal: { key: proposalKey(state), value: ids } });
    // The proposal is ready to compare as set B, unless that would replace what the user has typed.
    if (selectPickSets(store.getState())[1].trim() === "") typePickSet(store, 1, ids.join("\n"));
  });
}

export function writeProposal(store: PaneStore, ids: string[]): Promise<void> {
  const [carrier, reading] = [carrierOf(store.getState()), selectReading(store.getState())!.value!];
  return performSave(store, "Writing the picks", async (task) => {
    await acceptProposal(task, reading, carrier, ids);
    return `${carrier}'s picks are in the column Recorded pick. Your own columns are unchanged.`;
  });
}

export function compareAAndB(store: PaneStore): Promise<void> {
  return performOnCurrent(store, "Comparing the picks", async ({ state, ...task }) => {
    const key = comparisonKey(state);
    const show = (value: PickComparison): void => store.setState({ pickComparison: { key, value } });
    show(await weighPicks(task, carrierOf(state), selectPickSets(state), state.runs, show));
  });
}
