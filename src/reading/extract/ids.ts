// Ids for a table that has none. A made id stays with its slot for good, and a number is never used twice.
import type { ValuedSlot } from "../../analysis/money";
import { groupBy, keyOf, windowOf } from "../../common";
import { carrierKeys } from "../../engine/carriers";
import { makeIds } from "../../engine/slot";
import type { Groups } from "../../settings/groups";
import { sameName } from "../../spreadsheet/cells";
import { textOf } from "../cells/values";
import type { ListedSlot, Numbering, Scope } from "../reading";
import type { OpenTable } from "./table";

/** What the workbook knows of the ids that were made before. */
export interface EarlierIds {
  numbering?: Numbering;
  /** The slots on our list sheet, if the table's ids stand there and not in a column of ours. */
  listed?: ValuedSlot[];
}

/** The carrier key and the number of an id such as `DL_12`. */
export function partsOfMadeId(id: string): [carrier: string, number: number] | undefined {
  const [, carrier, number] = /^(.+)_(\d+)$/.exec(id) ?? [];
  return carrier ? [keyOf(carrier), Number(number)] : undefined;
}

/** The last number of each carrier key, once these ids have been given too. */
export function lastNumbers(ids: string[], before: Numbering["last"] = {}): Numbering["last"] {
  const last = new Map(Object.entries(before));
  for (const [carrier, number] of ids.map(partsOfMadeId).filter((it) => it !== undefined)) {
    last.set(carrier, Math.max(number, last.get(carrier) ?? 0));
  }
  return Object.fromEntries(last);
}

/** Another day or airport starts a new numbering. Where none was named, the table had only one. */
export function isSameNumbering(one: Omit<Numbering, "last">, other: Omit<Numbering, "last">): boolean {
  return (["day", "airport"] as const).every((part) => !one[part] || !other[part] || sameName(one[part], other[part]));
}

/** Gives each slot the id that it had, or else the next number of its carrier. */
export function giveIds(
  table: OpenTable,
  slots: ListedSlot[],
  { day, airport }: Scope,
  groups: Groups,
  earlier: EarlierIds,
): Numbering {
  const carrierKey = carrierKeys(groups);
  const goesOn = isSameNumbering(earlier.numbering ?? {}, { day, airport });
  const kept = !goesOn ? [] : earlier.listed ? idsOnList(slots, earlier.listed, carrierKey) : idsInColumn(table, slots);
  const before = kept.some(Boolean) || (goesOn && earlier.listed) ? lastNumbers(kept, earlier.numbering?.last) : {};

  slots.forEach((slot, at) => (slot.id = kept[at] ?? ""));
  const fresh = slots.filter(({ id }) => id === "");
  const lastOf = new Map(Object.entries(before));
  makeIds(fresh, carrierKey).forEach((first, at) => {
    const key = carrierKey(fresh[at].carrier);
    fresh[at].id = `${key}_${Number(first.slice(key.length + 1)) + (lastOf.get(key) ?? 0)}`;
  });
  return {
    day,
    airport,
    last: lastNumbers(
      fresh.map(({ id }) => id),
      before,
    ),
  };
}

/** The ids in our column. A row that was copied along with its id is a new slot: the id stays with the first that has it. */
function idsInColumn({ layout, ours }: OpenTable, slots: ListedSlot[]): string[] {
  const column = ours.find(({ role }) => role === "id")?.column;
  if (column === undefined) return [];
  const ids = slots.map(({ row }) => textOf(layout.sheet.rows[row][column]));
  const isOwnCarriers = (at: number): number => Number(partsOfMadeId(ids[at])?.[0] === keyOf(slots[at].carrier));
  for (const sharers of groupBy(ids.keys(), (at) => keyOf(ids[at])).values()) {
    for (const copy of sharers.sort((a, b) => isOwnCarriers(b) - isOwnCarriers(a)).slice(1)) ids[copy] = "";
  }
  return ids;
}

/** The id of the listed slot with the same carrier, window and direction. An older list sheet may give no directions. */
function idsOnList(slots: ListedSlot[], listed: ValuedSlot[], carrierKey: (name: string) => string): string[] {
  const hasDirections = listed.some(({ direction }) => direction);
  const inWindow = ({ carrier, time, direction }: ValuedSlot): string =>
    [carrierKey(carrier), windowOf(time), hasDirections && direction].join("\t");
  const atTime = (slot: ValuedSlot): string => `${inWindow(slot)}\t${slot.time}`;
  const inFull = (slot: ValuedSlot): string => [atTime(slot), slot.flight, !!slot.unused, slot.value].join("\t");
  const ids = slots.map(() => "");
  const free = new Set(listed);
  // Slots that are alike in all else are matched first, so that twins do not change ids when one of them goes.
  for (const keyOfSlot of [inFull, atTime, inWindow]) {
    const alike = groupBy([...free].reverse(), keyOfSlot);
    slots.forEach((slot, at) => {
      const match = ids[at] ? undefined : alike.get(keyOfSlot(slot))?.pop();
      if (!match) return;
      ids[at] = match.id;
      free.delete(match);
    });
  }
  return ids;
}
