import {
  clean,
  groupBy,
  hourOf,
  HOURS_PER_DAY,
  isWithin,
  keyOf,
  throwIfAny,
  windowOf,
  zeros,
  type Problem,
  type ProblemCode,
} from "../common";
import { checkSettings, type Settings } from "../settings/settings";
import { carrierKeys, unusedKeys } from "./carriers";
import { CommonSlots } from "./internals/common-slots";
import { countsByKey, type CarrierCount } from "./section1-counts";
import { comparePicks, inSlotOrder, type Pick, type Slot } from "./slot";

export interface PreparedSlot {
  id: string;
  /** The carrier's key: its cleaned name in upper case, or its group's. */
  carrier: string;
  /** The start of its half-hour window, in minutes after midnight. */
  window: number;
  hour: number;
  standing: "held" | "unused" | "not regulated";
  /** The carrier's place in `Prepared.carriers`, or -1 if the slot is not held. */
  holder: number;
  pick?: Pick;
}

/**
 * The slots as the steps need them, with all that no seed changes. Throughout the engine a slot is named by its place
 * in `slots`, a carrier by its place in `carriers`, and an hour by the number at which it starts, from 0 to 23.
 */
export interface Prepared {
  settings: Settings;
  /** Every slot, by window and then by id. */
  slots: PreparedSlot[];
  /** The carriers that hold a slot, in the order of their keys, with Section 1's counts. */
  carriers: CarrierCount[];
  /** The hours in which a slot is held. */
  hours: number[];
  /** Those hours again, with the one that holds fewest slots first, and the later one on a tie. */
  quietest: number[];
  /** The hours that carriers are assumed to give up first, in the order of `quietest`. */
  offPeak: number[];
  /** For each hour, the slots held in it. How many they are is the hour's load. */
  held: number[][];
  /** For each hour, how many of its slots nobody holds. */
  unused: number[];
  /** For each carrier, its picks: by rank, then those that have only a mark, with ties in slot order. */
  picks: number[][];
  /** Every held slot, since all are Common at the start. A run works on a copy. */
  common: CommonSlots;
}

/** Sections 0 and 1 of the report: checks and orders the slots, and counts each carrier's Limited slots. */
export function prepare(list: readonly Slot[], given: Partial<Settings> = {}): Prepared {
  const settings = checkSettings(given);
  throwIfAny(problemsOf(list));
  const slots = classify(list, settings);
  const heldSlots = [...slots.keys()].filter((slot) => slots[slot].standing === "held");

  const byCarrier = groupBy(heldSlots, (slot) => slots[slot].carrier);
  const carriers = countsByKey(new Map([...byCarrier].map(([carrier, own]) => [carrier, own.length])), settings);
  const holdings = carriers.map(({ carrier }) => byCarrier.get(carrier)!);
  holdings.forEach((own, holder) => own.forEach((slot) => (slots[slot].holder = holder)));
  const picks = holdings.map((own) =>
    own.filter((slot) => slots[slot].pick !== undefined).sort((a, b) => comparePicks(slots[a].pick, slots[b].pick)),
  );

  const byHour = groupBy(heldSlots, (slot) => slots[slot].hour);
  const hours = [...byHour.keys()];
  const held = Array.from({ length: HOURS_PER_DAY }, (_, hour) => byHour.get(hour) ?? []);
  const unused = zeros(HOURS_PER_DAY);
  for (const { standing, hour } of slots) if (standing === "unused") unused[hour]++;

  // Unless the settings name the off-peak hours, they are the quietest quarter of the hours.
  const quietest = hours.toSorted((a, b) => held[a].length - held[b].length || b - a);
  const offPeakHours = settings.offPeak ?? quietest.slice(0, Math.ceil(hours.length / 4));
  const offPeak = quietest.filter((hour) => offPeakHours.includes(hour));
  const common = CommonSlots.of(slots, carriers.length);
  return { settings, slots, carriers, hours, quietest, offPeak, held, unused, picks, common };
}

/** Puts the slots in slot order, each with its carrier's key and its standing. `prepare` fills in the holders. */
function classify(list: readonly Slot[], settings: Settings): PreparedSlot[] {
  const carrierKey = carrierKeys(settings.groups);
  const noHolder = unusedKeys(settings.unused);
  return inSlotOrder(list).map(({ id, time, pick, ...slot }) => {
    const carrier = carrierKey(slot.carrier);
    const isRegulated = !settings.hours || isWithin(settings.hours, time);
    const holding = slot.unused || noHolder.has(carrier) ? "unused" : "held";
    const standing = isRegulated ? holding : "not regulated";
    return { id: clean(id), carrier, window: windowOf(time), hour: hourOf(time), standing, holder: -1, pick };
  });
}

function problemsOf(slots: readonly Slot[]): Problem[] {
  const problems: Problem[] = [];
  const seen = new Set<string>();
  slots.forEach(({ id, carrier, time, pick }, index) => {
    const key = keyOf(id);
    const fault = (code: ProblemCode, text: string): number =>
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
