import { describeCell } from "../../common";
import { caseless, type Scalar } from "../../spreadsheet/cells";
import { isUnfitFor } from "../../spreadsheet/disguise";
import { toPoints } from "../../spreadsheet/page";
import type { ColumnPlace, WriteColumn } from "../../spreadsheet/plan";
import { cellArea, columnArea, height } from "../areas";
import type { Task } from "./batch";
import type { Draft } from "./draft";
import { marksCell, pointName } from "./names";
import { setUpPage } from "./printing";
import { shadeColumn } from "./shading";
import {
  columnState,
  MATCHING_HEADERS,
  MOVING_FILTER,
  type ColumnState,
  type SheetState,
  type TableState,
} from "./survey";
import { GENERAL, needsTextFormat, TEXT, writeCells } from "./write-cells";

/** The marker comes first, so that whatever a failure leaves behind is known to be ours. */
export function writeColumn(draft: Draft, step: WriteColumn): void {
  const { column, headerRow, marker } = step;
  draft.doing = `write the column "${step.header}" on the sheet "${step.sheet}"`;
  const sheet = draft.writableSheet(step.sheet);
  if (!sheet) return;
  const table = step.table === undefined ? undefined : draft.survey.tables.get(caseless(step.table));
  if (step.table !== undefined && (table?.area.top !== headerRow || column > table.area.right + 1)) {
    const message = `The table ${step.table} was moved, resized or deleted since it was read. Try again.`;
    return draft.refuse("workbook-changed", message);
  }

  const cells = columnState(draft.survey, step.sheet, column);
  const marked = marksCell(draft, marker, step.sheet, headerRow, column);
  if (!marked) refuseIfOccupied(draft, step, cells);
  const header = cellArea(headerRow, column);
  const joins = table !== undefined && column > table.area.right;
  // A marker that still spans several cells was left by a write that stopped after `joinTable`.
  const isNew = !marked || !cells.contents[headerRow] || height(draft.survey.names.get(caseless(marker))!.area!) > 1;

  if (joins) joinTable(draft, step, table);
  else if (!marked) pointName(draft, marker, step.sheet, header);
  // A column of standard width may be left from a write that stopped before its looks.
  if (isNew || cells.hasStandardWidth) copyLook(draft, step);

  writeCells(draft, sheet, header, () => ({ value: step.header, format: formatFor(step.header, GENERAL) }));
  writeCells(draft, sheet, columnArea(column, headerRow + 1, headerRow + step.values.length), (row) => {
    const value = step.values[row - headerRow - 1];
    if (value === null) return undefined;
    // A table's new column inherits the formats of the one to its left, such as a time's.
    const inherited = table !== undefined && isNew;
    return { value, format: formatFor(value, cells.formats[row]) ?? (inherited ? GENERAL : undefined) };
  });
  shadeColumn(draft, step, cells);
  if (step.page) setUpPage(draft, { ...step.page, name: sheet.name, headerRow, hidesName: true });
  if (joins || (marked && isNew)) pointName(draft, marker, step.sheet, header);
  const widen = !table && movingFilterEdge(sheet, step, column - 1, column);
  if (widen) draft.addLook(MOVING_FILTER, 6, widen);
}

function refuseIfOccupied(draft: Draft, step: WriteColumn, { contents }: ColumnState): void {
  const index = [step.header, ...step.values].findIndex(
    (value, at) => value !== null && (contents[step.headerRow + at] ?? "") !== "",
  );
  if (index < 0) return;
  const cell = { sheet: step.sheet, row: step.headerRow + index, column: step.column };
  const message = `${describeCell(cell)} is in the way of the column "${step.header}". Move it and try again.`;
  draft.refuse("in-the-way", message, cell);
}

/**
 * Adding a table column may push the cells on its right aside. Where the user has any there, the column is only
 * written, and Excel is left to extend the table over it; reading back shows whether it did.
 */
function joinTable(draft: Draft, step: WriteColumn, table: TableState): void {
  // A reference that reaches below the table is not pushed aside.
  pointName(draft, step.marker, step.sheet, columnArea(step.column, step.headerRow, table.area.bottom + 1));
  if (!table.hasNeighbours) {
    draft.add(3, (batch) => batch.workbook.tables.getItem(table.name).columns.add(-1, undefined, step.header));
  }
  table.area = { ...table.area, right: step.column };
  draft.changedTables.add(table);
}

function copyLook(draft: Draft, { sheet, column, headerRow, width }: WriteColumn): void {
  draft.addLook(MATCHING_HEADERS, 5, (batch) => {
    const header = batch.range(sheet, cellArea(headerRow, column));
    if (column > 0) header.copyFrom(batch.range(sheet, cellArea(headerRow, column - 1)), "Formats");
    header.format.columnWidth = toPoints(width);
  });
}

/** The number format that a value needs in place of the cell's own, if any. */
function formatFor(value: Scalar, current: string | undefined): string | undefined {
  if (needsTextFormat(value)) return TEXT;
  return current !== GENERAL && isUnfitFor(value, current) ? GENERAL : undefined;
}

/**
 * The actions that move the right edge of a plain range's AutoFilter, if it is at `from`. A filter can only be resized
 * by making it anew, and not every criterion can be read and set again, so one that has criteria is left as it is.
 */
export function movingFilterEdge(
  sheet: SheetState,
  place: ColumnPlace,
  from: number,
  to: number,
): Task["queue"] | undefined {
  const { filter } = sheet;
  if (!filter || filter.hasCriteria || filter.area.top !== place.headerRow) return;
  if (filter.area.right !== from || to < filter.area.left) return;
  const areas = [filter.area, (filter.area = { ...filter.area, right: to })];
  return (batch) => {
    const [before, after] = areas.map((area) => batch.range(sheet.name, area));
    const { autoFilter } = batch.sheet(sheet.name);
    // This changes nothing. If Excel refuses it, the user's filter is not removed with no way to put it back.
    autoFilter.apply(before);
    autoFilter.remove();
    autoFilter.apply(after);
  };
}
