import { cellName, groupBy, type CellRef } from "../../../common";
import type { Scalar } from "../../../spreadsheet/cells";
import type { Book } from "../book";
import { forEachCell } from "../edit/shared-formulas";
import { cellMarkup } from "./cell-markup";

/** A formula's new result. With no `value`, the old result is taken away. */
export type SavedResult = CellRef & { value?: Scalar };

/** Changes the results that are saved with formulas. The formulas stay as they are. */
export function saveResults(book: Book, results: SavedResult[]): void {
  for (const [sheet, ofSheet] of groupBy(results, (result) => result.sheet)) {
    const byName = new Map(ofSheet.map((result) => [cellName(result.row, result.column), result]));
    forEachCell(book.pack.xml(book.tab(sheet)!.path), (cell, row, column) => {
      const result = byName.get(cellName(row, column));
      if (!result) return;
      if (result.value === undefined) {
        cell.set({ t: undefined });
        return cell.remove("v");
      }
      const fresh = cell.create(cellMarkup(result, { value: result.value, formula: "=0" }, 0));
      cell.set({ t: fresh.get("t") });
      cell.put(String(fresh.child("v")), ["f", "v"]);
    });
  }
}
