import { groupBy } from "../../common";
import type { Cell, Scalar, Sheet } from "../../spreadsheet/cells";
import type { BuiltSheet } from "../../sheets/sheet-builder";
import { isFilled, textOf } from "../../reading/cells/values";
import { holdsValue } from "./compare-cell";

/** A row as we would write it. */
export type Line = BuiltSheet["rows"][number];

export const hasFacts = (line: Line): boolean => line.some((cell) => cell?.fact);

type Values = ({ value: Scalar } | undefined)[];

const hasFigure = (cells: Values): boolean => cells.some((cell) => /^-?[\d.]+$/.test(textOf(cell)));

/** A title, a heading or a line of a note: one text, in the first column. */
export function isNote(cells: Values): boolean {
  return typeof cells[0]?.value === "string" && cells.slice(1).every((cell) => textOf(cell) === "");
}

/**
 * Finds each line of ours among the rows of a sheet, which may have been sorted or reworded. It also gives the rows that
 * are left over. Only cells within the width of our own lines count: the user may keep notes further right.
 */
export function matchRows(sheet: Sheet, expected: BuiltSheet): { rowOf: Map<Line, number>; leftOver: number[] } {
  const width = expected.rows.reduce((most, line) => Math.max(most, line.length), 0);
  const cellsOf = (row: number): (Cell | undefined)[] => sheet.rows[row]?.slice(0, width) ?? [];
  const labelOf = (cells: Values): string =>
    Array.from({ length: expected.keyColumns ?? 1 }, (_, column) => textOf(cells[column])).join("\n");
  const rows = [...sheet.rows.keys()].filter((row) => cellsOf(row).some(isFilled));
  // A row leaves both of these sets once it is paired, so that no later line has to pass over it.
  const byLabel = new Map(
    [...groupBy(rows, (row) => labelOf(cellsOf(row)))].map(([label, it]) => [label, new Set(it)]),
  );
  const free = new Set(rows);
  const rowOf = new Map<Line, number>();
  const pair = (
    lines: Line[],
    among: (line: Line) => Iterable<number>,
    fits: (line: Line, row: number) => boolean,
  ): void => {
    for (const line of lines.filter((it) => !rowOf.has(it))) {
      for (const row of among(line)) {
        if (!fits(line, row)) continue;
        rowOf.set(line, row);
        free.delete(row);
        byLabel.get(labelOf(cellsOf(row)))!.delete(row);
        break;
      }
    }
  };
  const sameLabel = (line: Line): Iterable<number> => byLabel.get(labelOf(line)) ?? [];
  const anyFree = (): Iterable<number> => free;
  const sameFacts = (line: Line, row: number): boolean =>
    line.every((cell, column) => !cell?.fact || holdsValue(sheet, row, column, cell.value));
  // A note may be reworded, but not into a row of several cells.
  const sameKind = (line: Line, row: number): boolean => isNote(cellsOf(row)) || !isNote(line);

  const facts = expected.rows.filter(hasFacts);
  const wording = expected.rows.filter((line) => !hasFacts(line) && line.some((cell) => textOf(cell)));
  pair(facts, sameLabel, sameFacts);
  pair(facts, sameLabel, () => true);
  pair(wording, sameLabel, sameKind);
  // What remains was reworded or changed. A line whose label is mere wording is known by its facts.
  const labelledByWording = facts.filter((line) => !line[0]?.fact);
  pair(labelledByWording, anyFree, sameFacts);
  const firstFact = facts.reduce((first, line) => Math.min(first, rowOf.get(line) ?? first), Infinity);
  const aboveFacts = new Set(expected.rows.slice(0, Math.max(0, expected.rows.indexOf(facts[0]))));
  const sameSide = (line: Line, row: number): boolean => aboveFacts.has(line) === row < firstFact;
  const gainsFigure = (line: Line, row: number): boolean => hasFigure(cellsOf(row)) && !hasFigure(line);
  pair(wording, anyFree, (line, row) => sameKind(line, row) && sameSide(line, row) && !gainsFigure(line, row));
  pair(facts, anyFree, (_, row) => hasFigure(cellsOf(row)));
  return { rowOf, leftOver: [...free] };
}
