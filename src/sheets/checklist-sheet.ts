import { listOf } from "../common";
import type { Checklist } from "../record/state";
import { addPickOrigins } from "./pick-origins";
import { fact, SheetBuilder, type BuiltSheet } from "../spreadsheet/sheet-builder";

const STAGE_NAMES: Record<Checklist["stage"], string> = {
  start: "Nothing is fixed",
  fixed: "Slots and settings are fixed",
  collecting: "Picks are being collected",
  closed: "Picks are closed",
  drawn: "Drawn",
};

/** What to publish at each stage of Step 2 with real carriers, and what was done when. */
export function checklistSheet(checklist: Checklist): BuiltSheet {
  const { stage, settings, slotsFingerprint, picksFingerprint, step1, answered, log } = checklist;
  // Verify holds the checklists of every format against these lines, so they must keep their length.
  const sheet = new SheetBuilder([24, 14, 12, 60], 110);
  sheet.title(
    "Checklist",
    "Publish each fingerprint before the next seed is known, so that all can see nothing was changed after.",
  );
  sheet.row(["Stage", fact(STAGE_NAMES[stage])]);
  sheet.row(["Slots fingerprint", fact(slotsFingerprint ?? "")]);
  sheet.row(["Step 1 seed", fact(settings.step1Seed ?? "")]);
  sheet.row(["Picks fingerprint", fact(picksFingerprint ?? "")]);
  sheet.row(["Seed", fact(settings.seed ?? "")]);
  if (answered.length > 0) sheet.claim(`Forms received from ${listOf(answered, Infinity)}.`);

  if (step1.length > 0) {
    sheet.heading("Taken in Step 1");
    sheet.header(["Slot ID", "Carrier", "Window"], [0, 1, 2]);
    for (const { id, carrier, window } of step1) sheet.row([id, carrier, window].map((value) => fact(value)));
  }
  addPickOrigins(sheet, checklist.pickOrigins);
  sheet.heading("Record");
  for (const { time, text } of log) sheet.claim(`${time}  ${text}`);
  return sheet.finish({ landscape: true });
}
