import type { Sheet } from "../../../spreadsheet/cells";
import type { Book, Tab } from "../book";
import { relationships, removeRelationship } from "../package/relationships";
import { WORKBOOK_ORDER } from "./schema";

/**
 * Call when formulas leave a sheet. Excel offers to repair a file whose calculation chain lists a cell with no
 * formula, and builds a new chain where there is none.
 */
export function forgetFormulas(book: Book, tab: Tab): void {
  const [chain] = relationships(book.pack, book.path, "calcChain");
  if (!chain || !book.pack.has(chain.path)) return;
  const sheetId = tab.element.get("sheetId");
  if (book.pack.xml(chain.path).children.some((cell) => cell.get("i") === sheetId)) {
    removeRelationship(book.pack, book.path, chain.id);
  }
}

/** Has Excel calculate on opening if any of these sheets has a formula, whose saved result may now be stale. */
export function recalculateOnLoad(book: Book, sheets: Sheet[]): void {
  if (sheets.some((sheet) => sheet.tooLarge || sheet.rows.some((row) => row.some((cell) => cell?.formula)))) {
    book.root.ensure("calcPr", WORKBOOK_ORDER).set({ fullCalcOnLoad: 1 });
  }
}
