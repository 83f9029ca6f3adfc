import { outlook } from "../../analysis/outlook";
import { compareText } from "../../common";
import type { Allocation, SlotResult } from "../../engine/allocate";
import { reversionDate } from "../../engine/reversion-date";
import type { Assumptions } from "../../settings/assumptions";
import { OPTIONS } from "../../settings/option";
import { assumedNote } from "./quota";
import { fact, SheetBuilder, styled, widthFor, type BuiltSheet } from "./sheet-builder";

export const STEP_NOTE =
  "Step 1 cuts hours to the cap. Step 2 is the carrier's half, which it may pick itself. Step 3 is the FAA's draw.";

/** The header of the column that says whether a slot is retired or auctioned. */
export const FATE_HEADER = "Retired or auctioned";

export function limitedSheet(allocation: Allocation, assumptions: Assumptions): BuiltSheet {
  const slots = allocation.slots.filter(({ category }) => category === "Limited");
  const widths = [
    widthFor(slots.map(({ id }) => id)),
    widthFor(slots.map(({ carrier }) => carrier)),
    10,
    8,
    11,
    11,
    13,
    13,
  ];
  const sheet = new SheetBuilder(widths);
  sheet.title("Limited slots", STEP_NOTE, ...assumedNote(allocation));
  const byCarrier = slots.sort((a, b) => compareText(a.carrier, b.carrier));
  const headerRow = addLimitedSlots(sheet, byCarrier, allocation.settings.effectiveDate);
  // This note takes the empty row above the table, so that formulas which point into the table still hold.
  if (OPTIONS[allocation.settings.option].retiresSlots) {
    sheet.beside(headerRow - 1, 0, [
      styled("Which slots are retired is an assumption of ours, which Years sets out.", "note"),
    ]);
  }
  const { fates } = outlook(allocation, assumptions);
  const column = sheet.rows[headerRow].length;
  sheet.beside(headerRow, column, [styled(FATE_HEADER, "headerRight")]);
  byCarrier.forEach(({ id }, at) => sheet.beside(headerRow + 1 + at, column, [fact(fates.get(id)!, "figure")]));
  return sheet.finish({ headerRow });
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
