import { keyOf, listOf, refusal, sum } from "../common";
import { carrierKeys } from "../engine/carriers";
import { prepare } from "../engine/prepare";
import { run } from "../engine/run";
import type { Pick, Slot } from "../engine/slot";
import { OPTIONS } from "../settings/option";
import type { Settings } from "../settings/settings";
import { forEachRun, valuesOf, type SimulationOptions, type ValuedSlot } from "./simulate";
import { Moments, type Mean } from "./tally";

/** One carrier's picks: slot ids, each with its rank or mark. */
export type PickSet = [id: string, pick: Pick][];

export function ranked(ids: string[]): PickSet {
  return ids.map((id, at) => [id, at + 1]);
}

/** The list with one carrier's picks replaced. Refuses an id that is not that carrier's. */
export function withPicks<T extends Slot>(slots: readonly T[], settings: Settings, carrier: string, set: PickSet): T[] {
  const carrierKey = carrierKeys(settings.groups);
  const picks = new Map(set.map(([id, pick]) => [keyOf(id), pick]));
  const own = new Set(slots.filter((slot) => carrierKey(slot.carrier) === carrier).map(({ id }) => keyOf(id)));
  const foreign = set.map(([id]) => id).filter((id) => !own.has(keyOf(id)));
  if (foreign.length > 0) throw refusal("pick", `${carrier} does not hold ${listOf(foreign)}. Pick among its slots.`);
  return slots.map((slot) => (own.has(keyOf(slot.id)) ? { ...slot, pick: picks.get(keyOf(slot.id)) } : slot));
}

/** The ids of the picks that a carrier owes, cheapest first, and of one reserve if Step 1 could take a pick. */
export function cheapestPicks(slots: readonly ValuedSlot[], settings: Settings, carrier: string): string[] {
  const prepared = prepare(slots, settings);
  const unvalued = new Set(slots.filter(({ value }) => value === undefined).map(({ id }) => keyOf(id)));
  const own = [...prepared.slots.entries()].filter(([, slot]) => slot.holder >= 0 && slot.carrier === carrier);
  const missing = own.map(([, { id }]) => id).filter((id) => unvalued.has(keyOf(id)));
  if (missing.length > 0) {
    throw refusal("value", `The cheapest cannot be told: give ${listOf(missing, 5)} a number in the Value column.`);
  }
  const count = prepared.carriers.find((it) => it.carrier === carrier);
  if (!count || count.carrierShare === 0) return [];
  const values = valuesOf(prepared, slots);
  const reserves = OPTIONS[settings.option].runsStep1 && count.faaShare > 1 ? 1 : 0;
  return own
    .sort(([a], [b]) => values[a] - values[b])
    .slice(0, count.carrierShare + reserves)
    .map(([, { id }]) => id);
}

export interface PickComparison {
  first: Mean;
  second: Mean;
  /** The loss under the second set of picks, less the loss under the first. */
  difference: Mean;
}

/** The value that a carrier expects to lose under two sets of picks. Run i of both has one seed, so runs are paired. */
export function comparePickSets(
  lists: [ValuedSlot[], ValuedSlot[]],
  settings: Settings,
  carrier: string,
  seed: string,
  options: SimulationOptions,
): PickComparison {
  const [first, second] = lists.map((slots) => {
    const prepared = prepare(slots, settings);
    const values = valuesOf(prepared, slots).map((value, at) => (prepared.slots[at].carrier === carrier ? value : 0));
    const moments = new Moments();
    const lose = (runSeed: string): number => {
      const lost = sum(run(prepared, runSeed).limited.map(({ slot }) => values[slot]));
      moments.add(lost);
      return lost;
    };
    return { moments, lose };
  });
  const difference = new Moments();
  forEachRun(seed, options, (runSeed) => difference.add(second.lose(runSeed) - first.lose(runSeed)));
  return { first: first.moments.estimate(), second: second.moments.estimate(), difference: difference.estimate() };
}
