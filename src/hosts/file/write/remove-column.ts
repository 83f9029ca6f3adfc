import { spansColumn } from "../../../common";
import { placeholderHeader, type RemoveColumn } from "../../../spreadsheet/plan";
import { columnArea } from "../../areas";
import { columnNames, tablesOf } from "../read/tables";
import { ColumnCells } from "./column-cells";
import { resetWidth } from "./column-width";
import { shrinkDimension } from "./dimension";
import type { Draft } from "./draft";
import { dropCriteria, leaveSheetFilter } from "./filters";
import { deleteName } from "./names";
import { findObstacles, inTheWay, writableTab } from "./obstacles";
import { retargetColumn } from "./references";
import { editRows } from "./row";
import { unshadeColumn } from "./shading";
import { clearTotal, removeLastColumn, setTableColumn } from "./table-columns";

/**
 * Clears a column of ours, and takes it out of its table or filter range. No cell of the user's is ever moved, so a
 * column with theirs to its right stays in the table, empty and under a name such as `Column1`.
 */
export async function removeColumn(draft: Draft, step: RemoveColumn): Promise<void> {
  const { book, job } = draft;
  const { column, headerRow } = step;
  const activity = "Removing the results";
  const tab = writableTab(book, step.sheet);
  const sheet = book.pack.xml(tab.path);
  const table = tablesOf(book, tab).find(({ area }) => area.top === headerRow && spansColumn(area, column));
  const bottom = Math.max(step.lastRow, table?.area.bottom ?? headerRow);
  const obstacles = findObstacles(book, tab, columnArea(column, headerRow, bottom), table?.name);
  const obstacle = obstacles.find(({ kind }) => kind !== "merge");
  if (obstacle) throw inTheWay(tab, obstacle);

  const ours = new Set([headerRow, ...step.rows]);
  const cells = new ColumnCells(draft, tab, column, (row) => ours.has(row));
  const span = { top: headerRow, bottom, activity, job };
  let isShared = false;
  await editRows(sheet, span, (row) => void (isShared ||= !ours.has(row.index) && cells.content(row) !== ""));
  const name = table && columnNames(table)[column - table.area.left];

  const stays = table && (isShared || column < table.area.right || column === table.area.left);
  const placeholder = stays ? placeholderHeader(columnNames(table)) : undefined;
  await editRows(sheet, span, (row) => {
    if (row.index === headerRow) {
      cells.set(row, placeholder ?? "", stays ? cells.style(row) : cells.inheritedStyle(row));
    } else if (ours.has(row.index) && cells.content(row) !== "") {
      cells.set(row, "", cells.styleAfter(step, row));
    }
    row.narrow(column);
  });
  cells.finish();
  unshadeColumn(book, tab, column);
  if (!isShared) resetWidth(sheet, column);
  shrinkDimension(sheet, column);
  deleteName(book, step.marker);

  if (isShared) {
    if (!table) return;
    setTableColumn(book, tab, table, column, placeholder!);
    return retargetColumn(book, table.name, name!, placeholder);
  }
  const unfiltered = table ? dropCriteria(table.root, column) : leaveSheetFilter(book, tab, step);
  if (unfiltered) {
    await editRows(sheet, { ...unfiltered, activity, job }, (row) => row.element.set({ hidden: undefined }));
  }
  if (!table) return;
  clearTotal(table, column);
  if (placeholder) setTableColumn(book, tab, table, column, placeholder);
  else removeLastColumn(book, table);
  retargetColumn(book, table.name, name!);
}
