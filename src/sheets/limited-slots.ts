import { outlook } from "../analysis/outlook";
import { compareText, DOLLARS, hourOf, sum, timeNamed } from "../common";
import type { SlotResult } from "../engine/allocate";
import { reversionDate } from "../engine/reversion-date";
import type { DrawnSlots } from "../record/drawn";
import { parseAssumptions } from "../settings/assumptions";
import { OPTIONS } from "../settings/option";
import { fact, SheetBuilder, styled, widthFor, type BuiltSheet } from "../spreadsheet/sheet-builder";
import { assumedNote } from "./quota";
import { directionName, moneyCell, slotTraits, TRAIT_HEADERS, yesOrNo } from "./slot-traits";

export const STEP_NOTE =
  "Step 1 cuts hours to the cap. Step 2 is the carrier's half, which it may pick itself. Step 3 is the FAA's draw.";

/** Users' formulas count on this row. The notes above it take three lines at most. */
const HEADER_ROW = 5;

const LABELS = ["Slot ID", "Carrier", "Window", "Step", "Assumed", "Reversion year"];
export const DATE_HEADER = "Reverts on";

export function limitedSheet({ allocation, record }: DrawnSlots): BuiltSheet {
  const assumptions = parseAssumptions(record.assumptions);
  const { settings } = allocation;
  const slots = allocation.slots.filter(({ category }) => category === "Limited");
  const names = [slots.map(({ id }) => id), slots.map(({ carrier }) => carrier)].map((it) => widthFor(it));
  const widths = [...names, 10, 8, 11, 11, 13, 13];
  const sheet = new SheetBuilder([...widths, 8, 8, 12, 14], sum(widths));
  sheet.title("Limited slots", STEP_NOTE, ...assumedNote(allocation));
  sheet.skipTo(HEADER_ROW);
  if (OPTIONS[settings.option].retiresSlots) {
    sheet.beside(HEADER_ROW - 1, 0, [
      styled("Which slots are retired is an assumption of ours, which Years sets out.", "note"),
    ]);
  }
  const byCarrier = slots.sort((a, b) => compareText(a.carrier, b.carrier));
  addLimitedSlots(sheet, byCarrier, settings.effectiveDate);

  // The column of dates is there even without an effective date, so that those after it never move.
  const dates = LABELS.length;
  const added = [DATE_HEADER, "Retired or auctioned", ...TRAIT_HEADERS].map((label) => styled(label, "headerRight"));
  sheet.beside(HEADER_ROW, dates, added);
  const { fates } = outlook(allocation, assumptions);
  const traits = slotTraits(record.slots, settings, assumptions.peakHours, assumptions);
  byCarrier.forEach(({ id, window }, at) => {
    const hour = hourOf(timeNamed(window));
    const { direction, value } = traits.get(id)!;
    sheet.beside(HEADER_ROW + 1 + at, dates + 1, [
      ...[fates.get(id)!, hour, yesOrNo(assumptions.peakHours.includes(hour))].map((it) => fact(it, "figure")),
      styled(directionName(direction), "figure"),
      moneyCell(value, record.currency ?? DOLLARS),
    ]);
  });
  return sheet.finish({ headerRow: HEADER_ROW, table: sheet.tableFrom(HEADER_ROW, "LimitedSlots"), landscape: true });
}

/** Adds a table of these Limited slots to a sheet, and gives the row of its header. */
export function addLimitedSlots(sheet: SheetBuilder, slots: SlotResult[], effectiveDate?: string): number {
  const headerRow = sheet.header(effectiveDate ? [...LABELS, DATE_HEADER] : LABELS, [0, 1, 2]);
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
