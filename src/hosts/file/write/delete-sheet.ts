import type { DeleteSheet } from "../../../spreadsheet/plan";
import type { Book } from "../book";
import { removeRelationship } from "../package/relationships";
import { tablesOf } from "../read/tables";
import { shiftViews } from "./active-tab";
import { forgetFormulas } from "./calculation";
import { deleteName, deleteSheetNames } from "./names";
import { checkStructure } from "./obstacles";
import { breakSheetReferences, breakTableReferences } from "./references";

/** Deletes a sheet, if it exists, with all that belongs to it alone. */
export function deleteSheet(book: Book, { name, marker }: DeleteSheet): void {
  if (marker) deleteName(book, marker);
  const tab = book.tab(name);
  if (!tab) return;
  checkStructure(book, tab.name, "deleted");
  const tables = tablesOf(book, tab);

  breakSheetReferences(book, tab.name);
  forgetFormulas(book, tab);
  deleteSheetNames(book, tab);
  shiftViews(book, tab);
  book.root.child("sheets")?.children.splice(tab.index, 1);
  removeRelationship(book.pack, book.path, tab.relationshipId);
  for (const table of tables) breakTableReferences(book, table.name);
}
