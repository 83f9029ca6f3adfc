// The one comparison of two lists. Slots are matched by id, whatever its case.
import { changesBetween, type SlotChange } from "../analysis/changes";
import type { Input } from "../analysis/input";
import { clean, keyOf } from "../common";
import type { Pick } from "../engine/slot";
import type { Settings } from "../settings/settings";

export interface ListDiff {
  /** The slots that have another holder or window, or that are in only one of the lists. */
  changes: SlotChange[];
  picks: { id: string; before?: Pick; after?: Pick }[];
  /** The carriers whose totals differ. One that a list lacks has no figure there. */
  totals: { carrier: string; before?: number; after?: number }[];
  /** The ids of the slots that differ in what no draw depends on: a name's spelling, the exact time or the value. */
  details: string[];
}

export function diffLists(before: Input, after: Input, settings?: Partial<Settings>): ListDiff {
  const slotsBefore = new Map(before.slots.map((slot) => [keyOf(slot.id), slot]));
  const diff: ListDiff = {
    changes: changesBetween(before.slots, after.slots, settings),
    picks: [],
    totals: [],
    details: [],
  };
  for (const { id, carrier, time, pick, value } of after.slots) {
    const old = slotsBefore.get(keyOf(id));
    if (old && old.pick !== pick) diff.picks.push({ id, before: old.pick, after: pick });
    if (old && (clean(old.carrier) !== clean(carrier) || old.time !== time || old.value !== value))
      diff.details.push(id);
  }
  const [totalsBefore, totalsAfter] = [before, after].map(
    ({ totals }) => new Map(totals.map(({ carrier, held }) => [keyOf(carrier), held])),
  );
  for (const carrier of new Set([...totalsAfter.keys(), ...totalsBefore.keys()])) {
    const figures = { before: totalsBefore.get(carrier), after: totalsAfter.get(carrier) };
    if (figures.before !== figures.after) diff.totals.push({ carrier, ...figures });
  }
  return diff;
}

/** Whether two lists give the same draw, whatever the settings and the seed. */
export function givesSameDraw(one: Input, other: Input): boolean {
  const { changes, picks, totals } = diffLists(one, other);
  return changes.length + picks.length + totals.length === 0;
}
