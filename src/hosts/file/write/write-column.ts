import { absoluteRef, InputError, parseRef, refusal } from "../../../common";
import { sameName } from "../../../spreadsheet/cells";
import { SHADED_VALUE, type WriteColumn } from "../../../spreadsheet/plan";
import { cellArea, columnArea } from "../../areas";
import type { Book, Tab } from "../book";
import { columnNames, tablesOf, type TablePart } from "../read/tables";
import { decodeCodes } from "../xml";
import { ColumnCells } from "./column-cells";
import { setWidth } from "./column-width";
import type { Draft } from "./draft";
import { joinSheetFilter } from "./filters";
import { findName, setName } from "./names";
import { findObstacles, inTheWay, writableTab } from "./obstacles";
import { setPrinting } from "./printing";
import { retargetColumn } from "./references";
import { editRows } from "./row";
import { shadeColumn } from "./shading";
import { setTableColumn } from "./table-columns";

/**
 * Writes a column on a sheet of the user's. The column is ours if its marker points at it or it has the header
 * already; otherwise each cell that we are to write, or to take into the table, must be empty.
 */
export async function writeColumn(draft: Draft, step: WriteColumn): Promise<void> {
  const { book, job } = draft;
  const { column, headerRow, header, values } = step;
  const tab = writableTab(book, step.sheet);
  const sheet = book.pack.xml(tab.path);
  const table = tableFor(book, tab, step);
  const joinsTable = table !== undefined && column > table.area.right;
  const bottom = Math.max(headerRow + values.length, joinsTable ? table.area.bottom : 0);
  const obstacles = findObstacles(book, tab, columnArea(column, headerRow, bottom), step.table);
  if (obstacles.length > 0) throw new InputError(obstacles.flatMap((obstacle) => inTheWay(tab, obstacle).problems));

  const valueAt = (row: number): WriteColumn["values"][number] => values[row - headerRow - 1] ?? null;
  const cells = new ColumnCells(draft, tab, column, (row) => row === headerRow || valueAt(row) !== null);
  let isOurs = isMarked(book, step);
  let isNew = false;
  await editRows(sheet, { top: headerRow, bottom, activity: `Writing the column ${header}`, job }, (row) => {
    const isHeader = row.index === headerRow;
    const value = isHeader ? header : valueAt(row.index);
    if (isHeader) {
      isNew = cells.content(row) === "";
      isOurs ||= cells.content(row) === header;
    }
    if (!isOurs && (value !== null || joinsTable) && cells.content(row) !== "") {
      const area = cellArea(row.index, column);
      throw inTheWay(tab, { kind: "cell", what: "The cell", area, remedy: "Move or clear it" });
    }
    const neighbour = isHeader && isNew ? row.cell(column - 1) : undefined;
    if (value === null) return;
    const style = neighbour ? Number(neighbour.get("s") ?? 0) : cells.styleAfter(step, row);
    cells.set(row, value, draft.styles.forResult(style, value));
  });
  cells.finish();

  if (values.includes(SHADED_VALUE))
    shadeColumn(draft, tab, columnArea(column, headerRow + 1, headerRow + values.length));
  if (isNew) setWidth(sheet, column, step.width);
  if (step.page) setPrinting(book, tab, { ...step.page, name: tab.name, headerRow, hidesName: true });
  setName(book, step.marker, absoluteRef({ sheet: tab.name, row: headerRow, column }));
  if (!table) return joinSheetFilter(book, tab, step);
  const oldName: string | undefined = columnNames(table)[column - table.area.left];
  setTableColumn(book, tab, table, column, header);
  if (oldName !== undefined && oldName !== header) retargetColumn(book, table.name, oldName, header);
}

function tableFor(book: Book, tab: Tab, { table: name, column, headerRow }: WriteColumn): TablePart | undefined {
  if (name === undefined) return undefined;
  const table = tablesOf(book, tab).find((one) => sameName(one.name, name));
  if (table?.hasHeader && table.area.top === headerRow && table.area.left <= column && column <= table.area.right + 1) {
    return table;
  }
  throw refusal(
    "table-changed",
    `The table ${name} is not where it was on ${tab.name}, or has no header row. Check it, and try again.`,
    { sheet: tab.name, row: headerRow, column },
  );
}

function isMarked(book: Book, { marker, sheet, headerRow, column }: WriteColumn): boolean {
  const cell = parseRef(decodeCodes(findName(book, marker)?.text ?? ""));
  return cell?.row === headerRow && cell.column === column && sameName(cell.sheet, sheet);
}
