import { refusal } from "../../../common/problem";
import type { Book, Tab } from "../book";
import { isTrue } from "../xml/escape";

/** The worksheet of this name, if it may be written to. */
export function writableTab(book: Book, name: string): Tab {
  const tab = book.tab(name);
  if (!tab) throw refusal("sheet-missing", `The workbook has no sheet named ${name}. Read it again and retry.`);
  if (!tab.isWorksheet) {
    throw refusal("sheet-in-the-way", `${tab.name} is a chart or macro sheet, and cannot hold results. Rename it.`);
  }
  if (isTrue(book.pack.xml(tab.path).child("sheetProtection")?.get("sheet"))) {
    const message = `The sheet ${tab.name} is protected. In Excel, choose Review > Unprotect Sheet, save, and try again.`;
    throw refusal("sheet-protected", message, { sheet: tab.name, row: 0, column: 0 });
  }
  return tab;
}

export function checkStructure(book: Book, sheet: string, change: "added" | "deleted"): void {
  if (!book.structureProtected) return;
  throw refusal(
    "structure-protected",
    `The workbook's structure is protected, so the sheet ${sheet} cannot be ${change}. In Excel, turn off ` +
      "Review > Protect Workbook, save, and try again.",
  );
}
