// Two sheets of a clean copy are made of live formulas, and a carrier reads both as part of the result.
import type { Problem } from "../../common";
import { markedSheet } from "../../markers/markers";
import type { SheetRole } from "../../markers/our-sheets";
import type { Drawn } from "../../record/drawn";
import { checksAsWrittenOn, mayHaveStaleChecks } from "../../record/formats/older-checks";
import type { Opened } from "../../record/opened";
import { checksSheet, type SourceSheets } from "../../sheets/checks";
import { differencesOn } from "../../sheets/compare/sheet-differences";
import { countsAsRecorded } from "../../writing/plan-what-if";
import { lookalikeOf, missingSheet } from "./our-sheets";
import { whatIfDifferences } from "./what-if-differences";

/** Those of Checks and What-if that Verify compares. In the organiser's own workbook, What-if is theirs to change. */
export function liveSheetsOf({ workbook }: Opened, { record, allocation }: Drawn, isCleanCopy: boolean): SheetRole[] {
  const has = (role: SheetRole): boolean =>
    !!markedSheet(workbook, role) || record.contents.some(([listed]) => listed === role);
  const roles: SheetRole[] = [];
  if (has("checks") && allocation && !mayHaveStaleChecks(record)) roles.push("checks");
  // Checks marks a clean copy even after its reader has added a sheet.
  if (has("whatIf") && (isCleanCopy || has("checks"))) roles.push("whatIf");
  return roles;
}

/** Checks points at the other result sheets as they stand, so call this only when those are all there. */
export function liveSheetDifferences({ workbook }: Opened, drawn: Drawn, role: SheetRole): Problem[] {
  const sheet = markedSheet(workbook, role);
  if (!sheet) return [missingSheet(role)];
  const sources: SourceSheets = (source) => markedSheet(workbook, source)!;
  const differences =
    role === "checks"
      ? differencesOn(sheet, checksAsWrittenOn(sheet, checksSheet(sources, drawn.allocation!)))
      : whatIfDifferences(sheet, countsAsRecorded(drawn));
  return [...lookalikeOf(workbook, sheet, role), ...differences];
}
