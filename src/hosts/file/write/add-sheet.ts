import { refusal } from "../../../common";
import type { Book, Tab } from "../book";
import { legalSheetName } from "../excel-limits";
import { addPart } from "../package/relationships";
import { encodeCodes, NAMESPACES, tag } from "../xml";
import { shiftViewsForNewSheet } from "./active-tab";
import { shiftSheetNames } from "./names";
import { checkStructure } from "./obstacles";
import { WORKBOOK_ORDER } from "./schema";

const EMPTY_SHEET = '<sheetFormatPr defaultRowHeight="15"/><sheetData/>';

/** Adds an empty worksheet before the sheet named `before`, if there is one, or else after the last. */
export function addSheet(book: Book, name: string, before?: string): Tab {
  checkStructure(book, name, "added");
  if (legalSheetName(name) !== name) {
    const rule = "Use at most 31 characters, and none of \\ / ? * [ ] :";
    throw refusal("sheet-name", `A sheet cannot be named "${name}". ${rule}`);
  }
  const id = addPart(book.pack, book.path, {
    kind: "worksheet",
    path: book.pack.freePath(`${book.folder}worksheets/sheet`),
    markup: tag("worksheet", { xmlns: NAMESPACES.sheet }, EMPTY_SHEET),
  });
  const list = book.root.ensure("sheets", WORKBOOK_ORDER);
  const sheetId = Math.max(0, ...list.children.map((sheet) => Number(sheet.get("sheetId")) || 0)) + 1;
  const namespace = book.root.get("xmlns:r") === NAMESPACES.relationship ? undefined : NAMESPACES.relationship;
  const index = (before === undefined ? undefined : book.tab(before)?.index) ?? list.children.length;
  if (index < list.children.length) {
    shiftSheetNames(book, index, 1);
    shiftViewsForNewSheet(book, index);
  }
  const entry = tag("sheet", { "xmlns:r": namespace, name: encodeCodes(name), sheetId, "r:id": id });
  list.children.splice(index, 0, list.create(entry));
  return book.tabs()[index];
}
