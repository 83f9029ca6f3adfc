import type { PickSet } from "../analysis/picks";
import { groupBy, keyOf } from "../common";
import type { Allocation } from "../engine/allocate";
import { carrierKeys } from "../engine/carriers";
import type { Slot } from "../engine/slot";
import type { Settings } from "../settings/settings";
import type { PickOrigin, State } from "../record/state";

/** Where a carrier's marks came from. Marks that differ from those we recorded have been changed by the organiser. */
export function sourceOfMarks({ recordedPicks }: State, carrier: string, marked: PickSet): PickOrigin["source"] {
  if (marked.length === 0) return undefined;
  const recorded = recordedPicks?.find((it) => it.carrier === carrier);
  const essence = (picks: PickSet): string =>
    picks
      .map(([id, pick]) => `${keyOf(id)}\t${pick}`)
      .sort()
      .join("\n");
  return recorded && essence(recorded.picks ?? marked) === essence(marked) ? recorded.source : "column";
}

/** For each carrier that owes picks in this allocation, where those that count came from. */
export function originsOfRun(state: State, slots: Slot[], { settings, carriers }: Allocation): PickOrigin[] {
  const marks = marksByCarrier(slots, settings);
  return carriers
    .filter(({ carrierShare }) => carrierShare > 0)
    .map(({ carrier, carrierShare, assumed }) => {
      const marked = carrierShare - assumed;
      return {
        carrier,
        source: marked > 0 ? sourceOfMarks(state, carrier, marks(carrier)) : undefined,
        marked,
        assumed,
      };
    });
}

/** Gives the marked slots of a carrier, by its key. */
export function marksByCarrier(slots: Slot[], { groups }: Settings): (carrier: string) => PickSet {
  const carrierKey = carrierKeys(groups);
  const picked = slots.filter(({ pick }) => pick !== undefined);
  const marked = groupBy(picked, ({ carrier }) => carrierKey(carrier));
  return (carrier) => marked.get(carrier)?.map(({ id, pick }) => [id, pick!]) ?? [];
}
