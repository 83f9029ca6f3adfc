import type { CellRef } from "../common";
import { ownSheet } from "../markers/markers";
import type { SheetRole } from "../markers/our-sheets";
import type { Opened } from "../record/opened";
import { upgradeCells } from "../record/read-stored";
import { briefResults } from "../sheets/brief-sheet";
import { holdingsFormulas } from "../sheets/holdings";
import { liveCells, type LiveCell } from "../sheets/what-if/formulas";
import { findLayout } from "../sheets/what-if/layout";
import { asStored, type Scalar, type Sheet } from "../spreadsheet/cells";

/** How to work out the formulas on each sheet of ours that has cells for the user to type in. */
const RESULTS_ON: Partial<Record<SheetRole, (sheet: Sheet) => Omit<LiveCell, "formula">[]>> = {
  whatIf: (sheet) => {
    const layout = findLayout(sheet);
    return layout ? liveCells(sheet, layout) : [];
  },
  brief: briefResults,
  holdings: holdingsFormulas,
};

/** The present results of our own formulas, for a host that cannot calculate them. */
export function refreshOurFormulas({ workbook }: Pick<Opened, "workbook">): (CellRef & { value: Scalar })[] {
  const upgraded = upgradeCells(workbook);
  return Object.entries(RESULTS_ON).flatMap(([role, resultsOn]) => {
    const sheet = ownSheet(upgraded, role as SheetRole);
    return (sheet ? resultsOn(sheet) : [])
      .filter(({ row, column }) => sheet!.rows[row]?.[column]?.formula)
      .map(({ row, column, value }) => ({
        sheet: sheet!.name,
        row,
        column,
        value: typeof value === "number" ? asStored(sheet!.rows[row][column], value) : value,
      }));
  });
}
