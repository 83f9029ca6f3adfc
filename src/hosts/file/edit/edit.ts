import type { CellRef } from "../../../common";
import type { Book } from "../book";
import type { FileHost } from "../file-host";
import type { WorkbookReader } from "../read/workbook";
import { mayHaveFormulas, recalculateOnLoad } from "../write/calculation";
import { saveResults, type SavedResult } from "../write/saved-results";
import { StyleSheet } from "../write/style-sheet";
import { deleteRows } from "./delete-rows";
import { typeInCells } from "./type-in-cells";

/** A change that a person makes by hand, in the browser mode. A paste holds its cells row by row, from its top left corner. */
export type Edit =
  | ({ kind: "type"; text: string } & CellRef)
  | ({ kind: "paste"; texts: string[][] } & CellRef)
  | { kind: "deleteRows"; sheet: string; rows: number[] };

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
    await typeInCells(draft, edit, edit.kind === "paste" ? edit.texts : [[edit.text]]);
  }
  if ((await reader.read(original)).sheets.some(mayHaveFormulas)) recalculateOnLoad(book);
  return book.copy();
}

/** Stores new results for cells that hold formulas, or with no `value` takes the old one away. The formulas stay as they are. */
export async function storeResults(host: FileHost, results: SavedResult[]): Promise<void> {
  await host.change(async (original) => {
    const book = original.copy();
    saveResults(book, results);
    return book.copy();
  });
}
