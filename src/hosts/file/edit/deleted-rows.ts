import type { Area } from "../../../common";
import { sameName } from "../../../spreadsheet/cells";
import { BROKEN, mapReferences } from "../../../spreadsheet/formulas";
import { SHEET_ROWS } from "../excel-limits";

/** Rows that are deleted from one sheet, and what becomes of the references to its cells. */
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
    return mapReferences(formula, ({ text, sheets, local, area }) => {
      const isHere = sheets.length < 2 && sameName(sheets[0] ?? home, this.sheet);
      return area && isHere ? text.slice(0, -local.length) + (this.cells(local) ?? BROKEN) : text;
    });
  }
}
