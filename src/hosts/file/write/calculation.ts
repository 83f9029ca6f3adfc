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

export function mayHaveFormulas({ tooLarge, rows }: Sheet): boolean {
  return !!tooLarge || rows.some((cells) => cells.some((cell) => cell?.formula));
}

/** Has Excel calculate every formula on opening, which it otherwise does only for a file that an older Excel saved. */
export function recalculateOnLoad(book: Book): void {
  book.root.ensure("calcPr", WORKBOOK_ORDER).set({ fullCalcOnLoad: 1 });
}
