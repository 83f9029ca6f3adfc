import { outlook } from "../analysis/outlook";
import { compareText, DOLLARS, TERMS } from "../common";
import { reversionDate } from "../engine/reversion-date";
import { TABLE_NAMES } from "../markers/our-sheets";
import type { DrawnSlots } from "../record/drawn";
import { NEEDED_FOR, parseAssumptions } from "../settings/assumptions";
import { OPTIONS } from "../settings/option";
import { fact, SheetBuilder, styled, widthFor, type BuiltSheet } from "../spreadsheet/sheet-builder";
import { assumedNote, STEP_NOTE } from "./quota";
import { directionName, moneyCell, slotTraits, TRAIT_HEADERS, yesOrNo } from "./slot-traits";
import { aboutDraw } from "./subject";

/** Users' formulas count on this row. */
const HEADER_ROW = 5;
const DATE_HEADER = "Reverts on";
const LABELS = [
  "Slot ID",
  "Carrier",
  "Window",
  "Step",
  "Assumed",
  "Reversion year",
  DATE_HEADER,
  "Retired or auctioned",
];

export function limitedSheet(drawn: DrawnSlots): BuiltSheet {
  const { allocation, record } = drawn;
  const assumptions = parseAssumptions(record.assumptions, NEEDED_FOR.airportAndLosses);
  const { settings } = allocation;
  const slots = allocation.slots.filter(({ category }) => category === "Limited");
  const names = [slots.map(({ id }) => id), slots.map(({ carrier }) => carrier)].map((it) => widthFor(it, 10));
  const sheet = new SheetBuilder([...names, 11, 8, 12, 13, 13, 13, 8, 8, 12, 12], 90);
  sheet.title("Limited slots", aboutDraw(drawn), TERMS.limited);
  sheet.skipTo(HEADER_ROW);
  sheet.header([...LABELS, ...TRAIT_HEADERS], [0, 1, 2]);
  const { fates } = outlook(allocation, assumptions);
  const traits = slotTraits(record.slots, settings, assumptions.peakHours, assumptions);
  for (const { id, carrier, window, step, assumed, year } of slots.sort((a, b) => compareText(a.carrier, b.carrier))) {
    const { hour, isPeak, direction, value } = traits.get(id)!;
    sheet.row([
      ...[id, carrier, window, step].map((it) => fact(it)),
      fact(yesOrNo(assumed), "figure"),
      fact(year),
      settings.effectiveDate ? fact(reversionDate(settings.effectiveDate, year!), "figure") : undefined,
      ...[fates.get(id)!, hour, yesOrNo(isPeak)].map((it) => fact(it, "figure")),
      styled(directionName(direction), "figure"),
      moneyCell(value, record.currency ?? DOLLARS),
    ]);
  }
  const table = sheet.tableFrom(HEADER_ROW, TABLE_NAMES.limited);
  sheet.notes(
    STEP_NOTE,
    ...assumedNote(allocation),
    OPTIONS[settings.option].retiresSlots && "We have assumed which slots are retired. The sheet Years says how.",
  );
  return sheet.finish({ headerRow: HEADER_ROW, table });
}
