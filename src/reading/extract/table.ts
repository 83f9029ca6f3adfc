import { mapValues, refusal, spansColumn, type InputError } from "../../common";
import { ownColumns, ownColumnsOn, type OwnColumn } from "../../markers/our-columns";
import { findSheet, sameName, type Sheet, type Workbook } from "../../spreadsheet/cells";
import { isFilled, textOf } from "../cells/values";
import { columnNamed } from "../column-names";
import type { Columns, Layout } from "../reading";
import type { Recipe } from "../recipe";
import { Faults } from "./faults";
import { LeftOut } from "./left-out";

/** A table and its recipe, with all that is gathered while its rows are read. */
export interface OpenTable {
  layout: Layout;
  recipe: Recipe;
  columns: Columns;
  /** Our columns beside this table. */
  ours: OwnColumn[];
  /** The user's columns that the recipe knows. They make up a row's text. */
  known: number[];
  faults: Faults;
  leftOut: LeftOut;
}

/** The table has changed so much that its recipe does not say how to read it. */
export function unfit(cause: string): InputError {
  return refusal("recipe-unfit", `The table is no longer as it was read: ${cause}.`);
}

export function openTable(workbook: Workbook, layout: Layout, recipe: Recipe): OpenTable {
  const ours = ownColumnsOn(workbook, layout.sheet).filter((it) => it.headerRow === layout.headerRow);
  const columns: Columns = mapValues(recipe.columns, (name) => columnCalled(layout, name!));
  columns.recordedPick = ours.find(({ role }) => role === "pick")?.column;
  const known = placesOfHeaders(layout.sheet, layout.headerRow, layout.left, recipe.headers)!;
  return { layout, recipe, columns, ours, known, faults: new Faults(layout), leftOut: new LeftOut(layout) };
}

/** The column that a recipe names. */
export function columnCalled(layout: Layout, name: string): number {
  const column = columnNamed(layout, name);
  if (column === undefined) throw unfit(`it has no column "${name}"`);
  return column;
}

/** Where a recipe's table stands now. Our columns tell the sheet, if that was renamed. */
export function locate(workbook: Workbook, recipe: Recipe): Layout {
  const sheet = findSheet(workbook, recipe.sheet) ?? findSheet(workbook, ownColumns(workbook)[0]?.sheet ?? "");
  if (!sheet) throw unfit(`the sheet ${recipe.sheet} is gone`);
  const placesIn = (row: number): number[] | undefined =>
    placesOfHeaders(sheet, row, recipe.left, recipe.headers) ?? placesOfHeaders(sheet, row, 0, recipe.headers);
  const headerRow = [recipe.headerRow, ...sheet.rows.keys()].find(placesIn);
  if (headerRow === undefined) throw unfit("its header has changed");

  const places = placesIn(headerRow)!;
  const left = places[0];
  const table = sheet.tables.find(({ area }) => area.top === headerRow && spansColumn(area, left));
  let right = table?.area.right ?? places.at(-1)!;
  while (!table && isFilled(sheet.rows[headerRow][right + 1])) right++;
  const end = recipe.endsAt
    ? sheet.rows.findIndex((_, row) => row > headerRow && rowText(sheet, places, row) === recipe.endsAt)
    : -1;
  return { sheet, headerRow, lastRow: (end < 0 ? sheet.rows.length : end) - 1, left, right, table };
}

/** The columns in which a row has these headers, in this order, if it has them all. Others may stand between them. */
function placesOfHeaders(sheet: Sheet, row: number, from: number, headers: string[]): number[] | undefined {
  const cells = sheet.rows[row] ?? [];
  const places: number[] = [];
  for (let column = from; column <= cells.length && places.length < headers.length; column++) {
    if (sameName(textOf(cells[column]), headers[places.length])) places.push(column);
  }
  return places.length === headers.length ? places : undefined;
}

/** The text by which a row is known, wherever a sort has put it. */
export function rowText(sheet: Sheet, columns: number[], row: number): string {
  return columns.map((column) => textOf(sheet.rows[row]?.[column])).join("|");
}
