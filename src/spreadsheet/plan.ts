import type { Area, CellRef } from "../common";
import { sameName, type Scalar } from "./cells";
import type { StyleName } from "./styles";

/** A cell to write. Text stays text whatever it looks like; `""` is an empty cell, which still takes its style. */
export interface PlannedCell {
  /**
   * The cell's value or, if it has a formula, the result of that. A date must be a formula, such as `=DATE(2009,3,1)`,
   * since Excel does not tell its date system. Its result is given in the 1900 system, and a file gets it in its own.
   */
  value: Scalar;
  /** A formula, with its leading `=` and in US conventions. */
  formula?: string;
  style?: StyleName;
  /** A number format in place of the style's, such as one with a currency sign. */
  format?: string;
  /** The name of a sheet of this workbook, which a click on the cell turns to. The cell must hold plain text. */
  link?: string;
  /** The cell is the user's, and holds this already. It is left as it is, but for its style. */
  kept?: true;
}

/** An Excel table over cells of a sheet of ours. Its first row is the header, and it has at least one more. */
export interface SheetTable {
  name: string;
  area: Area;
}

export const TABLE_STYLE = "TableStyleLight1";

/** A column of ours that is given this value gets a conditional format, which shades the cells that hold it. */
export const SHADED_VALUE = "Limited";
export const SHADE_COLOR = "F8CBAD";

/** How each defined name of ours starts. */
export const OUR_NAMES_START = "SlotAllocator";

const CHART_NAME = "Slot Allocator chart";

/** Their names tell our charts from any that the user has put on the same sheet. `index` counts from 0. */
export function chartName(index: number): string {
  return index === 0 ? CHART_NAME : `${CHART_NAME} ${index + 1}`;
}

export function isOurChart(name: string): boolean {
  return name.replace(/ \d+$/, "") === CHART_NAME;
}

/** A chart's text is as large as a cell's, so that it prints no smaller. */
export const CHART_FONT_SIZE = 11;

/** A native chart of cells on its own sheet. Its value axis has the number format of its first figure. */
export interface Chart {
  title: string;
  /** The series stand beside each other. Otherwise they are stacked. */
  sideBySide?: boolean;
  /** The series are lines, not columns. */
  lines?: boolean;
  /** The first row holds the series' names; the data runs from the next row to the last. */
  headerRow: number;
  lastRow: number;
  categoryColumn: number;
  /** Adjacent columns, in order. */
  series: { column: number; color: string }[];
  categoryTitle?: string;
  valueTitle?: string;
  /** Where the value axis starts, by default at 0. */
  minimum?: number;
  /** The cells that the chart covers. */
  area: Area;
}

/** Cells that accept only what a custom formula allows. The formula is written for the area's first cell. */
export interface Validation {
  area: Area;
  formula: string;
  message: string;
}

/** Adds a sheet, or rewrites it in place so that formulas which point at it keep working. */
export interface WriteSheet {
  kind: "writeSheet";
  name: string;
  /** A defined name to point at the sheet's A1, as soon as the sheet exists. */
  marker?: string;
  /** A new sheet goes before the sheet of this name, if there is one, or else at the end. An old one is not moved. */
  before?: string;
  hidden?: boolean;
  /** The cells, starting at A1. Whatever else the sheet held is cleared, and so are its links but in rows with a kept cell. */
  rows: (PlannedCell | undefined)[][];
  /** The widths of the columns from A, in characters. 0 hides a column. */
  widths: number[];
  /** Stays in view when scrolling, with all above it, and is repeated on each printed page. */
  headerRow?: number;
  landscape?: boolean;
  /** How many pages wide it prints, by default one. Each has the sheet's name and its number at the footer's right. */
  pagesWide?: number;
  /** How many columns from A are repeated on each page of a sheet that is several pages wide. */
  keyColumnsRepeat?: number;
  /** It is also shrunk, if need be, to one page tall. */
  onePage?: boolean;
  /** Plain text for the left of each page's header and footer. One too long for Excel is cut. */
  pageHeader?: string;
  pageFooter?: string;
  /** The size of that text in points, by default 8. */
  labelSize?: number;
  /** The cells that are printed, by default all. A chart's data may lie outside them. */
  printArea?: Area;
  /** The rows that start a new page. They are ignored with `onePage`. */
  pageBreaks?: number[];
  charts?: Chart[];
  /** A table of this name that is on the sheet already is fitted to the area, so that formulas which name it hold. */
  table?: SheetTable;
  validation?: Validation;
}

export interface DeleteSheet {
  kind: "deleteSheet";
  name: string;
  marker?: string;
}

/** Where a column of ours stands on a sheet of the user's. */
export interface ColumnPlace {
  sheet: string;
  column: number;
  headerRow: number;
  /** The defined name that points at the header cell. */
  marker: string;
  /** The Excel table that the column belongs to, or is to join at its right edge. */
  table?: string;
  /** Also takes a fill of `SHADE_COLOR` off the cells that hold `SHADED_VALUE`. */
  clearsShadeFill?: boolean;
}

/**
 * Writes a column beside the user's. A new one takes the look of the header to its left, and joins the table or the
 * filter range that ends there. Several new columns come in order from left to right.
 */
export interface WriteColumn extends ColumnPlace {
  kind: "writeColumn";
  header: string;
  /** The values for the rows below the header. `""` clears a cell; `null` leaves it alone. */
  values: (Scalar | null)[];
  /** The width that a new column gets, in characters. */
  width: number;
  /** Also sets the sheet to print one page wide, with its header row on each page. */
  page?: Pick<WriteSheet, "pageHeader" | "labelSize">;
}

/**
 * Undoes `WriteColumn`. Several come in order from right to left. A column in which the user has cells of their own
 * loses only ours and its marker. In a table it then stays, under a header such as `Column1`.
 */
export interface RemoveColumn extends ColumnPlace {
  kind: "removeColumn";
  /** The rows below the header whose cells are ours. No other cell is cleared. */
  rows: number[];
  /** The last row of the list, or of the table with its totals. Any other cell down to here is the user's. */
  lastRow: number;
}

/** The header that Excel gives to a table's column when its own is cleared. */
export function placeholderHeader(headers: Scalar[]): string {
  let number = 1;
  while (headers.some((header) => sameName(`${header}`, `Column${number}`))) number++;
  return `Column${number}`;
}

/** Sets one cell of a sheet of ours, and keeps its style. */
export interface WriteCell extends CellRef {
  kind: "writeCell";
  value: string | number;
}

/** Deletes a defined name, if it exists. */
export interface DeleteName {
  kind: "deleteName";
  name: string;
}

export type Step = WriteSheet | DeleteSheet | WriteColumn | RemoveColumn | WriteCell | DeleteName;

/** Cells of the user's, downwards from one cell, as they were read. They tie the plan's rows to slot ids. */
export interface Guard extends CellRef {
  values: Scalar[];
}

/** A change to a workbook, as plain data. Both hosts apply the same plan. */
export interface Plan {
  /** These must hold before the first step and after the last. */
  guards?: Guard[];
  /** The steps are carried out in order. */
  steps: Step[];
  /** Written last, and only once everything else is known to have arrived. */
  seal?: WriteCell;
  /** The sheet to show afterwards. */
  show?: string;
}
