import { caseless, sameName } from "../../spreadsheet/cells";
import { placeholderHeader, type RemoveColumn } from "../../spreadsheet/plan";
import { cellArea, columnArea } from "../areas";
import type { Draft } from "./draft";
import { deleteName, marksCell } from "./names";
import { unshadeColumn } from "./shading";
import { PLAIN_STYLE } from "./styles";
import { columnState, type SheetState, type TableState } from "./survey";
import { GENERAL, needsTextFormat, TEXT, writeCells } from "./write-cells";
import { movingFilterEdge } from "./write-column";

/** The marker goes last. Cells that it no longer points at are not ours, and are left alone. */
export function removeColumn(draft: Draft, step: RemoveColumn): void {
  const { column, headerRow, marker } = step;
  draft.doing = `remove the results from the sheet "${step.sheet}"`;
  if (marksCell(draft, marker, step.sheet, headerRow, column)) {
    const sheet = draft.writableSheet(step.sheet);
    if (!sheet) return;
    const table = draft.survey.tables.get(caseless(step.table ?? ""));
    const ours = new Set(step.rows);
    const { contents } = columnState(draft.survey, sheet.name, column);
    const isShared = contents.some((content, row) => row > headerRow && content !== "" && !ours.has(row));
    unshadeColumn(draft, step, columnState(draft.survey, sheet.name, column));
    const isInTable = table && column <= table.area.right;
    if (isInTable && !isShared) deleteFromTable(draft, sheet, step, table);
    else if (isInTable)
      clearOurCells(draft, sheet, step, (table.headers[column - table.area.left] = placeholderHeader(table.headers)));
    else clearColumn(draft, sheet, step, isShared);
  } else if (draft.survey.names.get(caseless(marker))?.cell) {
    return draft.refuse("workbook-changed", "The columns of results have moved since they were read. Try again.");
  }
  deleteName(draft, marker);
}

function clearOurCells(draft: Draft, sheet: SheetState, step: RemoveColumn, header: string): void {
  const { column, headerRow } = step;
  const { contents, formats } = columnState(draft.survey, sheet.name, column);
  const ours = new Set([headerRow, ...step.rows]);
  writeCells(draft, sheet, columnArea(column, headerRow, step.lastRow), (row) => {
    const format = formats[row] === TEXT && needsTextFormat(contents[row]) ? GENERAL : undefined;
    return ours.has(row) ? { value: row === headerRow ? header : "", format } : undefined;
  });
}

/** A column that is shared with cells of the user's keeps its width, and its place in the filter. */
function clearColumn(draft: Draft, sheet: SheetState, step: RemoveColumn, isShared: boolean): void {
  const { column, headerRow } = step;
  const cells = columnState(draft.survey, sheet.name, column);
  const { nextHeader } = cells;
  const narrowFilter = !isShared && movingFilterEdge(sheet, step, column, column - 1);
  if (narrowFilter) draft.add(6, narrowFilter);
  clearOurCells(draft, sheet, step, "");
  if (isShared) return;
  // An empty cell to the right is the best witness of how the header's cell looked.
  draft.add(3, (batch) => {
    const header = batch.range(sheet.name, cellArea(headerRow, column));
    if (nextHeader === "") header.copyFrom(batch.range(sheet.name, cellArea(headerRow, column + 1)), "Formats");
    else header.style = PLAIN_STYLE;
  });
  resetWidth(draft, sheet, column);
  cells.contents = [];
  if (column > 0) columnState(draft.survey, sheet.name, column - 1).nextHeader = "";
}

/** Deleting a table column pulls the cells on its right along, so those outside the table are pushed back. */
function deleteFromTable(draft: Draft, sheet: SheetState, step: RemoveColumn, table: TableState): void {
  const { top, left, bottom, right } = table.area;
  if (table.hasNeighbours && sheet.hiddenRows.slice(top, bottom + 1).includes(true)) {
    const remedy = "Clear the filter (Data > Clear) or unhide the rows, and try again.";
    const cause = "Excel cannot keep the cells beside it in place while some of its rows are hidden.";
    return draft.refuse("filter-in-the-way", `The results cannot be removed from ${table.name}: ${cause} ${remedy}`);
  }
  if (step.column === right) resetWidth(draft, sheet, right);
  draft.add(6, (batch) => {
    const { columns } = batch.workbook.tables.getItem(table.name);
    columns.getItemAt(step.column - left).delete();
    if (table.hasNeighbours) batch.range(sheet.name, columnArea(right, top, bottom)).insert("Right");
  });
  table.area = { ...table.area, right: right - 1 };
  table.headers.splice(step.column - left, 1);
  draft.changedTables.add(table);

  draft.survey.columns.get(caseless(sheet.name))?.splice(step.column, 1);
  for (const { cell } of draft.survey.names.values()) {
    const inHeader = cell?.row === top && sameName(cell.sheet, sheet.name);
    if (inHeader && cell.column > step.column && cell.column <= right) cell.column--;
  }
}

function resetWidth(draft: Draft, sheet: SheetState, column: number): void {
  draft.add(3, (batch) => (batch.range(sheet.name, cellArea(0, column)).format.useStandardWidth = true));
}
