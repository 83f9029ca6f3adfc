import type { Allocation, SlotResult } from "../../engine/allocate";
import { reversionDate } from "../../engine/reversion-date";
import { compareText } from "../../common";
import { assumedNote } from "./quota";
import { fact, SheetBuilder, widthFor, type BuiltSheet } from "./sheet-builder";

export const STEP_NOTE = "Step 1 cuts hours to the cap. Step 2 is the carrier's own pick. Step 3 is the FAA's draw.";

export function limitedSheet(allocation: Allocation): BuiltSheet {
  const slots = allocation.slots.filter(({ category }) => category === "Limited");
  const widths = [
    widthFor(slots.map(({ id }) => id)),
    widthFor(slots.map(({ carrier }) => carrier)),
    10,
    8,
    11,
    11,
    13,
  ];
  const sheet = new SheetBuilder(widths);
  sheet.title("Limited slots", STEP_NOTE, ...assumedNote(allocation));
  const byCarrier = slots.sort((a, b) => compareText(a.carrier, b.carrier));
  return sheet.finish({ headerRow: addLimitedSlots(sheet, byCarrier, allocation.settings.effectiveDate) });
}

/** Adds a table of these Limited slots to a sheet, and gives the row of its header. */
export function addLimitedSlots(sheet: SheetBuilder, slots: SlotResult[], effectiveDate?: string): number {
  const labels = ["Slot ID", "Carrier", "Window", "Step", "Assumed", "Reversion year"];
  const headerRow = sheet.header(effectiveDate ? [...labels, "Reverts on"] : labels, [0, 1, 2]);
  for (const { id, carrier, window, step, assumed, year } of slots) {
    sheet.row([
      ...[id, carrier, window, step].map((value) => fact(value)),
      fact(assumed ? "Yes" : "No", assumed ? "markedFigure" : "figure"),
      fact(year),
      effectiveDate ? fact(reversionDate(effectiveDate, year!), "figure") : undefined,
    ]);
  }
  return headerRow;
}
