import { holdsCell } from "../../common";
import type { SheetLooks } from "../../hosts/file/read/looks";
import type { Sheet } from "../../spreadsheet/cells";
import { SHADE_COLOR, SHADED_VALUE } from "../../spreadsheet/plan";
import type { Style } from "../../spreadsheet/styles";
import { shownText } from "./cell-text";

/** How the grid draws one cell. Colours are left to the page's own where a cell's would not be readable. */

const DEFAULT_WIDTH = 72;
const DEFAULT_HEIGHT = 22;

/** The width of a column in pixels. */
export function columnWidth({ widths }: SheetLooks, column: number): number {
  const characters = widths[column];
  return characters ? Math.ceil(characters * 7 + 8) : DEFAULT_WIDTH;
}

/** The height of a row in pixels. */
export function rowHeight({ heights }: SheetLooks, row: number): number {
  return Math.max(DEFAULT_HEIGHT, Math.ceil(((heights[row] ?? 0) * 4) / 3) + 4);
}

function isDark(color: string): boolean {
  const [red, green, blue] = [0, 2, 4].map((at) => parseInt(color.slice(at, at + 2), 16));
  return 0.3 * red + 0.59 * green + 0.11 * blue < 140;
}

function textColor({ color, fill }: Style): string {
  if (!fill) return color && isDark(color) ? `light-dark(#${color}, currentColor)` : "";
  if (color && isDark(color) !== isDark(fill)) return `#${color}`;
  return isDark(fill) ? "#fff" : "#000";
}

/** How far text may run on, in pixels. As in Excel, it spills over empty cells, away from the edge that it is aligned to. */
function roomFor(sheet: Sheet, looks: SheetLooks, row: number, column: number, step: 1 | -1): number {
  const MOST_SPILL = 20;
  let room = columnWidth(looks, column);
  for (
    let next = column + step;
    next >= 0 && Math.abs(next - column) < MOST_SPILL && !sheet.rows[row][next];
    next += step
  )
    room += columnWidth(looks, next);
  return room;
}

export function drawCell(sheet: Sheet, looks: SheetLooks, row: number, column: number): HTMLElement {
  const cell = sheet.rows[row]?.[column];
  const isShaded = cell?.value === SHADED_VALUE && looks.shaded.some((area) => holdsCell(area, row, column));
  const style: Style = { ...looks.styles[row]?.[column], ...(isShaded && { fill: SHADE_COLOR }) };
  const box = document.createElement("div");
  box.className = ["cell", style.wrap && "wrapped", style.border && `line-${style.border}`].filter(Boolean).join(" ");
  const align = style.align ?? (typeof cell?.value === "number" ? "right" : "left");
  Object.assign(box.style, {
    textAlign: align,
    fontWeight: style.bold ? "600" : "",
    fontStyle: style.italic ? "italic" : "",
    textDecoration: style.underline ? "underline" : "",
    cursor: looks.links[row]?.[column] ? "pointer" : "",
    fontSize: style.size ? `${style.size}pt` : "",
    color: textColor(style),
    background: style.fill ? `#${style.fill}` : "",
  });
  if (!cell) return box;
  const text = box.appendChild(document.createElement("span"));
  text.textContent = shownText(cell);
  if (!style.wrap && typeof cell.value === "string") {
    const room = roomFor(sheet, looks, row, column, align === "left" ? 1 : -1);
    Object.assign(text.style, {
      width: "max-content",
      maxWidth: `${room - 8}px`,
      justifySelf: align,
    });
  }
  return box;
}
