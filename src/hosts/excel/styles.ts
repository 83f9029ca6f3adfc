import { areaName, type Area } from "../../common";
import type { WriteSheet } from "../../spreadsheet/plan";
import { BORDER_COLOR, STYLES, type Style, type StyleName } from "../../spreadsheet/styles";
import { bands } from "../areas";
import type { Batch } from "./batch";
import type { Draft } from "./draft";
import type { SheetState } from "./survey";

/** Excel cuts an address list off at 8,192 characters, and one address takes at most 22. */
const AREAS_AT_ONCE = 300;

export const STYLING = "apply the fonts, colours and borders";

const ALIGNMENTS = { left: "Left", right: "Right" } as const;
const EDGES = { top: "EdgeTop", bottom: "EdgeBottom" } as const;

interface Block extends Area {
  style: StyleName;
}

/** Setting this style takes off a cell's own formats. Clearing them would take the user's conditional formats too. */
export const PLAIN_STYLE = "Normal";

/** Takes the old formats off a sheet that is written again. A cell of the user's that we give no style keeps its own. */
export function resetFormats(draft: Draft, sheet: SheetState, old: Area, rows: WriteSheet["rows"]): void {
  const keptColumns = rows.map((cells = []) =>
    cells.flatMap((cell, column) => (cell?.kept && !cell.style ? column : [])),
  );
  // A row that has such a cell outweighs the limit, and so becomes a band of its own.
  const weigh = (row: number): number => (keptColumns[row]?.length ? 2 : 0);
  for (const band of bands(old, 1, weigh, sheet.hiddenRows)) {
    draft.add(2, (batch) => batch.range(sheet.name, band).unmerge());
    const edges = [band.left - 1, ...(keptColumns[band.top] ?? []), band.right + 1];
    edges.slice(1).forEach((edge, at) => {
      const part = { ...band, left: edges[at] + 1, right: edge - 1 };
      if (part.left <= part.right) draft.add(2, (batch) => (batch.range(sheet.name, part).style = PLAIN_STYLE));
    });
  }
}

/** Formats all the blocks of one style at once, those in hidden rows apart from the others. */
export function applyStyles(draft: Draft, sheet: SheetState, rows: WriteSheet["rows"]): void {
  const blocks = findBlocks(rows, sheet.hiddenRows);
  for (const style of new Set(blocks.map((block) => block.style))) {
    for (const hidden of [false, true]) {
      const areas = blocks.filter((block) => block.style === style && !sheet.hiddenRows[block.top] === !hidden);
      for (let at = 0; at < areas.length; at += AREAS_AT_ONCE) {
        const addresses = areas.slice(at, at + AREAS_AT_ONCE).map(areaName);
        const paint = (batch: Batch): void => {
          const { format } = batch.sheet(sheet.name).getRanges(addresses.join(draft.listSeparator));
          setStyle(format, STYLES[style]);
          // Fitting a hidden row would bring it into view.
          if (STYLES[style].wrap && !hidden) format.autofitRows();
        };
        draft.addLook(STYLING, 10, paint, addresses.join().length);
      }
    }
  }
}

/** Runs of one style along each row, joined downwards. A block has one outline, so bordered rows are not joined. */
function findBlocks(rows: WriteSheet["rows"], hidden: boolean[]): Block[] {
  const blocks: Block[] = [];
  const latest: (Block | undefined)[] = [];
  rows.forEach((cells = [], row) => {
    for (let left = 0, right = 0; left < cells.length; left = ++right) {
      const style = cells[left]?.style;
      if (!style || style === "plain") continue;
      while (cells[right + 1]?.style === style) right++;
      const above = latest[left];
      const fits = above?.style === style && above.right === right && above.bottom === row - 1;
      if (fits && !STYLES[style].border && !hidden[row] === !hidden[row - 1]) above.bottom = row;
      else blocks.push((latest[left] = { style, top: row, left, bottom: row, right }));
    }
  });
  return blocks;
}

function setStyle(format: Excel.RangeFormat, style: Style): void {
  if (style.bold) format.font.bold = true;
  if (style.italic) format.font.italic = true;
  if (style.underline) format.font.underline = "Single";
  if (style.size) format.font.size = style.size;
  if (style.color) format.font.color = `#${style.color}`;
  if (style.fill) format.fill.color = `#${style.fill}`;
  if (style.align) format.horizontalAlignment = ALIGNMENTS[style.align];
  if (style.indent) format.indentLevel = style.indent;
  if (style.wrap) {
    format.wrapText = true;
    format.verticalAlignment = "Top";
  }
  if (style.border) {
    const border = format.borders.getItem(EDGES[style.border]);
    border.style = "Continuous";
    border.color = `#${BORDER_COLOR}`;
  }
}
