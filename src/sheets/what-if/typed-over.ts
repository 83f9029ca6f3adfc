import type { Result } from "../../analysis/input";
import { cellName, type CellRef } from "../../common";
import { isFilled } from "../../slot-list/cells/values";
import { valueAt, type Scalar, type Sheet } from "../../spreadsheet/cells";
import type { PlannedCell } from "../../spreadsheet/plan";
import { formulaKey, isAsWritten } from "../compare/match-rows";
import { liveCells } from "./formulas";
import { CHECK, findLayout, isOurCell, NEW_LAYOUT, WHAT_IF_COLUMNS, WHAT_IF_LINES } from "./layout";
import { whatIfSheet } from "./what-if-sheet";

/**
 * What the user would lose if the What-if sheet became `next`: whatever stands in place of a label, a figure or a formula
 * of ours. `written` has the counts that it was written with. Their own cells stay, unless the sheet goes.
 */
export function lostOnWhatIf(
  sheet: Sheet,
  written: Result | undefined,
  next: (PlannedCell | undefined)[][],
): CellRef[] {
  const filled = sheet.rows
    .flatMap((cells = [], row) => [...cells.keys()].map((column) => ({ sheet: sheet.name, row, column })))
    .filter(({ row, column }) => isFilled(sheet.rows[row][column]) || sheet.rows[row][column]?.formula);
  const layout = findLayout(sheet);
  const labels: Scalar[] = [...Object.values(WHAT_IF_LINES), ...Object.values(WHAT_IF_COLUMNS)];
  if (!layout)
    return filled.filter(
      ({ row, column }) =>
        !labels.includes(valueAt(sheet, row, column)) && !sheet.rows[row][column]!.formula?.includes(CHECK),
    );

  const formulas = new Map(
    liveCells(sheet, layout).map(({ row, column, formula }) => [cellName(row, column), formula]),
  );
  const figures = written ? whatIfSheet(written, sheet).rows : next;
  // References shift when rows or columns are inserted.
  const hasMoved =
    JSON.stringify([layout.lines, layout.columns]) !== JSON.stringify([NEW_LAYOUT.lines, NEW_LAYOUT.columns]);
  const varying = hasMoved ? /[A-Z]+\d+/g : /[A-Z]+\d+:[A-Z]+\d+/g;
  const shapeOf = (formula: string): string => formulaKey(formula).replace(varying, "");
  const isTypedOver = ({ row, column }: CellRef): boolean => {
    const [cell, formula] = [sheet.rows[row][column]!, formulas.get(cellName(row, column))];
    if (formula) return shapeOf(cell.formula ?? "") !== shapeOf(formula);
    return ![figures, next].some((rows) => rows[row]?.[column] && isAsWritten(cell, rows[row][column]));
  };
  const isListedName = ({ row, column }: CellRef): boolean =>
    column === layout.columns.carrier && layout.rows.includes(row) && isFilled(sheet.rows[row][layout.columns.heldNow]);
  return filled.filter((it) => (isOurCell(layout, it) ? isTypedOver(it) : next.length === 0 && !isListedName(it)));
}
