import { columnIndex, columnName, type Area } from "../../../common";
import { sameName } from "../../../spreadsheet/cells";
import { SHEET_ROWS } from "../excel-limits";

// Moves the cell references in a formula, as Excel does when a formula is copied or rows are deleted.

const WORD = String.raw`[\p{L}\p{N}_.\\]+`;
const QUOTED = String.raw`'(?:[^']|'')+'`;
const BRACKETS = String.raw`\[(?:'.|[^[\]']|\[(?:'.|[^[\]'])*\])*\]`;
const CELL = String.raw`\$?[A-Z]{1,3}\$?\d+`;
const CELLS = String.raw`${CELL}(?::${CELL})?|\$?\d+:\$?\d+|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}`;

/** A reference with its sheet, or else something that must be passed over whole because it may look like one. */
const TOKEN = new RegExp(
  [
    String.raw`"[^"]*"`,
    String.raw`(?:(${QUOTED}|(?:${BRACKETS})?${WORD}(?::${WORD})?)!)?(${CELLS})(?![\p{L}\p{N}_.(\[!])`,
    BRACKETS,
    QUOTED,
    WORD,
  ].join("|"),
  "gu",
);

/** `move` is given the cells of each reference, and the name of its sheet if it states one. */
function mapReferences(formula: string, move: (cells: string, sheet?: string) => string): string {
  return formula.replace(TOKEN, (token, prefix?: string, cells?: string) => {
    if (cells === undefined) return token;
    const sheet = prefix?.replace(/^'|'$/g, "").replaceAll("''", "'");
    return token.slice(0, -cells.length) + move(cells, sheet);
  });
}

/** The formula as it reads when it is copied so many rows down and columns to the right. */
export function copied(formula: string, down: number, right: number): string {
  return mapReferences(formula, (cells) =>
    cells.replace(/(\$?)([A-Z]+|\d+)/g, (part, isFixed: string, place: string) => {
      if (isFixed) return part;
      return /\d/.test(place) ? `${Number(place) + down}` : columnName(columnIndex(place) + right);
    }),
  );
}

/** Rows that are deleted from one sheet. */
export class DeletedRows {
  private readonly rows: Set<number>;
  private readonly sorted: number[];

  constructor(
    readonly sheet: string,
    rows: number[],
  ) {
    this.rows = new Set(rows);
    this.sorted = [...this.rows].sort((a, b) => a - b);
  }

  has(row: number): boolean {
    return this.rows.has(row);
  }

  /** How many of the rows of an area are deleted. */
  within({ top, bottom }: Pick<Area, "top" | "bottom">): number {
    return this.above(bottom + 1) - this.above(top);
  }

  /** How many of the deleted rows lie above this one. It runs for every row of a sheet, so it searches by halves. */
  above(row: number): number {
    let [low, high] = [0, this.sorted.length];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (this.sorted[middle] < row) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** What becomes of cells such as `$A$2:B9` or `3:5`. It is undefined if all their rows are deleted. */
  cells(cells: string): string | undefined {
    const [top, bottom = top] = (cells.match(/\d+/g) ?? []).map((number) => Number(number) - 1);
    if (top === undefined) return cells;
    // A range that reaches the foot of the sheet still does so afterwards.
    const after = [top - this.above(top), bottom === SHEET_ROWS - 1 ? bottom : bottom - this.above(bottom + 1)];
    return after[1] < after[0] ? undefined : cells.replace(/\d+/g, () => `${after.shift()! + 1}`);
  }

  /** What becomes of a list of cells that spaces separate. It is empty if none of them remains. */
  list(list: string): string {
    return list
      .split(" ")
      .flatMap((cells) => this.cells(cells) ?? [])
      .join(" ");
  }

  /** What becomes of a formula. References with no sheet of their own belong to the sheet `home`. */
  formula(formula: string, home: string | undefined): string {
    return mapReferences(formula, (cells, sheet = home) =>
      sameName(sheet, this.sheet) ? (this.cells(cells) ?? "#REF!") : cells,
    );
  }
}
