import { formatShows, type Cell } from "../../spreadsheet/cells";
import { looksLikeTime, readTime } from "./time";
import { Fault, isFilled, isTotalLabel } from "./values";

type Cells = (Cell | undefined)[];

/** A plain number could as well be a count as a time. */
export function hasWrittenTime(cells: Cells): boolean {
  return cells.some(
    (cell) => looksLikeTime(cell) && (typeof cell!.value !== "number" || formatShows(cell!.format).time),
  );
}

/**
 * Windows from left to right, perhaps after labels and before a total. Plain numbers must be rising half hours.
 * There is one label at most, unless the first passes `headsCarriers`.
 */
export function isGridHeader(cells: Cells, headsCarriers: (first: Cell) => boolean): boolean {
  const filled = cells.filter(isFilled);
  if (filled.length < 2) return false;
  const labels = headsCarriers(filled[0]!) ? filled.findIndex(looksLikeTime) : 1;
  if (!filled.every((cell, at) => looksLikeTime(cell) || at < labels || isTotalLabel(cell))) return false;
  if (!cells.some((cell, column) => looksLikeTime(cells[column + 1]) && looksLikeTime(cell))) return false;
  const times = filled.filter(looksLikeTime).map((cell) => readTime(cell, true));
  const minutes = times.map((time) => (time instanceof Fault ? NaN : time.minutes));
  const areAllWritten = filled.filter(looksLikeTime).every((cell) => hasWrittenTime([cell]));
  return areAllWritten || minutes.every((time, at) => time % 30 === 0 && time > (minutes[at - 1] ?? -1));
}
