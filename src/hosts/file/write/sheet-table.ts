import { areaName } from "../../../common";
import { sameName } from "../../../spreadsheet/cells";
import { TABLE_STYLE, type SheetTable, type WriteSheet } from "../../../spreadsheet/plan";
import type { Book, Tab } from "../book";
import { checkTableHeader } from "../excel-limits";
import { addPart } from "../package/relationships";
import { columnNames, tablesOf } from "../read/tables";
import { encodeCodes, NAMESPACES, tag } from "../xml";
import { deleteName } from "./names";
import { retargetColumn } from "./references";
import { WORKSHEET_ORDER } from "./schema";

const TABLE_ORDER = ["autoFilter", "sortState", "tableColumns", "tableStyleInfo"];

/** Makes the table of a sheet that has just been written, or fits the one that is there to the new cells. */
export function writeTable(book: Book, tab: Tab, { name, area }: SheetTable, rows: WriteSheet["rows"]): void {
  const headers = rows[area.top].slice(area.left, area.right + 1).map((cell) => `${cell!.value}`);
  headers.forEach((header, at) => checkTableHeader({ sheet: tab.name, row: area.top, column: area.left + at }, header));
  const old = tablesOf(book, tab).find((it) => sameName(it.name, name));
  const oldHeaders = old ? columnNames(old) : [];
  const root = old?.root ?? book.pack.xml(addTable(book, tab, name));
  const ref = areaName(area);
  root.set({ ref });
  root.put(tag("autoFilter", { ref }), TABLE_ORDER);
  root.remove("sortState");
  if (headers.join("\n") === oldHeaders.join("\n")) return;
  const columns = headers.map((header, at) => tag("tableColumn", { id: at + 1, name: encodeCodes(header) }));
  root.put(tag("tableColumns", { count: columns.length }, columns.join("")), TABLE_ORDER);
  // As in Excel, formulas follow a column that is renamed, and break if it is gone.
  oldHeaders.forEach((header, at) => headers.includes(header) || retargetColumn(book, name, header, headers[at]));
}

/** Adds a table that has no range and no columns yet, and gives the path of its part. */
function addTable(book: Book, tab: Tab, name: string): string {
  const { pack } = book;
  const ids = book.tabs().flatMap((other) => tablesOf(book, other).map(({ root }) => Number(root.get("id")) || 0));
  const attributes = { xmlns: NAMESPACES.sheet, id: Math.max(0, ...ids) + 1, name, displayName: name };
  const markup = tag("table", attributes, tag("tableStyleInfo", { name: TABLE_STYLE, showRowStripes: 1 }));
  const path = pack.freePath(`${book.folder}tables/table`);
  const id = addPart(pack, tab.path, { kind: "table", path, markup });

  const sheet = pack.xml(tab.path);
  const parts = sheet.ensure("tableParts", WORKSHEET_ORDER);
  parts.append(tag("tablePart", { "xmlns:r": NAMESPACES.relationship, "r:id": id }));
  parts.set({ count: parts.children.length });
  // Excel takes a file for damaged if a filter of the sheet's own lies over a table.
  if (sheet.remove("autoFilter")) deleteName(book, "_xlnm._FilterDatabase", tab);
  return path;
}
