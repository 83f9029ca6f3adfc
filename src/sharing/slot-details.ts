import type { ValuedSlot } from "../analysis/money";
import { keyOf, timeName, windowOf } from "../common";
import { carrierKeys } from "../engine/carriers";
import { carrierOfFlight } from "../slot-list/cells/values";
import { isKept, type Drawn } from "../record/drawn";
import { directionName } from "../sheets/slot-traits";
import { styled, type BuiltCell } from "../spreadsheet/sheet-builder";
import type { Position } from "./positions";

/** The columns that tell a carrier which of its flights a slot is. They are not in the clean copy, so nothing checks them. */
export interface SlotDetails {
  header: BuiltCell[];
  cellsOf(id: string): BuiltCell[];
}

const DETAILS: [label: string, text: (slot: ValuedSlot) => string][] = [
  ["Flight", ({ flight = "" }) => flight],
  ["Time", ({ time }) => timeName(time).replace(/(?=\d\d$)/, ":")],
  ["Direction", ({ direction }) => directionName(direction)],
];

/** Only the columns that these slots have anything for. A time that is just its window's start says nothing new. */
export function detailsOf(slots: readonly ValuedSlot[]): SlotDetails {
  const isKnown = [
    slots.some(({ flight }) => flight),
    slots.some(({ time }) => time !== windowOf(time)),
    slots.some(({ direction }) => direction),
  ];
  const columns = DETAILS.filter((_, at) => isKnown[at]);
  const byId = new Map(slots.map((slot) => [keyOf(slot.id), slot]));
  return {
    header: columns.map(([label]) => ({ ...styled(label, "headerRight"), unchecked: true })),
    cellsOf: (id) =>
      columns.map(([, text]) => ({
        ...styled(byId.has(keyOf(id)) ? text(byId.get(keyOf(id))!) : "", "figure"),
        unchecked: true,
      })),
  };
}

/** The details on a statement: of the carrier's slots as they were drawn, and of those that it holds now. */
export type StatementDetails = Record<"asDrawn" | "now", SlotDetails>;

export const NO_DETAILS: StatementDetails = { asDrawn: detailsOf([]), now: detailsOf([]) };

/** Makes the function that gives each carrier's details. `list` has the slots as the user's own list has them now. */
export function statementDetails(drawn: Drawn, list: ValuedSlot[]): (position: Position) => StatementDetails {
  const { record, settings } = drawn;
  const carrierKey = carrierKeys(settings.groups);
  const byId = (slots: ValuedSlot[]): Map<string, ValuedSlot> => new Map(slots.map((slot) => [keyOf(slot.id), slot]));
  const listed = byId(list);
  // Until the draw is kept, the list has the recorded slots, and its flights may have been filled in or corrected since.
  const recorded = isKept(record) ? byId(record.slots) : listed;
  const found = (slots: { id: string }[], among: Map<string, ValuedSlot>): ValuedSlot[] =>
    slots.flatMap(({ id }) => among.get(keyOf(id)) ?? []);

  return ({ carrier, drawnSlots, since }) => {
    // A sale is often entered by changing the holder alone, which leaves the seller's flight in the row. So the row of
    // a slot that has had another holder is the carrier's own only once its flight names the carrier.
    const traded = since?.changes.filter(({ before, after }) => before?.carrier !== after?.carrier);
    const tradedIds = new Set(traded?.map(({ id }) => keyOf(id)));
    const isOwn = ({ id, flight = "" }: ValuedSlot): boolean =>
      !tradedIds.has(keyOf(id)) || carrierKey(carrierOfFlight(flight) ?? "") === carrier;
    return {
      asDrawn: detailsOf(found(drawnSlots, recorded)),
      now: detailsOf(found(since?.toRevert ?? [], listed).filter(isOwn)),
    };
  };
}
