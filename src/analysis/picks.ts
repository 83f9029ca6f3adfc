import { entriesOf, keyOf, listOf, refusal, sortedUnique, sum, timeName } from "../common";
import { carrierKeys } from "../engine/carriers";
import { prepare, type Prepared } from "../engine/prepare";
import type { Pick, Slot } from "../engine/slot";
import type { Assumptions } from "../settings/assumptions";
import { OPTIONS, type OptionNumber } from "../settings/option";
import type { Settings } from "../settings/settings";
import { slotValues, unvaluedRefusal, unvaluedSlots, type ValuedSlot } from "./money";
import type { Forecast } from "./forecast/odds";
import { estimateOfRuns, type Mean } from "./forecast/tally";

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

/** Whether Step 1 could take a pick from a carrier that has this many slots drawn. */
export function needsReserve(option: OptionNumber, faaShare: number): boolean {
  return OPTIONS[option].runsStep1 && faaShare > 1;
}

/** Slots by their ids. */
export interface PickWishes {
  prefers?: string[];
  mustKeep?: string[];
}

/**
 * The picks that a carrier owes, and one in reserve if Step 1 could take a pick. They are those that it `prefers`, and
 * then its cheapest. None is a slot that it `mustKeep`.
 */
export function cheapestPicks(
  slots: readonly ValuedSlot[],
  settings: Settings,
  carrier: string,
  assumptions: Assumptions,
  { prefers = [], mustKeep = [] }: PickWishes = {},
): AdvisedPick[] {
  const prepared = prepare(slots, settings);
  const values = slotValues(prepared, slots, assumptions.peakHours, assumptions);
  const number = carrierNumber(prepared, carrier);
  const unvalued = unvaluedSlots(prepared, values)[number];
  if (unvalued.length > 0) throw unvaluedRefusal(carrier, unvalued);
  const { carrierShare, faaShare } = prepared.carriers[number];
  const reserves = needsReserve(settings.option, faaShare) ? 1 : 0;
  const [preferred, kept] = [new Set(prefers), new Set(mustKeep)];
  return prepared.slots
    .flatMap(({ id, window, holder }, slot) =>
      holder === number && !kept.has(id) ? { id, window, value: values[slot]! } : [],
    )
    .sort((a, b) => Number(preferred.has(b.id)) - Number(preferred.has(a.id)) || a.value - b.value)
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

/** How much less a carrier loses with the `tried` picks than with its `present` ones. Runs of one seed are compared in pairs. */
export function savingOf(carrier: string, present: Forecast, tried: Forecast): Mean {
  const runs = Math.min(present.odds.runs, tried.odds.runs);
  const [before, after] = [present, tried].map(({ byRun }) => byRun.get(carrier)!.loss.slice(0, runs));
  const { mean, error } = estimateOfRuns(before.map((loss, run) => loss - after[run]));
  // The same values summed in another order can differ in the last digit, which must not name a winner.
  const isTie = Math.abs(mean) <= (1e-12 * Math.abs(sum(after))) / after.length;
  return { mean: isTie ? 0 : mean, error };
}

/** Where picks that nobody has marked are taken to fall, such as `in the quietest hours: 0600 and 2100`. */
export function whereAssumed(slots: readonly Slot[], settings: Settings, peakHours: number[]): string {
  const [offPeak, quietest] = [settings.offPeak, undefined].map(
    (offPeak) => prepare(slots, { ...settings, offPeak }).offPeak,
  );
  if (settings.picks === "random" || offPeak.length === 0) return "at random";
  const names = (hours: number[]): string =>
    listOf(
      sortedUnique(hours).map((hour) => timeName(hour * 60)),
      24,
    );
  const inPeak = offPeak.filter((hour) => peakHours.includes(hour));
  const butPeak =
    inPeak.length > 0 ? `, though ${names(inPeak)} ${inPeak.length > 1 ? "are peak hours" : "is a peak hour"}` : "";
  return `in the ${names(offPeak) === names(quietest) ? "quietest" : "chosen"} hours (${names(offPeak)}${butPeak})`;
}
