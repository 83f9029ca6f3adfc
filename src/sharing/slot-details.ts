import type { ValuedSlot } from "../analysis/money";
import { keyOf, timeName, windowOf } from "../common";
import { directionName } from "../sheets/slot-traits";
import { styled, type BuiltCell } from "../spreadsheet/sheet-builder";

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
