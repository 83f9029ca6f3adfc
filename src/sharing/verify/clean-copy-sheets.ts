// Three sheets of a clean copy are made of live formulas, and a carrier reads each as part of the result.
import type { Problem } from "../../common";
import { markedSheet } from "../../markers/markers";
import type { SheetRole } from "../../markers/our-sheets";
import type { Drawn } from "../../record/drawn";
import type { Opened } from "../../record/opened";
import { checksSheet, type SourceSheets } from "../../sheets/checks";
import { compareCell } from "../../sheets/compare/compare-cell";
import { differencesOn } from "../../sheets/compare/sheet-differences";
import { holdingsFormulas } from "../../sheets/holdings";
import type { Sheet } from "../../spreadsheet/cells";
import { countsAsRecorded } from "../../writing/plan-what-if";
import { lookalikeOf, missingSheet } from "./our-sheets";
import { whatIfDifferences } from "./what-if-differences";

/** Those of the three that Verify compares here. In the organiser's own workbook, What-if is theirs to change. */
export function liveSheetsOf(opened: Opened, { record, allocation }: Drawn, isCleanCopy: boolean): SheetRole[] {
  const { workbook, lastWrite } = opened;
  const has = (role: SheetRole): boolean =>
    !!markedSheet(workbook, role) || record.contents.some(([listed]) => listed === role);
  const roles: SheetRole[] = [];
  if (has("checks") && allocation) roles.push("checks");
  // Checks marks a clean copy even after its reader has added a sheet.
  if (isCleanCopy || has("checks")) roles.push(...(["whatIf", "holdings"] as const).filter(has));
  return roles.filter((role) => !lastWrite.uncompared.includes(role));
}

/** Checks points at the other result sheets as they stand, so call this only when those are all there. */
export function liveSheetDifferences({ workbook, lastWrite }: Opened, drawn: Drawn, role: SheetRole): Problem[] {
  const sheet = markedSheet(workbook, role);
  if (!sheet) return [missingSheet(role)];
  if (role === "holdings") return savedHoldingsDifferences(sheet);
  const sources: SourceSheets = (source) => markedSheet(workbook, source)!;
  const differences =
    role === "checks"
      ? differencesOn(sheet, lastWrite.asWritten(role, checksSheet(sources, drawn.allocation!), drawn)!)
      : whatIfDifferences(sheet, countsAsRecorded(drawn));
  return [...lookalikeOf(workbook, sheet, role), ...differences];
}

/** The formulas of Holdings are compared along with the record's other sheets. This adds the results saved with them. */
function savedHoldingsDifferences(sheet: Sheet): Problem[] {
  return holdingsFormulas(sheet).flatMap(({ row, column, value }) => {
    const formula = sheet.rows[row]?.[column]?.formula;
    return formula ? compareCell(sheet, row, column, { formula, value, fact: true }) : [];
  });
}
