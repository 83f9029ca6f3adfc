import { groupBy, hourOf, HOURS_PER_DAY, isWithin, keyOf, plural, refusal, sum, zeros } from "../common";
import { carrierKeys, unusedKeys } from "../engine/carriers";
import type { Holding } from "../engine/section1-counts";
import { inSlotOrder } from "../engine/slot";
import { DEFAULT_ASSUMPTIONS, type Assumptions } from "../settings/assumptions";
import type { Settings } from "../settings/settings";
import { assumedValue, NEW_SLOT_ID, type ValuedSlot } from "./money";

/** In a move, new slots come from this in place of a carrier, and retired slots go to it. */
export const NOBODY = "";
/** In a move, this stands in place of a carrier for the slots that nobody holds. */
export const UNUSED = "UNUSED";

/** A hypothetical change of holdings, between carrier keys. */
export interface Move {
  from: string;
  to: string;
  count: number;
}

/** Slots held by carrier key, after the moves. The unused ones are under `UNUSED`. */
export function moveHoldings(holdings: readonly Holding[], moves: readonly Move[]): Map<string, number> {
  const held = new Map(holdings.map(({ carrier, held }) => [carrier, held]));
  for (const { from, to, count } of moves) {
    held.set(from, (held.get(from) ?? 0) - count);
    held.set(to, (held.get(to) ?? 0) + count);
  }
  held.delete(NOBODY);
  return held;
}

/** Refuses a move of more slots than its giver has by then. */
export function checkMoves(holdings: readonly Holding[], moves: readonly Move[]): void {
  moves.forEach(({ from, count }, at) => {
    const has = moveHoldings(holdings, moves.slice(0, at)).get(from) ?? 0;
    if (from === NOBODY || has >= count) return;
    const who = from === UNUSED ? `Only ${has} are unused` : `${from} holds only ${has}`;
    throw refusal("move", `${who}, so ${plural(count, "slot")} cannot come from there. Move fewer.`);
  });
}

/** The regulated slots by carrier key. The unused ones are under `UNUSED`. */
export function slotsByHolder(slots: readonly ValuedSlot[], settings: Settings): Map<string, ValuedSlot[]> {
  const carrierKey = carrierKeys(settings.groups);
  const unused = unusedKeys(settings.unused);
  return groupBy(
    slots.filter(({ time }) => !settings.hours || isWithin(settings.hours, time)),
    (slot) => (slot.unused || unused.has(carrierKey(slot.carrier)) ? UNUSED : carrierKey(slot.carrier)),
  );
}

/**
 * The regulated slots after the moves, which `checkMoves` has accepted. No randomness is used.
 *
 * Slots follow the hourly profile of the carrier that gets them, the airport's if it is new, and the giver's if they
 * leave the market. Those profiles are as they stood before any move, and a giver passes on what it has received only
 * once it has none of its own left. So the order of a swap's two legs does not matter.
 */
