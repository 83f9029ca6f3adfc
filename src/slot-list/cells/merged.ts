import { fromTo } from "../../common";
import type { Sheet, Workbook } from "../../spreadsheet/cells";
import { isFilled } from "./values";

/**
 * The sheet as Excel shows it. What lies hidden under a merged cell is gone, and a cell that is merged down over other
 * rows stands in each of them. It is not spread sideways, since a title or a note is often merged across a table.
 */
function withMergesShown(sheet: Sheet): Sheet {
  const { merges = [] } = sheet;
  if (merges.length === 0) return sheet;
  const rows = sheet.rows.map((cells) => cells?.slice());
  const rowsOf = (top: number, bottom: number): number[] => fromTo(top, Math.min(bottom, rows.length - 1));
  for (const { top, bottom, left, right } of merges) {
    for (const row of rowsOf(top, bottom)) rows[row]?.fill(undefined, row === top ? left + 1 : left, right + 1);
  }
  // A row with no cell of its own is only the lower part of a tall row.
  const hasOwnCell = rows.map((cells) => cells?.some(isFilled));
  for (const { top, bottom, left } of merges) {
    const cell = rows[top]?.[left];
    for (const row of rowsOf(top + 1, bottom)) if (cell && hasOwnCell[row]) rows[row][left] = { ...cell, merged: true };
  }
  return { ...sheet, rows };
}

/** The workbook as Excel shows it, where that is not as it is stored. */
export function asShown(workbook: Workbook): Workbook {
  return { ...workbook, sheets: workbook.sheets.map(withMergesShown) };
}
