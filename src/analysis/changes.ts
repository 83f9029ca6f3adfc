// How a list differs from the list as it was last recorded. Slots are matched by id, whatever its case.
import { clean, keyOf, listOf, plural, sum, timeName, timeNamed, windowOf } from "../common";
import { carrierKeys, unusedKeys } from "../engine/carriers";
import { inSlotOrder, type Slot } from "../engine/slot";
import { withDefaults, type Settings } from "../settings/settings";

/** Who holds a slot, by key, and in which window. An unused slot has no carrier. */
export interface Standing {
  carrier: string | null;
  window: string;
}

/** `before` is null for a slot that was added, and `after` for one that was removed. */
export interface SlotChange {
  id: string;
  before: Standing | null;
  after: Standing | null;
}

/** The changes that were recorded under one date, which is written like `2009-03-01`. */
export interface Recording {
  on: string;
  changes: SlotChange[];
}

/** The standing of each slot, by the key of its id. */
export function standingsOf(slots: readonly Slot[], settings: Settings): Map<string, Standing & { id: string }> {
  const [carrierKey, noHolder] = [carrierKeys(settings.groups), unusedKeys(settings.unused)];
  return new Map(
    slots.map(({ id, carrier, time, unused }) => {
      const holder = unused || noHolder.has(carrierKey(carrier)) ? null : carrierKey(carrier);
      return [keyOf(id), { id: clean(id), carrier: holder, window: timeName(windowOf(time)) }];
    }),
  );
}

/** The slots as drawn, with these recordings made to them. A slot that has changed keeps only its id and its standing. */
export function withRecordings(drawn: readonly Slot[], recordings: readonly Recording[] = []): Slot[] {
  const slots = new Map(drawn.map((slot) => [keyOf(slot.id), slot]));
  for (const { id, after } of recordings.flatMap(({ changes }) => changes)) {
    if (after) slots.set(keyOf(id), { id, carrier: after.carrier ?? "Unused", time: timeNamed(after.window) });
    else slots.delete(keyOf(id));
  }
  return [...slots.values()];
}

/** What has changed from one list to the next, in slot order by the window after, or before for a removed slot. */
export function changesBetween(
  recorded: readonly Slot[],
  list: readonly Slot[],
  given: Partial<Settings> = {},
): SlotChange[] {
  const [then, now] = [recorded, list].map((slots) => standingsOf(slots, withDefaults(given)));
  const changes = [...new Set([...then.keys(), ...now.keys()])].flatMap((key): SlotChange[] => {
    const [before, after] = [then.get(key), now.get(key)].map((it) =>
      it ? { carrier: it.carrier, window: it.window } : null,
    );
    const isSame = before && after && before.carrier === after.carrier && before.window === after.window;
    return isSame ? [] : [{ id: (now.get(key) ?? then.get(key))!.id, before, after }];
  });
  const ordered = changes.map((change) => ({
    change,
    id: change.id,
    time: timeNamed((change.after ?? change.before)!.window),
  }));
  return inSlotOrder(ordered).map(({ change }) => change);
}

/** Such as `2 slots changed hands and 1 was retimed`. */
export function summarizeChanges(changes: SlotChange[]): string {
  const count = (test: (change: SlotChange) => unknown): number => changes.filter(test).length;
  return countedClauses([
    [
      count(({ before, after }) => before && after && before.carrier !== after.carrier),
      "changed hands",
      "changed hands",
    ],
    [count(({ before, after }) => before && after && before.window !== after.window), "was retimed", "were retimed"],
    [count(({ before }) => !before), "was added", "were added"],
    [count(({ after }) => !after), "was removed", "were removed"],
  ]);
}

/** Joins the clauses whose count is not 0. Only the first says that it counts slots. */
export function countedClauses(clauses: [count: number, one: string, many: string][]): string {
  const texts = clauses
    .filter(([count]) => count > 0)
    .map(([count, one, many], at) =>
      at === 0 ? plural(count, `slot ${one}`, `slots ${many}`) : plural(count, one, many),
    );
  return listOf(texts);
}

/** One change as a sentence. */
export function describeSlotChange({ id, before, after }: SlotChange): string {
  const holder = ({ carrier }: Standing): string => carrier ?? "nobody";
  if (!before) return `${id} was added for ${holder(after!)} at ${after!.window}.`;
  if (!after) return `${id}, held by ${holder(before)} at ${before.window}, was removed.`;
  const parts = [
    ...(before.carrier === after.carrier ? [] : [`went from ${holder(before)} to ${holder(after)}`]),
    ...(before.window === after.window ? [] : [`moved from ${before.window} to ${after.window}`]),
  ];
  return `${id} ${listOf(parts)}.`;
}

/** Such as `a draw that was kept, last on 2009-03-01, with 3 recorded changes`. */
export function describeKeptDraw(recordings: readonly Recording[]): string {
  const changes = plural(sum(recordings.map((recording) => recording.changes.length)), "recorded change");
  return `a draw that was kept, last on ${recordings.at(-1)!.on}, with ${changes}`;
}
