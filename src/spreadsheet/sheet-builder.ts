import { sum } from "../common";
import type { Scalar } from "./cells";
import type { PlannedCell, SheetTable, WriteSheet } from "./plan";
import type { StyleName } from "./styles";

export interface BuiltCell extends PlannedCell {
  /** The cell holds a figure or an id. Of a sheet that an older format wrote in other words, only these are compared. */
  fact?: true;
  /** The cell begins this sentence, which has figures in it. An older sheet must hold it too, word for word. */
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
  /** An older format's sheet has figures that are no facts, such as settings and versions. */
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

  /** Notes are broken into lines of `noteWidth` characters, by default as wide as the sheet. */
  constructor(
    private readonly widths: number[],
    private readonly noteWidth = sum(widths),
  ) {}

  /** Adds a row, and gives its number, counted from 0. */
  row(entries: Entry[]): number {
    return this.rows.push(entries.map((it) => (typeof it === "object" || it === undefined ? it : { value: it }))) - 1;
  }

  /** The top of a sheet: its title and what it shows. */
  title(text: string, ...notes: (string | { claim: string })[]): void {
    this.row([styled(text, "title")]);
    for (const note of notes) {
      if (typeof note === "string") this.note(note);
      else this.claim(note.claim);
    }
    this.row([]);
  }

  heading(text: string): void {
    if (this.rows.at(-1)?.length) this.row([]);
    this.row([styled(text, "heading")]);
  }

  note(text: string): void {
    this.paragraph(text, "note", this.noteWidth);
  }

  /** Text that runs on over several rows, each of at most `width` characters. */
  paragraph(text: string, style: StyleName, width: number): void {
    const lines = new RegExp(`\\S(?:.{0,${width - 2}}\\S)?(?= |$)|\\S{1,${width}}`, "gu");
    for (const line of text.match(lines) ?? []) this.row([styled(line, style)]);
  }

  /** A note that has figures in it, in the words that every format has used. */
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
    // A filter button would cover the end of a label that is aligned to the right.
    for (const cell of this.rows[headerRow]) cell!.style = "header";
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
