import { SHEET_COLUMNS, SHEET_ROWS } from "./excel-limits";
import { damaged } from "./refusals";

/** The index of a row from its `r` attribute. One that has none follows the row before it. */
export function rowPosition(reference: string | undefined, previous: number): number {
  const row = reference === undefined ? previous + 1 : Number(reference) - 1;
  if (!Number.isInteger(row) || row < 0 || row >= SHEET_ROWS) throw damaged(`there is no row ${reference ?? row + 1}`);
  return row;
}

/** The column of a cell from its `r` attribute, or else the next one. It runs for every cell, so it avoids a regex. */
export function columnPosition(reference: string | undefined, previous: number): number {
  let number = reference === undefined ? previous + 2 : 0;
  for (let at = 0; reference !== undefined && at < reference.length; at++) {
    const letter = (reference.charCodeAt(at) | 0x20) - 0x60;
    if (letter < 1 || letter > 26) break;
    number = number * 26 + letter;
  }
  if (number < 1 || number > SHEET_COLUMNS) throw damaged(`there is no cell ${reference ?? "past the last column"}`);
  return number - 1;
}
