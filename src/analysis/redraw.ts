import { compareText, groupBy, keyOf, listOf, mapValues } from "../common";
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

/** A slot that a new draw would change, with its reversion year in each draw. Where it is not Limited, that is null. */
export interface RedrawnSlot {
  id: string;
  yearBefore: number | null;
  yearAfter: number | null;
}

/**
 * The slots that a new draw would change, under the carrier that holds each in the new draw's list, in carrier order.
 * Those that are unused there, or gone from it, come last under a `holder` of null.
 */
export function redrawnByHolder(old: Drawn, next: Drawn): { holder: string | null; slots: RedrawnSlot[] }[] {
  const { freed, taken, otherYear } = slotsThatDiffer(old, next);
  const [before, after] = [old, next].map(({ slots }) => new Map(slots.map((slot) => [keyOf(slot.id), slot])));
  const holderOf = ({ id }: SlotResult): string | null => {
    const slot = after.get(keyOf(id));
    return slot && slot.category !== "Unused" ? slot.carrier : null;
  };
  const redrawn = ({ id }: SlotResult): RedrawnSlot => ({
    id,
    yearBefore: before.get(keyOf(id))?.year ?? null,
    yearAfter: after.get(keyOf(id))?.year ?? null,
  });
  return [...groupBy([...freed, ...taken, ...otherYear], holderOf)]
    .sort(([one], [other]) => (one === null ? 1 : other === null ? -1 : compareText(one, other)))
    .map(([holder, slots]) => ({ holder, slots: slots.map(redrawn) }));
}

/** One sentence for each way in which a holder's slots would change, naming every slot. */
export function describeRedrawnSlots(slots: RedrawnSlot[]): string[] {
  const freed = slots.filter(({ yearAfter }) => yearAfter === null).map(({ id }) => id);
  const taken = slots
    .filter(({ yearBefore }) => yearBefore === null)
    .map(({ id, yearAfter }) => `${id} (year ${yearAfter})`);
  const otherYear = slots
    .filter(({ yearBefore, yearAfter }) => yearBefore !== null && yearAfter !== null)
    .map(({ id, yearBefore, yearAfter }) => `${id} (year ${yearAfter}, not ${yearBefore})`);
  const ways = { "No longer Limited": freed, "Newly Limited": taken, "In another year": otherYear };
  return Object.entries(ways).flatMap(([way, names]) =>
    names.length > 0 ? `${way}: ${listOf(names, Infinity)}.` : [],
  );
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
