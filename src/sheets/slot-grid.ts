import { groupBy, timeName, timeNamed } from "../common";
import type { SlotResult } from "../engine/allocate";
import type { DrawnSlots } from "../record/drawn";
import { fact, SheetBuilder, styled, widthFor, type BuiltSheet } from "../spreadsheet/sheet-builder";
import { aboutDraw } from "./subject";

const MARKS = { Common: "C", Limited: "L", Unused: "U", "Not regulated": "N" };

const labelOf = ({ id, category, step, assumed }: SlotResult): string =>
  `${id} ${MARKS[category]}${step ?? ""}${assumed ? "*" : ""}`;

/** The view of the report's Table 8: windows across, slots down. */
export function gridSheet(drawn: DrawnSlots): BuiltSheet {
  const { slots } = drawn.allocation;
  const windows = [...groupBy(slots, ({ window }) => window)];
  const widths = [6, ...windows.map(([, own]) => widthFor(own.map(labelOf), 11))];
  const sheet = new SheetBuilder(widths, 110);
  sheet.title("Slot grid", aboutDraw(drawn));
  const headerRow = sheet.row([
    styled("No.", "header"),
    ...windows.map(([window]) => fact(`${window}-${timeName(timeNamed(window) + 29)}`, "header")),
  ]);
  const depth = Math.max(...windows.map(([, own]) => own.length));
  for (let at = 0; at < depth; at++) {
    const cells = windows.map(([, own]) => fact(own[at] ? labelOf(own[at]) : "", own[at]?.step ? "marked" : "plain"));
    sheet.row([fact(at + 1, "left"), ...cells]);
  }
  sheet.notes(
    "C is Common. L1, L2 and L3 are Limited in Step 1, 2 and 3, and * marks an assumed pick. U is unused, and N not regulated.",
  );
  return sheet.finish({ headerRow, landscape: true });
}
