import { groupBy, keyOf, mapValues } from "../common";
import type { Allocation, SlotResult } from "../engine/allocate";
import { countedClauses } from "./changes";

/** What a new draw would do to an old one, as ids. */
export interface Redraw {
  /** They were Limited and would not be, in the old draw's slot order. */
  freed: string[];
  /** They would be Limited and were not, in the new draw's slot order. */
  taken: string[];
  /** They are Limited in both, with different years. */
  otherYear: string[];
}

type Drawn = Pick<Allocation, "slots">;

function limitedIn({ slots }: Drawn): Map<string, SlotResult> {
  return new Map(slots.filter(({ category }) => category === "Limited").map((slot) => [keyOf(slot.id), slot]));
}

function slotsThatDiffer(old: Drawn, next: Drawn): Record<keyof Redraw, SlotResult[]> {
  const [before, after] = [limitedIn(old), limitedIn(next)];
  return {
    freed: [...before].flatMap(([key, slot]) => (after.has(key) ? [] : slot)),
    taken: [...after].flatMap(([key, slot]) => (before.has(key) ? [] : slot)),
    otherYear: [...after].flatMap(([key, slot]) =>
      before.has(key) && before.get(key)!.year !== slot.year ? slot : [],
    ),
  };
}

export function compareDraws(old: Drawn, next: Drawn): Redraw {
  return mapValues(slotsThatDiffer(old, next), (slots) => slots.map(({ id }) => id));
}

/** The same as counts for each carrier that is touched. A freed slot counts for its carrier in the old draw. */
export function compareDrawsByCarrier(old: Drawn, next: Drawn): ({ carrier: string } & Record<keyof Redraw, number>)[] {
  const differing = slotsThatDiffer(old, next);
  const carriers = new Set(Object.values(differing).flatMap((slots) => slots.map(({ carrier }) => carrier)));
  const byCarrier = mapValues(differing, (slots) => groupBy(slots, ({ carrier }) => carrier));
  return [...carriers]
    .sort()
    .map((carrier) => ({ carrier, ...mapValues(byCarrier, (it) => it.get(carrier)?.length ?? 0) }));
}

/** Such as `35 slots stop being Limited, 35 others become so, and 3 change year`. Empty if nothing differs. */
export function describeRedraw({ freed, taken, otherYear }: Redraw): string {
  const [one, many] =
    freed.length > 0 ? ["other becomes so", "others become so"] : ["becomes Limited", "become Limited"];
  const text = countedClauses([
    [freed.length, "stops being Limited", "stop being Limited"],
    [taken.length, one, many],
    [otherYear.length, "changes year", "change year"],
  ]);
  return freed.length && taken.length && otherYear.length ? text.replace(" and ", ", and ") : text;
}
