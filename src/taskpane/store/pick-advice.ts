import { acceptProposal, proposePicks } from "../../use-cases/picks/advise-on-picks";
import { REAL } from "./chosen-case";
import { unlessStale, type PaneState, type PaneStore } from "./state";
import { selectFiguresKey, selectReading } from "./subject";
import { selectCarrier, startWhatIf } from "./what-if";
import { performOnCurrent } from "./workbook";
import { performSave } from "./write";

const carrierOf = (state: PaneState): string => selectCarrier(state)?.carrier ?? "";
const proposalKey = (state: PaneState): string => selectFiguresKey(state) + carrierOf(state);

export function selectProposal(state: PaneState): string[] | undefined {
  return unlessStale(state.proposal, proposalKey(state));
}

export function proposeCheapest(store: PaneStore): Promise<void> {
  return performOnCurrent(store, "Choosing", async ({ state, ...task }) => {
    const ids = proposePicks(task, carrierOf(state));
    store.setState({ proposal: { key: proposalKey(state), value: ids } });
  });
}

export function writeProposal(store: PaneStore, ids: string[]): Promise<void> {
  const [carrier, reading] = [carrierOf(store.getState()), selectReading(store.getState())!.value!];
  return performSave(store, "Writing the picks", async (task) => {
    await acceptProposal(task, reading, carrier, ids);
    return `${carrier}'s picks are in the column Recorded pick. Your own columns are unchanged.`;
  });
}

/** Starts a what-if in which the chosen carrier picks its cheapest slots, and shows what that does. */
export function tryCheapest(store: PaneStore): Promise<void> {
  return performOnCurrent(store, "Choosing", async ({ state, ...task }) => {
    const carrier = carrierOf(state);
    startWhatIf(store, REAL, [{ kind: "picks", carrier, ids: proposePicks(task, carrier) }]);
    store.setState({ carrier, tab: "What-if" });
  });
}
