import { areaName, checkpoint, type Job } from "../../../common";
import type { PlannedCell, WriteSheet } from "../../../spreadsheet/plan";
import { STYLES } from "../../../spreadsheet/styles";
import { tag, type XmlElement } from "../xml";
import { cellMarkup } from "./cell-markup";
import { storedWidth } from "./column-width";
import { WORKSHEET_ORDER } from "./schema";
import type { StyleSheet } from "./style-sheet";

const ROWS_PER_PAUSE = 1000;

/** Replaces all of a worksheet's cells and column widths. */
export async function fillSheet(
  sheet: XmlElement,
  { name, rows, widths }: Pick<WriteSheet, "name" | "rows" | "widths">,
  styles: StyleSheet,
  activity: string,
  job?: Job,
): Promise<void> {
  const { fontSize } = styles;
  const lines: string[] = [];
  const area = { top: 0, left: 0, bottom: 0, right: 0 };
  for (let row = 0; row < rows.length; row++) {
    if (row % ROWS_PER_PAUSE === 0) await checkpoint(job, activity, row / rows.length);
    const cells: string[] = [];
    rows[row]?.forEach((cell, column) => {
      if (!cell) return;
      const asText = typeof cell.value === "string" && cell.value !== "" && !cell.formula && !cell.kept;
      const style = styles.indexOf(cell.style ?? "plain", asText ? "@" : cell.format);
      cells.push(cellMarkup({ sheet: name, row, column }, cell, style));
      area.bottom = row;
      if (column > area.right) area.right = column;
    });
    if (cells.length === 0) continue;
    lines.push(tag("row", { r: row + 1, ht: rowHeight(rows[row], widths, fontSize) }, cells.join("")));
  }

  const columns = widths.map((width, index) =>
    tag("col", {
      min: index + 1,
      max: index + 1,
      width: storedWidth(width || 12),
      customWidth: 1,
      hidden: width ? undefined : 1,
    }),
  );
  const ref = areaName(area);
  sheet.put(tag("dimension", { ref }), WORKSHEET_ORDER);
  if (columns.length > 0) sheet.put(tag("cols", {}, columns.join("")), WORKSHEET_ORDER);
  else sheet.remove("cols");
  sheet.put(tag("sheetData", {}, lines.join("")), WORKSHEET_ORDER);
  // Ids such as 0012 are text on purpose, and Excel would flag each and offer to convert it.
  sheet.put(tag("ignoredErrors", {}, tag("ignoredError", { sqref: ref, numberStoredAsText: 1 })), WORKSHEET_ORDER);
}

const LINE_SPACING = 15 / 11;
const DEFAULT_WIDTH = 8;
const MAX_HEIGHT = 409;

/**
 * The height in points that a row needs, where that is more than one ordinary line. It is stated in the file because
 * LibreOffice and most previewers do not fit rows on opening. It is an estimate, which takes each letter to be as
 * wide as a digit and so errs towards too tall.
 */
function rowHeight(cells: (PlannedCell | undefined)[], widths: number[], fontSize: number): number | undefined {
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
