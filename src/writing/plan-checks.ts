import { sheetMarker } from "../markers/markers";
import type { Drawn } from "../record/drawn";
import { checksSheet, type SourceSheets } from "../sheets/checks";
import type { Workbook } from "../spreadsheet/cells";
import type { Step } from "../spreadsheet/plan";
import { planSheets } from "./sheets";

/** Writes the sheet Checks, whose formulas point at the result sheets that these steps write. Totals have none. */
export function planChecks(workbook: Workbook, { allocation }: Drawn, resultSteps: Step[]): Step[] {
  const sheets = resultSteps.filter((step) => step.kind === "writeSheet");
  const sources: SourceSheets = (role) => sheets.find(({ marker }) => marker === sheetMarker(role))!;
  return planSheets(workbook, [{ role: "checks", content: allocation && checksSheet(sources, allocation) }]);
}
