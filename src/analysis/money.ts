import { clean, listOf, plural, refusal, sum, type InputError } from "../common";
import type { Prepared } from "../engine/prepare";
import { YEARS } from "../engine/section3-years";
import type { Slot } from "../engine/slot";

/** A slot with its value, direction and flight, where the analyst knows them. None of these changes a draw. */
export interface ValuedSlot extends Slot {
  /** What holding the slot for the rule's ten years is worth today. */
  value?: number;
  /** The slot has a value of its own, but that is a formula with no result. No assumed value may stand in for it. */
  isValueUnknown?: boolean;
  direction?: "arrival" | "departure";
  flight?: string;
}

/** The assumptions that turn lost slots into money. */
export interface Money {
  /** The value of a slot that has none of its own, in a peak hour and in any other hour. */
  peakValue?: number;
  offPeakValue?: number;
  /** In percent a year. By default 0. */
  discount?: number;
}

/** How the id starts of a slot that a what-if adds. */
export const NEW_SLOT_ID = "hypothetical_";

/** The rule was to end after this many years. */
export const RULE_YEARS = 10;

/** For each reversion year, the share of its value that a slot loses: that of the rule's years from then on. */
export function sharesLost(discount = 0): number[] {
  const weights = Array.from({ length: RULE_YEARS }, (_, year) => (1 + discount / 100) ** -year);
  return YEARS.map((year) => sum(weights.slice(year)) / sum(weights));
}

/** The value of each slot, in the order of `Prepared.slots`: its own, or else the one assumed for its hour, if any. */
export function slotValues(
  prepared: Prepared,
  slots: readonly ValuedSlot[],
  peakHours: number[] = [],
  money: Money = {},
): (number | undefined)[] {
  const byId = new Map(slots.map((slot) => [clean(slot.id), slot]));
  return prepared.slots.map(({ id, hour }) => {
    const { value, isValueUnknown } = byId.get(id) ?? {};
    return isValueUnknown ? undefined : (value ?? assumedValue(hour, peakHours, money));
  });
}

/** The value that is assumed for a slot in this hour, if it has none of its own. */
export function assumedValue(
  hour: number,
  peakHours: number[],
  { peakValue, offPeakValue }: Money,
): number | undefined {
  return peakHours.includes(hour) ? peakValue : offPeakValue;
}

/** For each carrier, the ids of its held slots that have no value. */
export function unvaluedSlots({ slots, carriers }: Prepared, values: (number | undefined)[]): string[][] {
  const ids = carriers.map((): string[] => []);
  slots.forEach(({ id, standing, holder }, slot) => {
    if (standing === "held" && values[slot] === undefined) ids[holder].push(id);
  });
  return ids;
}

/** Says that a carrier's money cannot be worked out. A slot with no value is never counted as 0. */
export function unvaluedRefusal(carrier: string, ids: string[]): InputError {
  const remedy = ids.every((id) => id.startsWith(NEW_SLOT_ID))
    ? "New slots have no row, so"
    : "Give each a number in the Value column, or";
  return refusal(
    "value",
    `${plural(ids.length, "slot")} of ${carrier} ${ids.length === 1 ? "has" : "have"} no value: ${listOf(ids)}. ${remedy} set a Peak value and an Off-peak value for all slots that have none.`,
  );
}
