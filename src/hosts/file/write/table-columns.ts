import { refusal } from "../../../common";
import { sameName } from "../../../spreadsheet/cells";
import type { Book, Tab } from "../book";
import { checkTableHeader } from "../excel-limits";
import { relationships } from "../package/relationships";
import { columnList, columnNames, type TablePart } from "../read/tables";
import { encodeCodes, tag, toCode, type XmlElement } from "../xml";
import { moveRightEdges } from "./filters";

/** Names a column of the table, or adds it at the right edge. It is left with no formula to fill itself with. */
export function setTableColumn(book: Book, tab: Tab, table: TablePart, column: number, header: string): void {
  const { top, left, right } = table.area;
  checkTableHeader({ sheet: tab.name, row: top, column }, header);
  const twin = columnNames(table).findIndex((name) => sameName(name, header));
  if (twin >= 0 && left + twin !== column) {
    const message = `The table ${table.name} on ${tab.name} has a column named ${header} already. Rename that column.`;
    throw refusal("column-name-taken", message, { sheet: tab.name, row: top, column: left + twin });
  }
  const list = columnList(table);
  const name = encodeCodes(header).replace(/[\t\n]/g, toCode);
  if (column <= right) {
    list.children[column - left].set({ name });
    list.children[column - left].remove("calculatedColumnFormula");
    return;
  }
  const id = nextId(list);
  const added = list.append(tag("tableColumn", { id, name }));
  list.set({ count: list.children.length });
  moveRightEdges(table.root, right, column);

  const query = queryOf(book, table);
  if (!query) return;
  const fieldId = Math.max(nextId(query.fields), Number(query.refresh.get("nextId") ?? 1));
  added.set({ uniqueName: id, queryTableFieldId: fieldId });
  query.fields.append(tag("queryTableField", { id: fieldId, dataBound: 0, tableColumnId: id }));
  query.refresh.set({ nextId: fieldId + 1 });
  recount(query);
}

export function clearTotal(table: TablePart, column: number): void {
  const element = columnList(table).children[column - table.area.left];
  element.set({ totalsRowFunction: undefined, totalsRowLabel: undefined });
  element.remove("totalsRowFormula");
}

export function removeLastColumn(book: Book, table: TablePart): void {
  const list = columnList(table);
  const id = list.children.pop()?.get("id");
  list.set({ count: list.children.length });
  moveRightEdges(table.root, table.area.right, table.area.right - 1);
  const query = queryOf(book, table);
  if (query?.fields.remove((field) => field.get("tableColumnId") === id)) recount(query);
}

/** A table that a query fills lists its columns a second time, marking those that a refresh must leave alone. */
interface Query {
  refresh: XmlElement;
  fields: XmlElement;
}

function queryOf(book: Book, table: TablePart): Query | undefined {
  const [link] = relationships(book.pack, table.path, "queryTable");
  const refresh = link && book.pack.xml(link.path).child("queryTableRefresh");
  const fields = refresh?.child("queryTableFields");
  return refresh && fields && { refresh, fields };
}

function recount({ refresh, fields }: Query): void {
  const count = fields.children.length;
  const lastBound = fields.children.findLastIndex((field) => !["0", "false"].includes(field.get("dataBound") ?? ""));
  fields.set({ count });
  refresh.set({ unboundColumnsRight: count - 1 - lastBound || undefined });
}

function nextId(list: XmlElement): number {
  return Math.max(0, ...list.children.map((entry) => Number(entry.get("id")) || 0)) + 1;
}