export function moveSlots(
  slots: readonly ValuedSlot[],
  settings: Settings,
  moves: readonly Move[],
  assumptions: Assumptions = DEFAULT_ASSUMPTIONS,
): ValuedSlot[] {
  const before = slotsByHolder(inSlotOrder(slots), settings);
  const [own, received] = [new Map(before), new Map<string, ValuedSlot[]>()];
  const ids = new Set(slots.map(({ id }) => keyOf(id)));
  let made = 0;
  const newSlot = (time: number): ValuedSlot => {
    while (ids.has(keyOf(NEW_SLOT_ID + ++made)));
    return { id: NEW_SLOT_ID + made, carrier: NOBODY, time };
  };

  for (const { from, to, count } of moves) {
    const leavesMarket = to === NOBODY || to === UNUSED;
    const followed = leavesMarket ? (before.get(from) ?? []) : before.get(to);
    const weights = followed ? profileOf(followed) : loadOf(before);
    let moved: ValuedSlot[] = [];
    if (from === NOBODY) {
      // New slots alternate between an hour's two halves.
      moved = apportion(count, weights).flatMap((share, hour) =>
        zeros(share).map((_, at) => newSlot(hour * 60 + (at % 2) * 30)),
      );
    }
    for (const pool of from === NOBODY ? [] : [own, received]) {
      const supply = pool.get(from) ?? [];
      const shares = apportion(Math.min(count - moved.length, supply.length), weights, profileOf(supply), moved);
      // Within an hour, the giver's last slots in slot order go.
      const byHour = groupBy(supply, ({ time }) => hourOf(time));
      const gone = new Set(shares.flatMap((share, hour) => (share > 0 ? byHour.get(hour)!.slice(-share) : [])));
      pool.set(
        from,
        supply.filter((slot) => !gone.has(slot)),
      );
      moved = [...moved, ...gone];
    }
    if (to === NOBODY) continue;
    const valued = withValues(moved, leavesMarket ? [] : (before.get(to) ?? []), assumptions);
    const arrived = valued.map((slot) => ({ ...slot, carrier: to, pick: undefined, unused: to === UNUSED }));
    received.set(to, inSlotOrder([...(received.get(to) ?? []), ...arrived]));
  }
  const holders = new Set([...own.keys(), ...received.keys()]);
  return [...holders].flatMap((holder) => inSlotOrder([...(own.get(holder) ?? []), ...(received.get(holder) ?? [])]));
}

/** A moved slot with no value, its own or an assumed one, takes the mean of its receiver's: in its hour, or else in all. */
function withValues(moved: ValuedSlot[], ofReceiver: ValuedSlot[], assumptions: Assumptions): ValuedSlot[] {
  const valued = ofReceiver.filter(({ value }) => value !== undefined);
  const meanOf = (slots: ValuedSlot[]): number => sum(slots.map(({ value }) => value!)) / slots.length;
  const means = new Map([...groupBy(valued, ({ time }) => hourOf(time))].map(([hour, slots]) => [hour, meanOf(slots)]));
  const overall = valued.length > 0 ? meanOf(valued) : undefined;
  return moved.map((slot) => {
    const hour = hourOf(slot.time);
    const value = slot.value ?? assumedValue(hour, assumptions.peakHours, assumptions);
    return value !== undefined || slot.isValueUnknown ? slot : { ...slot, value: means.get(hour) ?? overall };
  });
}

/** The hours whose load is over the cap. */
export function hoursOverCap(slots: readonly ValuedSlot[], settings: Settings): number[] {
  const load = heldPerHour(slots, settings);
  return [...load.keys()].filter((hour) => load[hour] > settings.cap);
}

function loadOf(holders: Map<string, ValuedSlot[]>): number[] {
  return profileOf([...holders].flatMap(([holder, own]) => (holder === UNUSED ? [] : own)));
}

function profileOf(slots: readonly ValuedSlot[]): number[] {
  const profile = zeros(HOURS_PER_DAY);
  for (const { time } of slots) profile[hourOf(time)]++;
  return profile;
}

/**
 * Shares slots among the hours in proportion to their weights, by the Sainte-Laguë method, the earlier hour winning a
 * tie. No hour gets more than its supply. Once the weighted hours are used up, the largest supply left comes first.
 * `dealt` are the slots that the same move has already taken from another supply.
 */
function apportion(count: number, weights: number[], supply?: number[], dealt: ValuedSlot[] = []): number[] {
  const [shares, earlier] = [zeros(HOURS_PER_DAY), profileOf(dealt)];
  const left = (hour: number): number => (supply ? supply[hour] - shares[hour] : 1);
  const claim = (hour: number): number => weights[hour] / (2 * (earlier[hour] + shares[hour]) + 1);
  for (let given = 0; given < count; given++) {
    const best = [...shares.keys()]
      .filter((hour) => left(hour) > 0)
      .reduce((a, b) => (claim(b) > claim(a) || (claim(a) === 0 && left(b) > left(a)) ? b : a));
    shares[best]++;
  }
  return shares;
}

/** How many slots are held in each hour of the day. This is the one count of an hour: an unused slot is no part of it. */
export function heldPerHour(slots: readonly ValuedSlot[], settings: Settings): number[] {
  return loadOf(slotsByHolder(slots, settings));
}
