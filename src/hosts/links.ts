import { quoteSheet } from "../common";
import type { WriteSheet } from "../spreadsheet/plan";

/** The cells that link to a sheet, each with the place that it leads to. */
export function linksOf({ rows }: WriteSheet): { row: number; column: number; text: string; target: string }[] {
  return rows.flatMap((cells = [], row) =>
    cells.flatMap((it, column) =>
      it?.link ? { row, column, text: `${it.value}`, target: `${quoteSheet(it.link)}!A1` } : [],
    ),
  );
}

/** Whether each row holds a cell of the user's. A link there may be theirs, and stays. */
export function rowsWithKeptCells({ rows }: WriteSheet): boolean[] {
  return rows.map((cells) => cells?.some((cell) => cell?.kept));
}
