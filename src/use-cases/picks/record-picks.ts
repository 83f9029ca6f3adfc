import type { PickSet } from "../../analysis/picks";
import { keyOf } from "../../common";
import { carrierKeys } from "../../engine/carriers";
import type { State } from "../../record/state";
import type { Groups } from "../../settings/groups";
import type { Scalar } from "../../spreadsheet/cells";
import { planColumns, type Change } from "../../writing/columns";
import type { Destination } from "../destination";
import { timedSlots } from "../read-slots";

/** A carrier's picks and their source. With no source, its picks are cleared from our column. */
export type PicksToRecord = { carrier: string } & (
  { source: "form" | "proposal"; picks: PickSet } | { source?: undefined }
);

/**
 * The change that writes picks into our own column, which overrides the user's for those carriers.
 * A carrier's other slots get 0, so that none of the user's marks counts for it. Made ids are written too, even with no picks.
 */
export function planPicks(destination: Destination, state: State, groups: Groups, changes: PicksToRecord[]): Change {
  const { reading } = destination;
  if (changes.length === 0)
    return reading.hasUnwrittenIds ? planColumns(destination, state, reading, {}) : { steps: [], state };
  const carrierKey = carrierKeys(groups);
  const given = changes.filter((it) => it.source !== undefined);
  const marks = new Map(given.flatMap(({ picks }) => picks).map(([id, pick]) => [keyOf(id), pick]));
  const changeOf = new Map(changes.map((it) => [it.carrier, it]));
  const values = new Map<string, Scalar>();
  for (const { id, carrier } of timedSlots(destination.reading)) {
    const change = changeOf.get(carrierKey(carrier));
    if (change) values.set(id, change.source ? (marks.get(keyOf(id)) ?? 0) : "");
  }
  const others = (state.recordedPicks ?? []).filter(({ carrier }) => !changeOf.has(carrier));
  const recorded = { ...state, recordedPicks: [...others, ...given] };
  return planColumns(destination, recorded, destination.reading, { pick: (id) => values.get(id) });
}
