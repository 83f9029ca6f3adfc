// Ids for a table that has none. A made id stays with its slot for good, and a number is never used twice.
import type { ValuedSlot } from "../../analysis/money";
import { groupBy, keyOf, plural, sortedUnique, windowOf } from "../../common";
import { carrierKeys } from "../../engine/carriers";
import { makeIds } from "../../engine/slot";
import type { Settings } from "../../settings/settings";
import { sameName } from "../../spreadsheet/cells";
import { textOf } from "../cells/values";
import type { Decisions, Finding } from "../checks/doubt";
import { rowRanges } from "../read/left-out";
import { type ListedSlot, type Numbering, type Reading, type Scope } from "../reading";
import type { OpenTable } from "../read/table";
import { describeSlot, matchSlots, type Matching } from "./match-slots";
import { takeBackMovedIds } from "./moved-ids";

/** Slots that have been given their ids for good, as by a draw, with the day and the airport that they are of. */
export interface RecordedSlots {
  scope: Omit<Numbering, "last">;
  /** The slots as they were last recorded, and those that a recording has removed. */
  slots: ValuedSlot[];
  removed: ValuedSlot[];
}

/** What the workbook knows of the ids that were made before. */
export interface EarlierIds {
  numbering?: Numbering;
  recorded?: RecordedSlots;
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
  { groups }: Settings,
  earlier: EarlierIds,
  decisions: Decisions,
): Pick<Reading, "numbering" | "hasUnwrittenIds"> {
  const continues = isSameNumbering(earlier.numbering ?? {}, { day, airport });
  const hasRecord = !!earlier.recorded && isSameNumbering(earlier.recorded.scope, { day, airport });
  const recorded = hasRecord ? earlier.recorded! : { slots: [], removed: [] };
  const matching = { table, slots, recorded, carrierKey: carrierKeys(groups), decisions };

  if (earlier.listed) takeIdsOfList(matching, continues ? earlier.listed : []);
  else if (continues) takeIdsOfColumn(matching);
  const hasMovedIds = !earlier.listed && takeBackMovedIds(matching);
  const hasUnwrittenIds = hasMovedIds || slots.some(({ id }) => id === "");
  if (!earlier.listed) takeIdsOfMissingSlots(matching);

  const used = [...slots, ...recorded.slots, ...recorded.removed].map(({ id }) => id);
  const last = numberNewSlots(matching, lastNumbers(used, continues ? earlier.numbering?.last : {}));
  return { numbering: { day, airport, last }, hasUnwrittenIds };
}

/** Numbers the slots that still have no id, going on from `last`. It gives the last numbers after that. */
function numberNewSlots({ slots, carrierKey }: Matching, last: Numbering["last"]): Numbering["last"] {
  const unnumbered = slots.filter(({ id }) => id === "");
  const lastOf = new Map(Object.entries(last));
  makeIds(unnumbered, carrierKey).forEach((idFromOne, index) => {
    const key = carrierKey(unnumbered[index].carrier);
    unnumbered[index].id = `${key}_${Number(idFromOne.slice(key.length + 1)) + (lastOf.get(key) ?? 0)}`;
  });
  return lastNumbers(
    unnumbered.map(({ id }) => id),
    last,
  );
}

/** A slot that has left our list sheet, and comes back in the table behind it, gets its old id. */
function takeIdsOfList({ slots, recorded, carrierKey }: Matching, listed: ValuedSlot[]): void {
  const matches = matchSlots(slots, [...listed, ...absentAmong(recorded, listed)], carrierKey);
  slots.forEach((slot, index) => (slot.id = matches[index]?.id ?? ""));
}

function absentAmong({ slots, removed }: Matching["recorded"], present: ValuedSlot[]): ValuedSlot[] {
  const ids = new Set(present.map(({ id }) => keyOf(id)));
  return [...slots, ...removed].filter(({ id }) => !ids.has(keyOf(id)));
}

