import { carrierKeys, unusedKeys } from "./carriers";
import { zeros } from "../common/collections";
import { CommonSlots } from "./common-slots";
import { hourOf, HOURS_PER_DAY, isWithin, windowOf } from "../common/time";
import { throwIfAny, type Problem } from "../common/problem";
import { countsByKey, type CarrierCount } from "./section1-counts";
import { checkSettings, type Settings } from "../settings/settings";
import { comparePicks, inSlotOrder, type Pick, type Slot } from "./slot";
import { clean, keyOf } from "../common/text";

export interface PreparedSlot {
  /** Cleaned. */
  id: string;
  /** The carrier key. */
  carrier: string;
  /** Its start, in minutes after midnight. */
  window: number;
  hour: number;
  standing: "held" | "unused" | "not regulated";
  /** The carrier's number, or -1 if the slot is not held. */
  holder: number;
  pick?: Pick;
}

/**
 * All that the seed does not change. A slot's number is its place in `slots`, and a carrier's its place in `carriers`.
 * Lists by hour have 24 entries.
 */
export interface Prepared {
  settings: Settings;
  /** In slot order. */
  slots: PreparedSlot[];
  /** In key order. */
  carriers: CarrierCount[];
  /** The hours in which a slot is held. */
  hours: number[];
  /** The same by lowest load, then later hour; and those of them that are off-peak. */
  quietest: number[];
  offPeak: number[];
  /** By hour: the slots held, whose number is the hour's load. */
  held: number[][];
  /** By hour: how many slots are unused. */
  unused: number[];
  /** By carrier: its picks by rank, plain marks last, then slot order. */
  picks: number[][];
  /** Every held slot. A run works on a copy. */
  common: CommonSlots;
}

export function prepare(list: readonly Slot[], given: Partial<Settings> = {}): Prepared {
  const settings = checkSettings(given);
  throwIfAny(problemsOf(list));
  const slots = classify(list, settings);
  const holdings = new Map<string, number>();
  for (const { carrier, standing } of slots) {
    if (standing === "held") holdings.set(carrier, (holdings.get(carrier) ?? 0) + 1);
  }
  const carriers = countsByKey(holdings, settings);
  const numberOf = new Map(carriers.map(({ carrier }, number) => [carrier, number]));

  const held = zeros(HOURS_PER_DAY).map((): number[] => []);
  const unused = zeros(HOURS_PER_DAY);
  const picks = carriers.map((): number[] => []);
  slots.forEach((slot, number) => {
    if (slot.standing === "unused") unused[slot.hour]++;
    if (slot.standing !== "held") return;
    slot.holder = numberOf.get(slot.carrier)!;
    held[slot.hour].push(number);
    if (slot.pick !== undefined) picks[slot.holder].push(number);
  });
  for (const own of picks) own.sort((a, b) => comparePicks(slots[a].pick, slots[b].pick));

  const hours = [...held.keys()].filter((hour) => held[hour].length > 0);
  const quietest = hours.toSorted((a, b) => held[a].length - held[b].length || b - a);
  const offPeak = quietest.filter((hour, at) => settings.offPeak?.includes(hour) ?? at < hours.length / 4);
  const places = held.flat().map((slot) => ({ slot, carrier: slots[slot].holder, hour: slots[slot].hour }));
  return {
    settings,
    slots,
    carriers,
    hours,
    quietest,
    offPeak,
    held,
    unused,
    picks,
    common: CommonSlots.of(places, carriers.length),
  };
}

/** The slots in slot order, each with its carrier key and its standing. `holder` is left at -1. */
function classify(list: readonly Slot[], settings: Settings): PreparedSlot[] {
  const carrierKey = carrierKeys(settings.groups);
  const noHolder = unusedKeys(settings.unused);
  return inSlotOrder(list).map(({ id, time, pick, ...slot }) => {
    const carrier = carrierKey(slot.carrier);
    const regulated = !settings.hours || isWithin(settings.hours, time);
    const standing = !regulated ? "not regulated" : slot.unused || noHolder.has(carrier) ? "unused" : "held";
    return { id: clean(id), carrier, window: windowOf(time), hour: hourOf(time), standing, holder: -1, pick };
  });
}

function problemsOf(slots: readonly Slot[]): Problem[] {
  const problems: Problem[] = [];
  const seen = new Set<string>();
  slots.forEach(({ id, carrier, time, pick }, index) => {
    const key = keyOf(id);
    const fault = (code: string, text: string): number =>
      problems.push({ code, message: `Slot ${key ? id : `number ${index + 1}`} ${text}` });
    if (!key) fault("blank-id", "has no id.");
    else if (seen.has(key)) fault("duplicate-id", "is listed twice. Ids must be unique, ignoring case.");
    if (!clean(carrier)) fault("blank-carrier", "has no carrier.");
    if (!Number.isInteger(time) || time < 0 || hourOf(time) >= HOURS_PER_DAY) {
      fault("time", "needs a time in whole minutes after midnight, from 0 to 1439.");
    }
    if (pick !== undefined && pick !== "x" && !(Number.isSafeInteger(pick) && pick > 0)) {
      fault("pick", 'has a pick that is neither a rank from 1 nor "x".');
    }
    seen.add(key);
  });
  return problems;
}
