// One standard for printing: nothing is smaller than 8 points, and no table that fits on a page is broken.
import { fromTo, sum } from "../common";
import { PRINTABLE, printScale } from "./page";
import type { WriteSheet } from "./plan";
import { STYLES } from "./styles";

/** At this percent, text of 11 points prints at 8. */
const SMALLEST_SCALE = 73;
/** A machine that lacks the workbook's font takes one that may be a quarter wider, so the columns leave room for that. */
const SMALLEST_SCALE_OF_COLUMNS = 91;
/** Columns that are no wider than this, in characters, print at full size in any font. */
const NARROW = 70;
const MOST_PAGES_WIDE = 100;
/** The height of a line of text in points, for each point of its size. */
const LINE_HEIGHT = 15 / 11;

/** Decides how a sheet is spread over pages. One that asks for `onePage` gets it only if it stays readable. */
export function paginated(given: WriteSheet): WriteSheet {
  // LibreOffice shrinks the header and the footer along with the cells.
  const sheet = { labelSize: sum(given.widths) > NARROW ? 11 : 8, ...given };
  const isReadable = (it: WriteSheet): boolean => printScale(it) >= SMALLEST_SCALE_OF_COLUMNS;
  const wide = (pagesWide: number): WriteSheet => ({
    ...sheet,
    landscape: true,
    pagesWide,
    keyColumnsRepeat: pagesWide > 1 ? 1 : undefined,
  });
  const laid = isReadable(sheet)
    ? sheet
    : wide(fromTo(1, MOST_PAGES_WIDE).find((it) => isReadable(wide(it))) ?? MOST_PAGES_WIDE);

  const roomAt = (scale: number): number => (PRINTABLE[laid.landscape ? "landscape" : "portrait"].height * 100) / scale;
  const blocks = blocksOf(laid);
  const fitsOnePage = (laid.pagesWide ?? 1) === 1 && sum(blocks.map(({ height }) => height)) <= roomAt(SMALLEST_SCALE);
  if (sheet.onePage && fitsOnePage) return laid;

  // A repeated header takes a little of each page.
  const room = roomAt(printScale(laid)) - 30;
  const pageBreaks: number[] = [];
  let used = 0;
  for (const { top, height } of blocks) {
    if (used + height <= room || height > room) used = (used + height) % room;
    else {
      pageBreaks.push(top);
      used = height;
    }
  }
  return { ...laid, onePage: undefined, pageBreaks };
}

/** What belongs together: the rows from one gap or heading to the next. A chart bridges a gap. */
function blocksOf({ rows, widths, charts = [], printArea }: WriteSheet): { top: number; height: number }[] {
  const last = printArea?.bottom ?? Math.max(rows.length - 1, ...charts.map(({ area }) => area.bottom));
  const printed = (row: number): WriteSheet["rows"][number] =>
    (rows[row] ?? []).slice(0, (printArea?.right ?? Infinity) + 1);
  const isFilled = (row: number): boolean =>
    printed(row).some(Boolean) || charts.some(({ area }) => area.top <= row && row <= area.bottom);
  const blocks = [{ top: 0, height: 0 }];
  for (let row = 0; row <= last; row++) {
    const starts = !isFilled(row - 1) || (rows[row]?.[0]?.style === "heading" && rows[row - 1]?.[0]?.style !== "title");
    if (row > 0 && isFilled(row) && starts) blocks.push({ top: row, height: 0 });
    const heights = printed(row).map((cell, column) => {
      const { wrap, size = 11 } = STYLES[cell?.style ?? "plain"];
      return size * (wrap ? Math.max(1, linesOf(`${cell!.value}`, Math.floor(widths[column]) || 99).length) : 1);
    });
    blocks.at(-1)!.height += LINE_HEIGHT * Math.max(11, ...heights.filter(Boolean));
  }
  return blocks;
}

/** The lines of a text, each of at most `width` characters. No line begins with a lone digit, as in "Option 2". */
export function linesOf(text: string, width: number): string[] {
  return (
    text.match(new RegExp(`\\S(?:.{0,${Math.max(0, width - 2)}}\\S)?(?= (?!\\d\\W)|$)|\\S{1,${width}}`, "gu")) ?? []
  );
}
