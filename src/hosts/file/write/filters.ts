import { areaName, columnName, quoteSheet, type Area } from "../../../common";
import type { ColumnPlace } from "../../../spreadsheet/plan";
import { areaOf, type Book, type Tab } from "../book";
import { encodeCodes, type XmlElement } from "../xml";
import { findName } from "./names";

/** The hidden name by which Excel knows a sheet's filter range. */
const FILTER_DATABASE = "_xlnm._FilterDatabase";

/** Takes a new column into the sheet's filter range, if that has the same header row and ends beside it. */
export function joinSheetFilter(book: Book, tab: Tab, { column, headerRow }: ColumnPlace): void {
  const sheet = book.pack.xml(tab.path);
  const area = areaOf(sheet.child("autoFilter"));
  if (area?.top !== headerRow || area.right !== column - 1) return;
  moveRightEdges(sheet, column - 1, column);
  renameFilterRange(book, tab, { ...area, right: column });
}

/** Undoes `joinSheetFilter`, and gives the rows that are no longer filtered, if there are any. */
export function leaveSheetFilter(book: Book, tab: Tab, { column, headerRow }: ColumnPlace): Area | undefined {
  const sheet = book.pack.xml(tab.path);
  const area = areaOf(sheet.child("autoFilter"));
  if (area?.top !== headerRow || column <= area.left || column > area.right) return undefined;
  const released = dropCriteria(sheet, column);
  if (released) sheet.child("sheetPr")?.set({ filterMode: undefined });
  if (area.right === column) {
    moveRightEdges(sheet, column, column - 1);
    renameFilterRange(book, tab, { ...area, right: column - 1 });
  }
  return released;
}

/** Moves the right edge of the filter and sort ranges of a table or a sheet, and that of a table itself. */
export function moveRightEdges(owner: XmlElement, from: number, to: number): void {
  for (const element of [owner, ...owner.all("autoFilter"), ...sortStates(owner)]) {
    const area = areaOf(element);
    if (area?.right === from) element.set({ ref: areaName({ ...area, right: to }) });
  }
}

/** Stops a table or a sheet filtering and sorting by a column. If no other column filters, gives the filter's range. */
export function dropCriteria(owner: XmlElement, column: number): Area | undefined {
  const filter = owner.child("autoFilter");
  const emptied = sortStates(owner).filter(
    (state) => state.remove((condition) => areaOf(condition)?.left === column) && state.children.length === 0,
  );
  for (const parent of [owner, filter]) parent?.remove((child) => emptied.includes(child));

  const area = areaOf(filter);
  if (!filter || !area) return undefined;
  const filters = (): boolean => filter.all("filterColumn").some((criterion) => criterion.children.length > 0);
  const filteredBefore = filters();
  filter.remove((criterion) => Number(criterion.get("colId")) === column - area.left);
  return filteredBefore && !filters() ? area : undefined;
}

function sortStates(owner: XmlElement): XmlElement[] {
  return [...owner.all("sortState"), ...owner.all("autoFilter", "sortState")];
}

function renameFilterRange(book: Book, tab: Tab, { top, left, bottom, right }: Area): void {
  const name = findName(book, FILTER_DATABASE, tab);
  if (!name) return;
  const sheet = /^(.+)!\$?[A-Z]+\$?\d/.exec(name.text)?.[1] ?? encodeCodes(quoteSheet(tab.name));
  name.text = `${sheet}!$${columnName(left)}$${top + 1}:$${columnName(right)}$${bottom + 1}`;
}
