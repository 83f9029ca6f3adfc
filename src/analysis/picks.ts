import { entriesOf, keyOf, listOf, refusal, timeName } from "../common";
import { carrierKeys } from "../engine/carriers";
import { prepare, type Prepared } from "../engine/prepare";
import type { Pick, Slot } from "../engine/slot";
import type { Assumptions } from "../settings/assumptions";
import { OPTIONS } from "../settings/option";
import type { Settings } from "../settings/settings";
import { slotValues, unvaluedRefusal, unvaluedSlots, type ValuedSlot } from "./money";
import type { RunTotals } from "./runs/odds";
import type { Study } from "./runs/study";
import { estimateOfRuns, type Estimate, type Mean } from "./runs/tally";

/** One carrier's picks: slot ids, each with its rank or mark. */
export type PickSet = [id: string, pick: Pick][];

export function ranked(ids: string[]): PickSet {
  return ids.map((id, at) => [id, at + 1]);
}

/** The ids in a typed list: one to a line, or between commas, semicolons, spaces or "and". An id may hold any of these itself. */
export function idsIn(text: string, slots: readonly Slot[]): string[] {
  const known = new Set(slots.map(({ id }) => keyOf(id)));
  const split = (part: string, [separator, ...finer]: RegExp[]): string[] =>
    !separator || known.has(keyOf(part)) ? [part] : part.split(separator).flatMap((it) => split(it.trim(), finer));
  return entriesOf(text)
    .flatMap((line) => split(line, [/[,;]| and |\.$/, / /]))
    .filter(Boolean);
}

/** The list with one carrier's picks replaced. Refuses an id that is not that carrier's. */
export function withPicks<T extends Slot>(slots: readonly T[], settings: Settings, carrier: string, set: PickSet): T[] {
  const carrierKey = carrierKeys(settings.groups);
  const picks = new Map(set.map(([id, pick]) => [keyOf(id), pick]));
  const own = new Set(slots.filter((slot) => carrierKey(slot.carrier) === carrier).map(({ id }) => keyOf(id)));
  const foreign = set.map(([id]) => id).filter((id) => !own.has(keyOf(id)));
  if (foreign.length > 0) throw refusal("pick", `${carrier} does not hold ${listOf(foreign)}. Pick among its slots.`);
  const twice = set.map(([id]) => id).filter((id, at) => picks.get(keyOf(id)) !== set[at][1]);
  if (twice.length > 0) throw refusal("pick", `Name each slot once. More than once: ${listOf([...new Set(twice)])}.`);
  return slots.map((slot) => (own.has(keyOf(slot.id)) ? { ...slot, pick: picks.get(keyOf(slot.id)) } : slot));
}

/** A slot that a carrier is advised to pick. A reserve counts only if Step 1 takes one of the others. */
export interface AdvisedPick {
  id: string;
  window: string;
  value: number;
  isReserve: boolean;
}

/** The picks that a carrier owes, cheapest first, and one in reserve if Step 1 could take a pick. */
export function cheapestPicks(
  slots: readonly ValuedSlot[],
  settings: Settings,
  carrier: string,
  assumptions: Assumptions,
): AdvisedPick[] {
  const prepared = prepare(slots, settings);
  const values = slotValues(prepared, slots, assumptions.peakHours, assumptions);
  const number = carrierNumber(prepared, carrier);
  const unvalued = unvaluedSlots(prepared, values)[number];
  if (unvalued.length > 0) throw unvaluedRefusal(carrier, unvalued);
  const { carrierShare, faaShare } = prepared.carriers[number];
  const reserves = OPTIONS[settings.option].runsStep1 && faaShare > 1 ? 1 : 0;
  return prepared.slots
    .flatMap(({ id, window, holder }, slot) => (holder === number ? { id, window, value: values[slot]! } : []))
    .sort((a, b) => a.value - b.value)
    .slice(0, carrierShare + reserves)
    .map(({ id, window, value }, at) => ({ id, window: timeName(window), value, isReserve: at >= carrierShare }));
}

/** The place of a carrier's key among those that hold a slot. Any other is refused. */
export function carrierNumber({ carriers }: Prepared, carrier: string): number {
  const keys = carriers.map((count) => count.carrier);
  if (keys.includes(carrier)) return keys.indexOf(carrier);
  const remedy = keys.length > 0 ? `Choose one of ${listOf(keys, 30)}.` : "No carrier does.";
  throw refusal("unknown-carrier", `"${carrier}" holds no slot in the regulated hours. ${remedy}`);
}

/** A carrier's timed loss under two sets of picks. */
export interface PickComparison {
  runs: number;
  first: Estimate;
  second: Estimate;
  /** The loss under the second set of picks, less the loss under the first. */
  difference: Mean;
}

/** Run i of both sets has one seed, so the runs are compared in pairs. */
export function comparePickTotals(carrier: string, first: RunTotals, second: RunTotals): PickComparison {
  const [a, b] = [first, second].map((totals) => totals.lossesOf(carrier).loss);
  const { mean, error } = estimateOfRuns(a.map((loss, run) => b[run] - loss));
  const [underFirst, underSecond] = [a, b].map(estimateOfRuns);
  // The same values summed in another order can differ in the last digit, which must not name a winner.
  const isTie = Math.abs(mean) <= 1e-12 * Math.abs(underFirst.mean);
  return { runs: first.runs, first: underFirst, second: underSecond, difference: { mean: isTie ? 0 : mean, error } };
}

/** The study that compares two lists which differ in one carrier's picks. All that carrier's slots need a value. */
export function pickStudy(
  lists: [ValuedSlot[], ValuedSlot[]],
  settings: Settings,
  carrier: string,
  seed: string,
  runs: number,
  assumptions: Assumptions,
): Study<PickComparison> {
  const { peakHours } = assumptions;
  const prepared = prepare(lists[0], settings);
  const values = slotValues(prepared, lists[0], peakHours, assumptions);
  const unvalued = unvaluedSlots(prepared, values)[carrierNumber(prepared, carrier)];
  if (unvalued.length > 0) throw unvaluedRefusal(carrier, unvalued);
  return {
    cases: lists.map((slots) => ({ slots, settings, seed, peakHours, money: assumptions })),
    runs,
    conclude: ([first, second]) => comparePickTotals(carrier, first, second),
  };
}
