import { clean, groupBy } from "../../common";
import { isFilled, textOf } from "../../slot-list/cells/values";
import type { Cell, Scalar, Sheet } from "../../spreadsheet/cells";
import type { BuiltCell, BuiltSheet } from "../../spreadsheet/sheet-builder";

/** A row as we would write it. */
export type Line = BuiltSheet["rows"][number];

/** Where each line of ours stands on a sheet, and the rows that hold something and are no line of ours. */
export interface Match {
  rowOf: Map<Line, number>;
  leftOver: number[];
}

export const hasFacts = (line: Line): boolean => line.some((cell) => cell?.fact);

/** A formula is known by its text, less all that another program may spell otherwise when it saves. */
export function formulaKey(formula: string): string {
  return formula.toUpperCase().replace(/[\s'$]|(?<=TRUE|FALSE)\(\)/g, "");
}

/** Whether a cell holds what we would write, in value and in formula. A formula's result may since have changed. */
export function isAsWritten(cell: Cell | undefined, expected: BuiltCell): boolean {
  if (expected.formula || cell?.formula) return formulaKey(cell?.formula ?? "") === formulaKey(expected.formula ?? "");
  return holdsValue(cell, expected.value);
}

export function holdsValue(cell: Cell | undefined, expected: Scalar): boolean {
  const text = clean(`${cell?.value ?? ""}`);
  if (typeof expected !== "number") return text === clean(`${expected}`);
  // A number may have become text, but a blank is not 0.
  const isFigure = typeof cell?.value === "number" || /^-?[\d.]+$/.test(text);
  return isFigure && Math.abs(Number(text) - expected) <= 1e-9 * Math.max(1, Math.abs(expected));
}

/**
 * Finds these lines among the rows of a sheet, which may have been sorted. Only the `columns` count: the user may keep
 * notes further right. A line is known by its first cells, or else by its place. `compared` are the cells that must agree.
 */
export function matchRows(
  sheet: Sheet,
  lines: Line[],
  columns: number[],
  keyColumns: number,
  compared: (cell: BuiltCell) => unknown,
): Match {
  const keyOfRow = (cells: ({ value: Scalar } | undefined)[]): string =>
    columns
      .slice(0, keyColumns)
      .map((column) => textOf(cells[column]))
      .join("\n");
  const free = new Set(
    [...sheet.rows.keys()].filter((row) => columns.some((column) => isFilled(sheet.rows[row]?.[column]))),
  );
  const byKey = new Map(
    [...groupBy(free, (row) => keyOfRow(sheet.rows[row]))].map(([key, rows]) => [key, new Set(rows)]),
  );
  const rowOf = new Map<Line, number>();

  const pair = (
    among: (line: Line) => Iterable<number>,
    fits: (line: Line, row: number, rowAbove: number) => boolean,
  ): void => {
    let rowAbove = -1;
    for (const line of lines) {
      for (const row of rowOf.has(line) ? [] : among(line)) {
        if (!fits(line, row, rowAbove)) continue;
        rowOf.set(line, row);
        free.delete(row);
        byKey.get(keyOfRow(sheet.rows[row]))?.delete(row);
        break;
      }
      rowAbove = rowOf.get(line) ?? rowAbove;
    }
  };
  const withKey = (line: Line): Iterable<number> => byKey.get(keyOfRow(line)) ?? [];
  const agrees = (line: Line, row: number): boolean =>
    columns.every(
      (column) => !line[column] || !compared(line[column]) || isAsWritten(sheet.rows[row][column], line[column]),
    );
  const isAlike = (line: Line, row: number): boolean => hasFigure(line) === hasFigure(sheet.rows[row]);

  // Several tables on a sheet may have a row for the same hour, so a line first takes the row that lies in its own table.
  pair(withKey, (line, row, rowAbove) => row === rowAbove + 1 && isAlike(line, row));
  pair(withKey, agrees);
  pair(withKey, () => true);
  // A line that starts with a formula is known by that, since its result follows what the user types and may be empty.
  pair(
    (line) => (line[columns[0]]?.formula ? sheet.rows.keys() : []),
    (line, row) => isAsWritten(sheet.rows[row]?.[columns[0]], line[columns[0]]!) && ![...rowOf.values()].includes(row),
  );
  pair(
    () => free,
    (line, row, rowAbove) => row > rowAbove && isAlike(line, row),
  );
  pair(() => free, isAlike);
  return { rowOf, leftOver: [...free] };
}

export function hasFigure(cells: ({ value: Scalar } | undefined)[]): boolean {
  return cells.some((cell) => /^-?[\d.]+$/.test(textOf(cell)));
}