/** Of several rows with one id, the row that equals the record keeps it. If that does not settle it, the user is asked. */
function takeIdsOfColumn({ table, slots, recorded, carrierKey, decisions }: Matching): void {
  const column = table.ours.find(({ role }) => role === "id")?.column;
  if (column === undefined) return;
  for (const slot of slots) slot.id = textOf(table.layout.sheet.rows[slot.row][column]);
  const repeated = [...groupBy(slots, ({ id }) => keyOf(id))].filter(([key, sharers]) => key && sharers.length > 1);
  const recordedById = new Map(repeated.length > 0 ? recorded.slots.map((slot) => [keyOf(slot.id), slot]) : []);

  const findings = repeated.flatMap(([key, sharers]): Finding[] => {
    const [best, ...others] = closestTo(recordedById.get(key), sharers, carrierKey);
    const [keeper, rows] = [best ?? sharers[0], sortedUnique(sharers.map(({ row }) => row))];
    const finding = {
      key: `${key} ${rows}`,
      rows,
      shown: `${keeper.id} is in ${rowRanges(rows)}, and row ${keeper.row + 1} would keep it`,
    };
    for (const slot of sharers) if (slot !== keeper) slot.id = "";
    return best && others.length === 0 ? [] : [finding];
  });
  decisions.decide({
    code: "ids-repeated",
    column,
    text: "Some rows share an id, and the record does not tell which of them is that slot. Clear the id in each row that is a copy.",
    findings,
    accept: "Give the other rows new ids",
    isForOnce: true,
  });
}

/** Those of these slots that have the recorded slot's carrier and window, and that agree best with it in all else. */
function closestTo(
  recorded: ValuedSlot | undefined,
  slots: ListedSlot[],
  carrierKey: Matching["carrierKey"],
): ListedSlot[] {
  if (!recorded) return [];
  const equal = slots.filter(
    ({ carrier, time, unused }) =>
      windowOf(time) === windowOf(recorded.time) &&
      (carrierKey(carrier) === carrierKey(recorded.carrier) || (unused && recorded.unused)),
  );
  const agreement = (slot: ValuedSlot): number =>
    (["time", "flight", "direction"] as const).filter((trait) => slot[trait] === recorded[trait]).length;
  const most = Math.max(...equal.map(agreement));
  return equal.filter((slot) => agreement(slot) === most);
}

/** Rows with no id may be recorded slots whose ids were lost, as when a fresh export is pasted over the list. */
function takeIdsOfMissingSlots({ table, slots, recorded, carrierKey, decisions }: Matching): void {
  const unnumbered = slots.filter(({ id }) => id === "");
  const missing = unnumbered.length > 0 ? absentAmong(recorded, slots) : [];
  const matched = matchSlots(unnumbered, missing, carrierKey).flatMap((match, index) =>
    match ? { slot: unnumbered[index], match } : [],
  );
  const stillRecorded = new Set(recorded.slots);
  const lost =
    missing.filter((slot) => stillRecorded.has(slot)).length -
    matched.filter(({ match }) => stillRecorded.has(match)).length;
  // A match that is not exact is the one to look at, so those come first.
  const isExact = ({ slot, match }: (typeof matched)[number]): boolean => describeSlot(slot) === describeSlot(match);
  matched.sort((one, other) => Number(isExact(one)) - Number(isExact(other)));

  const decided = decisions.decide({
    code: "ids-missing",
    column: table.ours.find(({ role }) => role === "id")?.column,
    text: `${plural(unnumbered.length, "row has", "rows have")} no id, while recorded slots are missing. By flight, carrier, time and direction, ${plural(matched.length, "row matches", "rows match")} one. That leaves ${plural(unnumbered.length - matched.length, "new slot")}, and ${lost} removed.`,
    findings: matched.map((pair) => ({
      key: `${pair.match.id} ${describeSlot(pair.slot)}`,
      rows: [pair.slot.row],
      shown: `row ${pair.slot.row + 1} (${describeSlot(pair.slot)}) is ${pair.match.id}${isExact(pair) ? "" : `, which was ${describeSlot(pair.match)}`}`,
    })),
    accept: "Take the matches",
    reject: "They are all new slots",
    isLikelyRight: true,
    isForOnce: true,
  });
  matched.forEach(({ slot, match }, index) => (slot.id = decided[index].decision === "reject" ? "" : match.id));
}
