import { compareText, keyOf, windowOf } from "../common";

/** A Step 2 pick: a rank from 1, or a plain mark. */
export type Pick = number | "x";

export interface Slot {
  id: string;
  carrier: string;
  /** Minutes after midnight, 0 to 1439. */
  time: number;
  pick?: Pick;
  /** True if nobody holds the slot, whatever its carrier's name. */
  unused?: boolean;
}

/** Slot order: by window, then by the upper-cased id, first its length and then its text. */
export function inSlotOrder<T extends { id: string; time: number }>(slots: readonly T[]): T[] {
  return slots
    .map((slot) => ({ slot, window: windowOf(slot.time), key: keyOf(slot.id) }))
    .sort((a, b) => a.window - b.window || a.key.length - b.key.length || compareText(a.key, b.key))
    .map(({ slot }) => slot);
}

/** Orders picks: ranks from 1 upward, then plain marks, then slots that are not picked. */
export function comparePicks(a: Pick | undefined, b: Pick | undefined): number {
  const rank = (pick: Pick | undefined): number => (pick === "x" ? Number.MAX_VALUE : (pick ?? Infinity));
  return rank(a) === rank(b) ? 0 : rank(a) - rank(b);
}

/**
 * Ids for a list that has none, in the list's order: the carrier key, `_`, and a number rising by window from 1.
 * Within a window, picks come first and unused slots last, so that the order of the rows changes nothing.
 */
export function makeIds(slots: readonly Omit<Slot, "id">[], carrierKey: (name: string) => string): string[] {
  const ids: string[] = new Array(slots.length);
  const made = new Map<string, number>();
  const ordered = [...slots.entries()].sort(
    ([, a], [, b]) =>
      windowOf(a.time) - windowOf(b.time) ||
      Number(a.unused ?? false) - Number(b.unused ?? false) ||
      comparePicks(a.pick, b.pick) ||
      a.time - b.time,
  );
  for (const [index, slot] of ordered) {
    const key = carrierKey(slot.carrier);
    made.set(key, (made.get(key) ?? 0) + 1);
    ids[index] = `${key}_${made.get(key)}`;
  }
  return ids;
}
