import { hasTimes, type Input } from "../analysis/input";
import { clean, compareText, keyOf, timeName, windowOf } from "../common";
import { inSlotOrder } from "../engine/slot";
import { SheetBuilder, type BuiltSheet } from "./sheet-builder";

export const SLOT_FIELDS = ["Slot ID", "Carrier", "Window", "Pick", "Unused"];
const TOTAL_FIELDS = ["Carrier", "Slots"];

/** The cleaned input as text, in an order that does not depend on the user's. The first field names the row. */
export function inputRows({ slots, totals }: Input): string[][] {
  return [
    ...inSlotOrder(slots).map(({ id, carrier, time, pick, unused }) => [
      clean(id),
      clean(carrier),
      timeName(windowOf(time)),
      `${pick ?? ""}`,
      unused ? "yes" : "",
    ]),
    ...totals.map(({ carrier, held }) => [keyOf(carrier), `${held}`]).sort(([a], [b]) => compareText(a, b)),
  ];
}

export function isSameInput(one: Input, other: Input): boolean {
  return JSON.stringify(inputRows(one)) === JSON.stringify(inputRows(other));
}

/** A hidden copy of the last run's input, so that a later change can be named by cell. */
export function inputSheet(input: Input): BuiltSheet {
  const sheet = new SheetBuilder([18, 18]);
  for (const row of [hasTimes(input) ? SLOT_FIELDS : TOTAL_FIELDS, ...inputRows(input)]) sheet.row(row);
  return sheet.finish({ hidden: true });
}
