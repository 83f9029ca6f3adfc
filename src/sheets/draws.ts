import { describeCandidates } from "../analysis/explain";
import type { Stage } from "../engine/audit";
import type { DrawnSlots } from "../record/drawn";
import { fact, SheetBuilder, styled, type BuiltSheet } from "../spreadsheet/sheet-builder";
import { aboutDraw } from "./subject";

const STAGES: Record<Stage, [name: string, among?: string]> = {
  step1: ["Step 1"],
  "assumed-pick": ["Step 2, assumed pick"],
  trim: ["Phase 1, trim", "the hours with SUM = K and QUOTA above 0"],
  "hour-order": ["Phase 1, order of hours", "the hours not yet in the order"],
  "carrier-order": ["Phase 2, order of carriers", "the carriers with this FL not yet in the order"],
  step3: ["Phase 2, slot"],
  stuck: ["Phase 2, stuck attempt", "this carrier had no eligible slot, so the attempt was undone"],
  "year-order": ["Years, order of carriers", "the carriers with Limited slots not yet in the order"],
};

export function drawsSheet(drawn: DrawnSlots): BuiltSheet {
  const { audit } = drawn.allocation;
  const sheet = new SheetBuilder([6, 25, 12, 11, 8, 1, 14, 54]);
  sheet.title(
    "Random draws",
    `${aboutDraw(drawn)} Candidates are in slot order, carrier order or hour order, and are counted from 1.`,
  );
  const labels = ["No.", "Stage", "Stream", "Candidates", "Number drawn", "", "Result", "Drawn among"];
  const headerRow = sheet.header(labels, [0, 1, 2, 5, 6, 7]);
  audit.draws.forEach((draw, at) => {
    const [name, among = describeCandidates(draw)] = STAGES[draw.stage];
    sheet.row([
      fact(at + 1, "left"),
      name,
      fact(draw.stream),
      fact(draw.candidates || null),
      fact(draw.drawn || null),
      undefined,
      fact(draw.result),
      among.length > 54 ? styled(among, "wrapped") : among,
    ]);
  });
  return sheet.finish({ headerRow, landscape: true });
}
