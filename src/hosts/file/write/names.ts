import { sameName } from "../../../spreadsheet/cells";
import type { Book, Tab } from "../book";
import { encodeCodes, tag, type XmlElement } from "../xml";
import { WORKBOOK_ORDER } from "./schema";

/** A defined name of the workbook's or, given a `scope`, of that sheet's. */
export function findName(book: Book, name: string, scope?: Tab): XmlElement | undefined {
  return book.root
    .all("definedNames", "definedName")
    .find((entry) => sameName(entry.get("name"), name) && entry.get("localSheetId") === scope?.index.toString());
}

/** Defines a name, or points it somewhere else. */
export function setName(book: Book, name: string, reference: string, scope?: Tab): void {
  const entry =
    findName(book, name, scope) ??
    book.root.ensure("definedNames", WORKBOOK_ORDER).append(tag("definedName", { name, localSheetId: scope?.index }));
  entry.text = encodeCodes(reference);
}

export function deleteName(book: Book, name: string, scope?: Tab): void {
  const entry = findName(book, name, scope);
  removeNames(book, (other) => other === entry);
}

/** Deletes the names that belong to a sheet, and renumbers those of the sheets after it. */
export function deleteSheetNames(book: Book, { index }: Tab): void {
  removeNames(book, (entry) => scopeOf(entry) === index);
  shiftSheetNames(book, index, -1);
}

/** A name gives its sheet by that sheet's place. This renumbers those from the place `from` on. */
export function shiftSheetNames(book: Book, from: number, by: number): void {
  for (const entry of book.root.all("definedNames", "definedName")) {
    if (scopeOf(entry) >= from) entry.set({ localSheetId: scopeOf(entry) + by });
  }
}

function scopeOf(entry: XmlElement): number {
  return Number(entry.get("localSheetId"));
}

function removeNames(book: Book, test: (entry: XmlElement) => boolean): void {
  const list = book.root.child("definedNames");
  if (list?.remove(test) && list.children.length === 0) book.root.remove("definedNames");
}
