import { cellName, groupBy, type CellRef } from "../../../common";
import type { Scalar } from "../../../spreadsheet/cells";
import type { Book } from "../book";
import type { FileHost } from "../file-host";
import type { WorkbookReader } from "../read/workbook";
import { recalculateOnLoad } from "../write/calculation";
import { cellMarkup } from "../write/cell-markup";
import { StyleSheet } from "../write/style-sheet";
import { deleteRows } from "./delete-rows";
import { forEachCell } from "./shared-formulas";
import { typeInCell } from "./type-in-cell";

/** A change that a person makes by hand, in the browser mode. */
export type Edit = ({ kind: "type"; text: string } & CellRef) | { kind: "deleteRows"; sheet: string; rows: number[] };

/** Makes an edit, all or nothing, and gives a function that takes it back. */
export function editFile(host: FileHost, edit: Edit): Promise<() => void> {
  return host.change((book, reader) => applyEdit(book, edit, reader));
}

async function applyEdit(original: Book, edit: Edit, reader: WorkbookReader): Promise<Book> {
  const book = original.copy();
  if (edit.kind === "deleteRows") {
    deleteRows(book, edit.sheet, edit.rows);
  } else {
    const draft = { book, styles: new StyleSheet(book), sharedStrings: await reader.sharedStrings(original) };
    await typeInCell(draft, { sheet: edit.sheet, row: edit.row, column: edit.column }, edit.text);
  }
  recalculateOnLoad(book, (await reader.read(original)).sheets);
  return book.copy();
}

/** Stores new results for cells that hold formulas, or with no `value` takes the old one away. The formulas stay as they are. */
export async function storeResults(host: FileHost, results: (CellRef & { value?: Scalar })[]): Promise<void> {
  await host.change(async (original) => {
    const book = original.copy();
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
    return book.copy();
  });
}
