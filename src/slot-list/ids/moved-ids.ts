// Rows can move while our column of ids stays behind, as when an export is pasted over the user's columns alone.
import { keyOf } from "../../common";
import type { ListedSlot } from "../reading";
import { describeSlot, isSameSlot, matchSlots, type Matching } from "./match-slots";

/** Without flight numbers, two rows that have become each other are simply a swap between carriers. */
const ROWS_IN_A_SWAP = 2;

/** Asks about rows that are exactly another recorded slot than the one whose id they have. It tells whether it gave any row another id. */
export function takeBackMovedIds({ table, slots, recorded, carrierKey, decisions }: Matching): boolean {
  const recordedById = new Map(recorded.slots.map((slot) => [keyOf(slot.id), slot]));
  const isAsRecorded = (slot: ListedSlot): boolean => {
    const own = recordedById.get(keyOf(slot.id));
    return own ? isSameSlot(slot, own, carrierKey) : slot.id !== "";
  };
  const unsettled = slots.filter((slot) => !isAsRecorded(slot));
  if (unsettled.every(({ id }) => id === "")) return false;

  const settledIds = new Set(slots.filter(isAsRecorded).map(({ id }) => keyOf(id)));
  const unclaimed = recorded.slots.filter(({ id }) => !settledIds.has(keyOf(id)));
  const matches = matchSlots(unsettled, unclaimed, carrierKey);
  const pairs = unsettled.map((slot, index) => ({ slot, match: matches[index] })).filter(({ slot }) => slot.id !== "");
  const moved = pairs.filter(({ slot, match }) => match && isSameSlot(slot, match, carrierKey));
  if (moved.length <= ROWS_IN_A_SWAP && !moved.some(({ slot }) => slot.flight)) return false;

  // A recorded pick stands beside its id, and would go to another slot if the id alone were moved.
  const hasPicks = pairs.some(({ slot }) => slot.recordedPick);
  const remedy = hasPicks ? " If so, put the rows back in their old order, since picks are recorded beside them." : "";
  const decided = decisions.decide({
    code: "ids-moved",
    column: table.ours.find(({ role }) => role === "id")?.column,
    text: `Some rows seem to have moved without their ids, as when only some columns are sorted or pasted over.${remedy}`,
    findings: moved.map(({ slot, match }) => ({
      key: `${slot.id} ${describeSlot(slot)}`,
      rows: [slot.row],
      shown: `row ${slot.row + 1} (${describeSlot(slot)}) was ${match!.id}, and now has the id ${slot.id}`,
    })),
    accept: "The ids are right as they stand",
    reject: hasPicks ? undefined : "Give the rows their old ids",
    isForOnce: true,
    isAcceptStored: true,
  });
  if (!decided.some(({ decision }) => decision === "reject")) return false;

  // A row that matches nothing may have been traded or retimed. It keeps its id if that still names its flight.
  const taken = new Set(matches);
  for (const { slot, match } of pairs) {
    const own = recordedById.get(keyOf(slot.id))!;
    slot.id = match?.id ?? (!taken.has(own) && own.flight === slot.flight ? slot.id : "");
  }
  return true;
}
