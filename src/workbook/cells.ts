import { parseRef, type Area, type CellRef } from "../common";

export type Scalar = string | number | boolean;

/** A cell that holds something. An error value is its text, such as `#N/A`. */
export interface Cell {
  value: Scalar;
  /** The number format of a number, in US conventions. Absent for General. */
  format?: string;
  /** For a number from 1 up with a date format: the day as the host labels it, which allows for the date system. */
  text?: string;
  /** With its leading `=`. */
  formula?: string;
  /** A formula that was saved without a result. */
  uncalculated?: true;
}

/** An Excel table. Its area includes the header row and the totals row, where it has them. */
export interface Table {
  name: string;
  area: Area;
  hasHeader: boolean;
  hasTotals: boolean;
}

export interface Sheet {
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
}

/** A defined name of workbook scope. `cell` is the first cell it refers to, if it refers to cells. */
export interface DefinedName {
  name: string;
  formula: string;
  cell?: CellRef;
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

/** Whether a number format shows a day, month or year, and whether it shows a time of day. */
export function formatShows(format: string | undefined): { date: boolean; time: boolean } {
  const codes = (format ?? "").replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General/gi, "");
  const time = /[hs]/i.test(codes);
  return { date: /[dy]/i.test(codes) || (!time && /m/i.test(codes)), time };
}

export function definedName(name: string, formula: string): DefinedName {
  const cell = parseRef(formula);
  return cell ? { name, formula, cell } : { name, formula };
}
