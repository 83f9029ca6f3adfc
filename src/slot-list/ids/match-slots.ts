// The only code that tells which slot is which by what it is, and not by its id.
import type { ValuedSlot } from "../../analysis/money";
import { groupBy, keyOf, timeName, windowOf } from "../../common";
import type { Decisions } from "../checks/doubt";
import type { OpenTable } from "../read/table";
import type { ListedSlot } from "../reading";

/** What is needed to tell which earlier slot a row is. */
export interface Matching {
  table: OpenTable;
  slots: ListedSlot[];
  recorded: Record<"slots" | "removed", ValuedSlot[]>;
  carrierKey(name: string): string;
  decisions: Decisions;
}

export function describeSlot({ carrier, flight, time, direction }: ValuedSlot): string {
  return [carrier, flight, timeName(time), direction].filter(Boolean).join(" ");
}

/** A slot's flight, carrier, time and direction in the form in which they are compared. Some may be unknown. */
type Traits = Record<"flight" | "carrier" | "time" | "window" | "direction" | "rest", string | number | undefined>;

/**
 * The traits that two slots must share, the strictest rule first, so that twins keep their ids when one of them goes.
 * A rule that names a flight passes over slots that have none.
 */
const RULES: (keyof Traits)[][] = [
  ["flight", "carrier", "time", "direction", "rest"],
  ["flight", "carrier", "time", "direction"],
  // The flight was retimed.
  ["flight", "carrier", "direction"],
  ["carrier", "time", "direction", "rest"],
  ["carrier", "time", "direction"],
  ["carrier", "window", "direction"],
];

/** For each of these slots, the earlier slot that it is, if any. No earlier slot is given twice. */
export function matchSlots(
  slots: ValuedSlot[],
  earlier: ValuedSlot[],
  carrierKey: (name: string) => string,
): (ValuedSlot | undefined)[] {
  const matches: (ValuedSlot | undefined)[] = slots.map(() => undefined);
  const unmatched = new Set(earlier);
  const matchBy = (rule: (keyof Traits)[], candidates: ValuedSlot[]): void => {
    const keyOfSlot = (slot: ValuedSlot): string | undefined => {
      const traits = traitsOf(slot, carrierKey);
      return rule.includes("flight") && !traits.flight ? undefined : rule.map((name) => traits[name]).join("\t");
    };
    const byKey = groupBy(candidates.toReversed(), keyOfSlot);
    byKey.delete(undefined);
    slots.forEach((slot, index) => {
      if (matches[index] || byKey.size === 0) return;
      matches[index] = byKey.get(keyOfSlot(slot))?.pop();
      unmatched.delete(matches[index]!);
    });
  };
  for (const rule of RULES) matchBy(rule, [...unmatched]);
  // A slot that came with a recording is known only by its carrier and its window.
  matchBy(
    ["carrier", "window"],
    [...unmatched].filter(({ direction }) => !direction),
  );
  return matches;
}

/** Whether two slots have the same flight, carrier, time and direction. */
export function isSameSlot(one: ValuedSlot, other: ValuedSlot, carrierKey: (name: string) => string): boolean {
  const [traits, otherTraits] = [one, other].map((slot) => traitsOf(slot, carrierKey));
  return (["flight", "carrier", "time", "direction"] as const).every((name) => traits[name] === otherTraits[name]);
}

function traitsOf(
  { flight, carrier, time, direction, unused, value }: ValuedSlot,
  carrierKey: (name: string) => string,
): Traits {
  const rest = `${!!unused} ${value}`;
  return {
    flight: flight && keyOf(flight),
    carrier: carrierKey(carrier),
    time,
    window: windowOf(time),
    direction,
    rest,
  };
}
