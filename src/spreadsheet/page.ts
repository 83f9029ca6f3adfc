import { fromTo, sortedUnique, sum } from "../common";
import type { WriteSheet } from "./plan";

// The printed page, as both hosts set it up. Lengths are in points.

export const MARGINS = { left: 36, right: 36, top: 45, bottom: 45, header: 22.5, footer: 22.5 };

/** What fits both Letter and A4: the width of the one, and the length of the other. */
const PAPER = { short: 595, long: 792 };

function withinMargins(width: number, height: number): { width: number; height: number } {
  return { width: width - MARGINS.left - MARGINS.right, height: height - MARGINS.top - MARGINS.bottom };
}

/** The room for cells on a page. */
export const PRINTABLE = {
  portrait: withinMargins(PAPER.short, PAPER.long),
  landscape: withinMargins(PAPER.long, PAPER.short),
};

/** A sheet that was made of a CSV file `hidesName`, since that is the file's, which may be private. */
export type PageSetUp = Omit<WriteSheet, "kind" | "rows" | "widths"> & { hidesName?: true };

export function rightFooter({ labelSize = 8, hidesName }: PageSetUp): string {
  return `&${labelSize}${hidesName ? "Page" : "&A, page"} &P of &N`;
}

/** Excel holds 255 characters in a header or a footer, with its codes and its right part. */
const MOST_CHARACTERS = 220;

/** Plain text, in the codes of a header or a footer. */
export function leftText(text = "", { labelSize = 8 }: Pick<PageSetUp, "labelSize"> = {}): string {
  let escaped = "";
  for (const character of text.replace(/[\s\p{Cc}]+/gu, " ").trim()) {
    if (escaped.length >= MOST_CHARACTERS) {
      escaped += "…";
      break;
    }
    escaped += character === "&" ? "&&" : character;
  }
  // A digit straight after the code would be read as part of the size.
  return escaped && `&${labelSize}${escaped.replace(/^\d/, " $&")}`;
}

/** The rows that start a new page, in order. */
export function breaksOf({ pageBreaks = [], onePage }: PageSetUp): number[] {
  return onePage ? [] : sortedUnique(pageBreaks.filter((row) => row > 0));
}

/** A column's width, from characters. In Excel's usual font a character is 7 pixels wide, and a column adds 5. */
export function toPoints(characters: number): number {
  return characters && (characters * 7 + 5) * 0.75;
}

const STANDARD_WIDTH = 8.43;
/** Columns print a little wider or narrower than they show, depending on the printer. */
const ALLOWANCE = 1.05;
const SMALLEST_SCALE = 10;

type Columns = Pick<WriteSheet, "widths" | "charts" | "printArea" | "landscape" | "pagesWide" | "keyColumnsRepeat">;

/** The largest scale, in percent and at most 100, at which a sheet's columns fit on its `pagesWide` pages. */
export function printScale(sheet: Columns): number {
  const { widths, charts = [], printArea, landscape, pagesWide = 1, keyColumnsRepeat = 0 } = sheet;
  const last = printArea?.right ?? Math.max(widths.length - 1, ...charts.map(({ area }) => area.right));
  const columns = fromTo(printArea?.left ?? 0, last).map((at) => toPoints(widths[at] ?? STANDARD_WIDTH) * ALLOWANCE);
  const room = PRINTABLE[landscape ? "landscape" : "portrait"].width;
  let scale = 100;
  while (scale > SMALLEST_SCALE && pagesAcross(columns, keyColumnsRepeat, (room * 100) / scale) > pagesWide) scale--;
  return scale;
}

function pagesAcross(columns: number[], repeated: number, room: number): number {
  let [pages, used] = [1, 0];
  for (const width of columns) {
    if (used + width > room) [pages, used] = [pages + 1, sum(columns.slice(0, repeated))];
    used += width;
  }
  return pages;
}
