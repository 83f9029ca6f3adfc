import type { WriteSheet } from "../../../spreadsheet/plan";
import { columnPosition, rowPosition } from "../position";
import type { XmlElement } from "../xml";

/**
 * Takes the user's cells out of a sheet that is about to be filled anew, and gives a function that puts them back. They
 * return as they were stored, since what is read of a cell does not tell a filled-down or array formula from a plain one.
 */
export function setAsideKeptCells(sheet: XmlElement, { rows }: WriteSheet): () => void {
  if (!rows.some((cells) => cells?.some((cell) => cell?.kept))) return () => {};
  const stored = new Map<string, XmlElement>();
  eachCell(sheet, (cell, row, column) => stored.set(`${row} ${column}`, cell) && cell);
  return () =>
    eachCell(sheet, (cell, row, column) => {
      const planned = rows[row][column]!;
      const old = planned.kept && stored.get(`${row} ${column}`);
      if (!old) return cell;
      old.set({ r: cell.get("r"), ...(planned.style && { s: cell.get("s") }) });
      return old;
    });
}

/** Replaces each cell by what the function gives for it. */
function eachCell(sheet: XmlElement, replace: (cell: XmlElement, row: number, column: number) => XmlElement): void {
  let row = -1;
  for (const line of sheet.all("sheetData", "row")) {
    row = rowPosition(line.get("r"), row);
    let column = -1;
    line.children = line.children.map((cell) =>
      cell.name === "c" ? replace(cell, row, (column = columnPosition(cell.get("r"), column))) : cell,
    );
  }
}
