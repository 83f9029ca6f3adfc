import { clean, type CellRef } from "../../common";
import { sha256hex } from "../../engine/random";
import { OUT_OF_DATE_MARK } from "../../record/page";
import type { Scalar, Sheet } from "../../spreadsheet/cells";
import { formulaKey } from "./match-rows";

// Finds what the user has typed on a sheet that no record gives, such as the odds, by holding the sheet against a digest of what we wrote on it.
// The digest is a set of short hashes: one for each row, and one for each value in each column. So sorting and moving
// rows changes nothing, a row that is not in the set was typed in, and a cell that is not in it shows where.

type Content = { value: Scalar; formula?: string } | undefined;

/** With eight hex digits, a typed row passes for ours about once in 40,000 times on a sheet with 100,000 hashes. */
const HASH_LENGTH = 8;

/**
 * A cell as text to hash. Another program may round a number when it saves, and a Write may mark a title as out of date.
 *
 */
function comparableText(cell: Content, column: number): string {
  if (!cell || (cell.value === "" && !cell.formula)) return "";
  const text = typeof cell.value === "number" ? `${Number(cell.value.toPrecision(10))}` : clean(`${cell.value}`);
  return `${column}:${cell.formula ? formulaKey(cell.formula) : text.replace(OUT_OF_DATE_MARK, "")}\t`;
}

const hashOf = (text: string): string => sha256hex(text).slice(0, HASH_LENGTH);
const hashOfRow = (cells: Content[]): string =>
  hashOf(cells.map((cell, column) => comparableText(cell, column)).join(""));

export function digestOfSheet(rows: Content[][]): string {
  const values = new Set(rows.flatMap((cells) => cells.map((it, column) => comparableText(it, column))));
  return [...new Set([...rows.map((cells) => hashOfRow(cells)), ...[...values].map(hashOf)])].join("");
}

/**
 * The cells that are not as we wrote them, other than the `editable` ones, which are there to be typed in.
 * Where a row has changed but no cell of it stands out, its first stands for it.
 */
export function typedCells(sheet: Sheet, digest: string, editable: CellRef[] = []): CellRef[] {
  const known = new Set(digest.match(new RegExp(`.{${HASH_LENGTH}}`, "g")));
  const editableIn = new Map(editable.map(({ row, column }) => [row, column]));
  return sheet.rows.flatMap((cells = [], row) => {
    const filled = [...cells.keys()].filter(
      (column) => column !== editableIn.get(row) && comparableText(cells[column], column),
    );
    if (filled.length === 0 || known.has(hashOfRow(cells))) return [];
    const strange = filled.filter((column) => !known.has(hashOf(comparableText(cells[column], column))));
    const typed = strange.length > 0 || editableIn.has(row) ? strange : filled.slice(0, 1);
    return typed.map((column) => ({ sheet: sheet.name, row, column }));
  });
}

/** Those of these cells that the `next` rows do not hold again, in a row with the same first cell. */
export function notWrittenAgain(sheet: Sheet, cells: CellRef[], next: Content[][]): CellRef[] {
  if (cells.length === 0) return [];
  const textWithRowLabel = (line: Content[], column: number): string =>
    `${comparableText(line[0], 0)}${comparableText(line[column], column)}${line[column]?.formula ?? ""}`;
  const again = new Set(next.flatMap((line) => line.map((_, column) => textWithRowLabel(line, column)).slice(1)));
  return cells.filter(({ row, column }) => column === 0 || !again.has(textWithRowLabel(sheet.rows[row], column)));
}
