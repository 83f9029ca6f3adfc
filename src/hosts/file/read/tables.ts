import type { Table } from "../../../spreadsheet/cells";
import { areaOf, type Book, type Tab } from "../book";
import { relationships } from "../package/relationships";
import { damaged } from "../refusals";
import { decodeCodes, type XmlElement } from "../xml";

export interface TablePart extends Table {
  path: string;
  root: XmlElement;
}

export function tablesOf(book: Book, tab: Tab): TablePart[] {
  if (!tab.isWorksheet) return [];
  return relationships(book.pack, tab.path, "table").map(({ path }) => {
    const root = book.pack.xml(path);
    const name = root.get("displayName") ?? root.get("name");
    const area = areaOf(root);
    if (!name || !area) throw damaged(`a table on ${tab.name} has no name or no range`);
    const hasHeader = root.get("headerRowCount") !== "0";
    return { name, area, hasHeader, hasTotals: Number(root.get("totalsRowCount")) > 0, path, root };
  });
}

export function columnNames(table: TablePart): string[] {
  return columnList(table).children.map((column) => decodeCodes(column.get("name") ?? ""));
}

export function columnList({ root, name, area }: TablePart): XmlElement {
  const list = root.child("tableColumns");
  if (list?.children.length !== area.right - area.left + 1) throw damaged(`the table ${name} does not match its range`);
  return list;
}
