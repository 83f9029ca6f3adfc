import type { PlannedCell } from "../../../workbook/plans/plan";
import { STYLES } from "../../../workbook/styles";

const LINE_SPACING = 15 / 11;
const DEFAULT_WIDTH = 8;
const MAX_HEIGHT = 409;

/**
 * The height in points that a row needs, where that is more than one ordinary line. It is stated in the file because
 * LibreOffice and most previewers do not fit rows on opening. It is an estimate, which takes each letter to be as
 * wide as a digit and so errs towards too tall.
 */
export function rowHeight(cells: (PlannedCell | undefined)[], widths: number[], fontSize: number): number | undefined {
  let tallest = fontSize;
  cells.forEach((cell, column) => {
    if (!cell?.style) return;
    const { wrap, size = fontSize } = STYLES[cell.style];
    const lines = wrap && typeof cell.value === "string" ? countLines(cell.value, widths[column] ?? DEFAULT_WIDTH) : 1;
    tallest = Math.max(tallest, lines * size);
  });
  return tallest > fontSize ? Math.min(Math.ceil(tallest * LINE_SPACING), MAX_HEIGHT) : undefined;
}

function countLines(text: string, width: number): number {
  const room = Math.max(Math.ceil(width), 1);
  let lines = 0;
  for (const paragraph of text.split("\n")) {
    let used = Infinity;
    for (const { length } of paragraph.split(" ")) {
      if (used + 1 + length <= room) {
        used += 1 + length;
      } else {
        const taken = Math.max(Math.ceil(length / room), 1);
        lines += taken;
        used = length - (taken - 1) * room;
      }
    }
  }
  return lines;
}
