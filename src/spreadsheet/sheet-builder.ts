import { sum, type Area } from "../common";
import type { Scalar } from "./cells";
import { linesOf } from "./pagination";
import type { Chart, PlannedCell, SheetTable, WriteSheet } from "./plan";
import { SERIES_COLORS, STYLES, type StyleName } from "./styles";

export interface BuiltCell extends PlannedCell {
  /** The cell holds a figure or an id. Of a sheet whose wording is not known, only these are compared. */
  fact?: true;
  /** The cell begins this sentence, which has figures in it. It is compared even where the other wording is not. */
  claim?: string;
  /** The cell is never compared: it is the user's to type in, or it holds what the record cannot vouch for. */
  unchecked?: true;
}

type Look = Omit<WriteSheet, "kind" | "name" | "marker" | "rows">;

/** A sheet's cells and look, before it has a name in a workbook. */
export interface BuiltSheet extends Look {
  /** How many cells at the start of a row tell that row from the others. By default one. */
  keyColumns?: number;
  /** The first column of each table that stands beside another, and whose rows can be sorted apart from it. */
  sideTables?: number[];
  /** The sheet has figures that are no facts, such as settings and versions. */
  hasOtherFigures?: true;
  rows: (BuiltCell | undefined)[][];
}

type Entry = BuiltCell | Scalar | undefined;

/** A figure or an id. `null` is a cell that must stay empty. */
export function fact(value: Scalar | null, style?: StyleName): BuiltCell {
  return { value: value ?? "", style: style ?? (typeof value === "string" ? "plain" : "figure"), fact: true };
}

export function styled(value: Scalar, style: StyleName): BuiltCell {
  return { value, style };
}

/** A label, then the sums of these rows' columns from the second up to `to`. */
export function totalsOf(rows: BuiltCell[][], to: number): BuiltCell[] {
  return Array.from({ length: to + 1 }, (_, column) => {
    if (column === 0) return styled("Total", "total");
    return fact(sum(rows.map((row) => Number(row[column].value))), "totalFigure");
  });
}

/** Lays a sheet out from the top down. */
export class SheetBuilder {
  readonly rows: (BuiltCell | undefined)[][] = [];

  /** A line of ordinary text holds more characters than the columns are wide, since most are narrower than a digit. */
  constructor(
    private readonly widths: number[],
    private readonly lineWidth = Math.round(1.15 * sum(widths)),
  ) {}

  /** Adds a row, and gives its number, counted from 0. */
  row(entries: Entry[]): number {
    return this.rows.push(entries.map((it) => (typeof it === "object" || it === undefined ? it : { value: it }))) - 1;
  }

  /** The top of a sheet: its title, and a line or two on what it shows. */
  title(text: string, ...lead: string[]): void {
    this.row([styled(text, "title")]);
    for (const line of lead) this.paragraph(line);
    this.row([]);
  }

  /** The notes below a table. */
  notes(...notes: (string | { claim: string } | false | undefined)[]): void {
    if (this.rows.at(-1)?.length) this.row([]);
    for (const note of notes) {
      if (typeof note === "string") this.note(note);
      else if (note) this.claim(note.claim);
    }
  }

  heading(text: string): void {
    if (this.rows.at(-1)?.length) this.row([]);
    this.row([styled(text, "heading")]);
  }

  note(text: string): void {
    this.paragraph(text, "note");
  }

  /** Text that runs on over several rows. Fewer characters fit on a line where they are bold, or larger. */
  paragraph(text: string, style: StyleName = "plain"): void {
    const { bold, size = 11 } = STYLES[style];
    const width = Math.floor((this.lineWidth * (bold ? 0.92 : 1) * 11) / size);
    for (const line of linesOf(text, width)) this.row([styled(line, style)]);
  }

  /** A note that has figures in it, and that is compared word for word wherever the sheet's facts are. */
  claim(text: string): void {
    const first = this.rows.length;
    this.note(text);
    this.rows[first][0]!.claim = text;
  }

  /** Labels are aligned like the cells under them: to the right, but for those in `left`. */
  header(labels: string[], left: number[] = [0]): number {
    return this.row(labels.map((label, at) => styled(label, left.includes(at) ? "header" : "headerRight")));
  }

  /** Adds empty rows, so that the next one has this number. */
  skipTo(row: number): void {
    while (this.rows.length < row) this.row([]);
  }

  /** An Excel table over the rows from this header on. A table needs one row below its header, so an empty one may be added. */
  tableFrom(headerRow: number, name: string): SheetTable {
    this.skipTo(headerRow + 2);
    for (const cell of this.rows[headerRow]) if (cell!.style === "headerRight") cell!.style = "headerRightOfTable";
    // Formulas count on each column's place, so one that is empty is hidden and not left out.
    const body = this.rows.slice(headerRow + 1);
    for (const column of body[0].length > 0 ? this.rows[headerRow].keys() : []) {
      if (body.some((cells) => (cells[column]?.value ?? "") !== "")) continue;
      this.widths[column] = 0;
      this.rows[headerRow][column]!.style = "plain";
    }
    return {
      name,
      area: { top: headerRow, left: 0, bottom: this.rows.length - 1, right: this.rows[headerRow].length - 1 },
    };
  }

  /** Puts cells into a row, from this column on. */
  beside(row: number, column: number, cells: BuiltCell[]): void {
    this.skipTo(row + 1);
    cells.forEach((cell, at) => (this.rows[row][column + at] = cell));
  }

  /** Puts a chart's figures aside, from this cell on: a header, and then a category with its figures in each row. */
  chartData(
    top: number,
    left: number,
    data: Scalar[][],
    format?: string,
  ): Pick<Chart, "headerRow" | "lastRow" | "categoryColumn" | "series"> {
    data.forEach((row, at) =>
      this.beside(
        top + at,
        left,
        row.map((value) => ({ ...styled(value, "working"), ...(typeof value === "number" && format && { format }) })),
      ),
    );
    while (this.widths.length < left + data[0].length) this.widths.push(this.widths.length < left ? 3 : 12);
    const series = data[0].slice(1).map((_, at) => ({ column: left + 1 + at, color: SERIES_COLORS[at] }));
    return { headerRow: top, lastRow: top + data.length - 1, categoryColumn: left, series };
  }

  /** The cells that are printed, where those to the right of this column only feed formulas or charts. */
  upTo(right: number): Area {
    return { top: 0, left: 0, bottom: this.rows.length - 1, right };
  }

  finish(look: Partial<BuiltSheet> = {}): BuiltSheet {
    return { rows: this.rows.map((row) => Array.from(row)), widths: this.widths, ...look };
  }
}

/** The widths of `count` columns that are all alike. */
export function repeated(count: number, width: number): number[] {
  return new Array<number>(count).fill(width);
}

/** A column width that shows the longest of these texts, within reason. */
export function widthFor(texts: string[], least = 14): number {
  const needed = texts.reduce((width, text) => Math.max(width, text.length + 3), least);
  return Math.min(50, needed);
}
