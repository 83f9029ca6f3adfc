import { clean, type CellRef } from "../../common";
import { sha256hex } from "../../engine/random";
import type { Scalar, Sheet } from "../cells";

// Finds what the user has typed on a sheet of ours, by holding the sheet against a digest of what we wrote on it.
// The digest is a set of short hashes: one for each row, and one for each value in each column. So sorting and moving
// rows changes nothing, a row that is not in the set was typed in, and a cell that is not in it shows where.

type Content = { value: Scalar; formula?: string } | undefined;

const HASH_LENGTH = 6;

/** Another program may respell a formula or round a number when it saves, so neither counts exactly. */
function essence(cell: Content, column: number): string {
  if (!cell || (cell.value === "" && !cell.formula)) return "";
  const text = typeof cell.value === "number" ? `${Number(cell.value.toPrecision(10))}` : clean(`${cell.value}`);
  return `${column}:${cell.formula ? "=" : text}\t`;
}

const hashOf = (text: string): string => sha256hex(text).slice(0, HASH_LENGTH);
const hashOfRow = (cells: Content[]): string => hashOf(cells.map(essence).join(""));

export function digestOfSheet(rows: Content[][]): string {
  const values = new Set(rows.flatMap((cells) => cells.map(essence)));
  return [...new Set([...rows.map(hashOfRow), ...[...values].map(hashOf)])].join("");
}

/** The cells that are not as we wrote them. Where a row has changed but no cell of it stands out, its first stands for it. */
export function typedCells(sheet: Sheet, digest: string): CellRef[] {
  const known = new Set(digest.match(new RegExp(`.{${HASH_LENGTH}}`, "g")));
  return sheet.rows.flatMap((cells = [], row) => {
    const filled = [...cells.keys()].filter((column) => essence(cells[column], column));
    if (filled.length === 0 || known.has(hashOfRow(cells))) return [];
    const strange = filled.filter((column) => !known.has(hashOf(essence(cells[column], column))));
    return (strange.length > 0 ? strange : filled.slice(0, 1)).map((column) => ({ sheet: sheet.name, row, column }));
  });
}

/** Whether a row that is about to be written holds this cell again, so that nothing is lost. */
export function isWrittenAgain(sheet: Sheet, { row, column }: CellRef, rows: Content[][]): boolean {
  const [first, cell] = [essence(sheet.rows[row][0], 0), sheet.rows[row][column]!];
  const isSame = (again: Content): boolean =>
    cell.formula ? again?.formula === cell.formula : essence(again, column) === essence(cell, column);
  return column > 0 && rows.some((cells) => essence(cells[0], 0) === first && isSame(cells[column]));
}
