import type { Area } from "../../common";
import { SPARE_COLUMNS, type Sheet } from "../../spreadsheet/cells";
import { cellArea, columnArea } from "../areas";
import { SHEET_COLUMNS } from "../file/excel-limits";
import { areaOfRange, BATCH_BYTES, hasApiSet, optionalTask, readingTasks, type Task } from "./batch";

/** Optional tasks that fill in a sheet's `SheetLayout`. `used` is the area that holds its values. */
export function layoutTasks(sheet: Sheet, used: Area): Task[] {
  const right = Math.min(used.right + SPARE_COLUMNS, SHEET_COLUMNS - 1);
  const columns = optionalTask("tell which columns are hidden", (batch) => {
    const found = batch.range(sheet.name, { ...cellArea(0, 0), right }).getColumnProperties({ columnHidden: true });
    batch.after(() => (sheet.hiddenColumns = found.value.flatMap((it, column) => (it.columnHidden ? [column] : []))));
  });
  const merges = optionalTask("tell which cells are merged", (batch) => {
    const found = batch
      .range(sheet.name, { ...used, right })
      .getMergedAreasOrNullObject()
      .load("areas/rowIndex,areas/columnIndex,areas/rowCount,areas/columnCount");
    // The address of these areas has given each by its first cell alone.
    batch.after(() => (sheet.merges = found.isNullObject ? [] : found.areas.items.map(areaOfRange)));
  });
  return [columns, ...(hasApiSet("1.13") ? [merges] : []), ...(sheet.hasHiddenRows ? hiddenRowTasks(sheet, used) : [])];
}

function hiddenRowTasks(sheet: Sheet, used: Area): Task[] {
  const source = { sheet: sheet.name, area: columnArea(0, used.top, used.bottom), limit: BATCH_BYTES };
  const rows = readingTasks(source, (batch, range, top) => {
    const found = range.getRowProperties({ rowHidden: true });
    batch.after(() => found.value.forEach((row, at) => row.rowHidden && sheet.hiddenRows.push(top + at)));
  });
  const filters = [undefined, ...sheet.tables].map((table) =>
    optionalTask("tell which filters are on", (batch) => {
      const owner = table ? batch.workbook.tables.getItem(table.name) : batch.sheet(sheet.name);
      const filter = owner.autoFilter.load("isDataFiltered");
      batch.locate(filter.getRangeOrNullObject(), (area) => {
        if (area && filter.isDataFiltered) sheet.filteredRows.push(area);
      });
    }),
  );
  return [...rows.map((task) => ({ ...task, doing: "tell which rows are hidden", optional: true })), ...filters];
}
