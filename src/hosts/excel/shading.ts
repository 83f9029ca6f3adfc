import { SHADED_VALUE, type RemoveColumn, type WriteColumn, type WriteSheet } from "../../spreadsheet/plan";
import { cellArea } from "../areas";
import type { Draft } from "./draft";
import { applyStyles } from "./styles";
import type { ColumnState, SheetState } from "./survey";

/** Shades the cells of a column that now say Limited, and takes the shade off those that said so before. */
export function shadeColumn(draft: Draft, sheet: SheetState, step: WriteColumn, { contents }: ColumnState): void {
  const rows: WriteSheet["rows"] = [];
  step.values.forEach((value, at) => {
    const row = step.headerRow + 1 + at;
    if (value === null || (value !== SHADED_VALUE && contents[row] !== SHADED_VALUE)) return;
    rows[row] = [];
    rows[row][step.column] = { value, style: value === SHADED_VALUE ? "shaded" : "unshaded" };
  });
  applyStyles(draft, sheet, rows);
}

/** This cannot wait with the looks, since a later step may move the column. */
export function unshadeColumn(draft: Draft, { sheet, column, rows }: RemoveColumn, { contents }: ColumnState): void {
  for (const row of rows.filter((it) => contents[it] === SHADED_VALUE)) {
    draft.add(4, (batch) => batch.range(sheet, cellArea(row, column)).format.fill.clear());
  }
}
