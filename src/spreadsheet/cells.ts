import { parseRange, type Area, type CellRef, type Problem } from "../common";
import type { SheetExtras } from "./extras";

export { formatShows } from "./number-formats";

export type Scalar = string | number | boolean;

/** A cell that holds something. An error value is its text, such as `#N/A`. */
export interface Cell {
  value: Scalar;
  /** The number format, in US conventions. It is absent for General, and for text that `formatOfText` finds plain. */
  format?: string;
  /** For a number from 1 up with a date format: the day as the host labels it, which allows for the date system. */
  text?: string;
  /** With its leading `=`. */
  formula?: string;
  /** A formula that was saved without a result, or with a 0 in its place. */
  uncalculated?: true;
  /** Its font is struck through. */
  struck?: true;
  /** Only while slots are read: this is the cell above, which is merged down over this row. */
  merged?: true;
  /** The cell was converted on opening. Until it is written again, the file holds its figure multiplied by this. */
  storedScale?: number;
}

/** An Excel table. Its area includes the header row and the totals row, where it has them. */
export interface Table {
  name: string;
  area: Area;
  hasHeader: boolean;
  hasTotals: boolean;
}

/** How many empty columns to the right of a sheet's values the hosts look at, since results may be written there. */
export const SPARE_COLUMNS = 8;

/** What keeps a reader from seeing a sheet's cells one by one. */
export interface SheetLayout {
  /** The merged areas. Excel tells them from ExcelApi 1.13, and only as far as `SPARE_COLUMNS` past the values. */
  merges: Area[];
  /** The hidden columns, in order, as far as `SPARE_COLUMNS` past the values. */
  hiddenColumns: number[];
  /** The rows that hold a value and are hidden, by hand or by a filter, in order. */
  hiddenRows: number[];
  /** The range of each filter that has criteria, with its header row. A hidden row outside these was hidden by hand. */
  filteredRows: Area[];
}

export interface Sheet extends SheetLayout {
  name: string;
  hidden: boolean;
  protected: boolean;
  /** `rows[r][c]` is the cell at row r, column c. Both levels are sparse; a cell with only formatting is absent. */
  rows: (Cell | undefined)[][];
  tables: Table[];
  /** Whether a filter or the user hides some of the rows in use. They are in `rows` all the same. */
  hasHiddenRows: boolean;
  /** The sheet is past `MAX_SHEET_CELLS`, and `rows` is empty. */
  tooLarge?: true;
  /** The defined names that hold on this sheet alone. Excel is asked for them only before a write. */
  localNames?: Pick<DefinedName, "name" | "formula">[];
  /** The formulas that a file stores once for many cells. Each of those cells is read with the first one's text. */
  sharedFormulas?: Area[];
  /** The formulas that a file stores in their first cell, and whose results fill an area. */
  arrayFormulas?: Area[];
  /** Present only if the read asked for it. */
  extras?: SheetExtras;
}

export function emptySheet(name: string, hidden = false): Sheet {
  const layout = { merges: [], hiddenColumns: [], hiddenRows: [], filteredRows: [] };
  return { name, hidden, protected: false, rows: [], tables: [], hasHiddenRows: false, ...layout };
}

/** A defined name of workbook scope. */
export interface DefinedName {
  name: string;
  /** Excel may give it in the user's language, and in the R1C1 style. */
  formula: string;
  /** The sheet that it points at. It still does when its cells have been deleted. */
  sheet?: string;
  /** The cells that it points at, and the first of them. */
  area?: Area;
  cell?: CellRef;
}

/** Something of the user's that breaks if the cells that it rests on are removed. */
export interface PivotOrSlicer {
  kind: "pivot table" | "slicer";
  name: string;
  /** The sheet that it stands on. */
  sheet: string;
  /** What it rests on, as a formula would write it: `'My list'!$A$1:$F$90`, `Holdings` or `Holdings[Category]`. */
  source: string;
}

/** All that is read from a workbook, as plain data. */
export interface Workbook {
  /** In tab order. Chart sheets are listed with no cells where the host can see them. */
  sheets: Sheet[];
  names: DefinedName[];
  /** Sheets cannot be added or deleted. */
  structureProtected: boolean;
  /** Excel has it open as a CSV file, so a plain Save would drop our sheets. */
  savedAsCsv: boolean;
  /** It was opened from a CSV file, and is saved as a workbook. */
  fromCsv?: boolean;
  /** Those that rest on cells of this workbook. Excel tells slicers from ExcelApi 1.10, and pivot tables from 1.15. */
  pivotsAndSlicers: PivotOrSlicer[];
  /** A warning for each kind of layout, pivot table or slicer that Excel was asked for and refused to tell. */
  unseen?: Problem[];
  /** The encoding that a CSV file was taken to have, if that was a guess that could have garbled a letter. */
  guessedEncoding?: string;
}

/** The names of sheets, tables, columns and defined names all ignore case. */
export function caseless(name: string): string {
  return name.toUpperCase();
}

export function sameName(one: string | undefined, other: string | undefined): boolean {
  return (one && caseless(one)) === (other && caseless(other));
}

export function findSheet(workbook: Workbook, name: string): Sheet | undefined {
  return workbook.sheets.find((sheet) => sameName(sheet.name, name));
}

export function valueAt(sheet: Sheet, row: number, column: number): Scalar {
  return sheet.rows[row]?.[column]?.value ?? "";
}

/** What the file must hold in a cell, for that to be read as this figure. */
export function asStored(cell: Cell | undefined, value: number): number {
  return cell?.storedScale ? Number((value * cell.storedScale).toPrecision(12)) : value;
}

/** A table's column as a formula refers to it: `Holdings[Category]`. */
export function tableColumnRef(table: string, column: string): string {
  return `${table}[${column.replace(/['#@[\]]/g, "'$&")}]`;
}

export function definedName(name: string, formula: string, { sheet, area } = parseRange(formula)): DefinedName {
  return { name, formula, sheet, area, cell: area && { sheet: sheet!, row: area.top, column: area.left } };
}
