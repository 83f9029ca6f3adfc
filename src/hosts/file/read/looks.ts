import { parseArea, parseRef, withoutUndefined, type Area, type CellRef } from "../../../common";
import type { Style } from "../../../spreadsheet/styles";
import type { Book } from "../book";
import { SHEET_COLUMNS } from "../excel-limits";
import { columnPosition, rowPosition } from "../position";
import type { XmlElement } from "../xml/element";
import { decodeCodes, isTrue } from "../xml/escape";
import { streamXml, type XmlListener } from "../xml/stream";
import { shadeRules } from "./shade-rules";

/** How a sheet is laid out and styled, as far as the browser mode shows it. Colours of a theme are left out. */
export interface SheetLooks {
  /** `styles[r][c]` is the style of the cell at row r, column c. Both levels are sparse. */
  styles: (Style | undefined)[][];
  /** The stated width of each column, in characters. */
  widths: (number | undefined)[];
  /** The stated height of each row, in points. */
  heights: (number | undefined)[];
  /** Where our conditional format shades the cells that say Limited. */
  shaded: Area[];
  /** `links[r][c]` is the cell of this workbook that the cell at row r, column c links to. Both levels are sparse. */
  links: (CellRef | undefined)[][];
}

export async function readLooks(book: Book, sheet: string): Promise<SheetLooks> {
  const looks: SheetLooks = { styles: [], widths: [], heights: [], shaded: [], links: [] };
  const tab = book.tab(sheet);
  if (!tab?.isWorksheet) return looks;
  // A copy is parsed, since the workbook would hold on to the sheet's XML.
  looks.shaded = shadeRules(book.copy(), tab).flatMap(({ areas }) => areas);
  const path = book.partPath("styles");
  const styles = path ? cellStyles(book.pack.xml(path)) : [];
  let [row, column] = [-1, -1];
  const open: XmlListener["open"] = (name, { r, s, ht, min, max, width, ref, location, "r:id": otherFile }) => {
    const linked = name === "hyperlink" && !otherFile && parseArea(ref ?? "");
    if (linked) (looks.links[linked.top] ??= [])[linked.left] = parseRef(decodeCodes(location ?? ""));
    if (name === "col")
      for (let at = Number(min); at <= Math.min(Number(max), SHEET_COLUMNS); at++)
        looks.widths[at - 1] = Number(width) || undefined;
    if (name === "row") [row, column] = [rowPosition(r, row), -1];
    if (name === "row" && Number(ht) > 0) looks.heights[row] = Number(ht);
    if (name !== "c") return;
    column = columnPosition(r, column);
    const style = styles[Number(s)];
    if (style) (looks.styles[row] ??= [])[column] = style;
  };
  await streamXml(book.pack.part(tab.path), { open, text() {}, close() {} }, `Showing ${sheet}`);
  return looks;
}

/** Each cell style by its index. One that looks plain is undefined. */
function cellStyles(styleSheet: XmlElement): (Style | undefined)[] {
  const entry = (list: string, index: string | undefined): XmlElement | undefined =>
    styleSheet.child(list)?.children[Number(index)];
  const rgb = (color: XmlElement | undefined): string | undefined =>
    /^[\dA-F]{2}?([\dA-F]{6})$/i.exec(color?.get("rgb") ?? "")?.[1];
  const sizeOf = (font: XmlElement | undefined): number => Number(font?.child("sz")?.get("val"));
  return styleSheet.all("cellXfs", "xf").map((xf) => {
    const [font, border] = [entry("fonts", xf.get("fontId")), entry("borders", xf.get("borderId"))];
    const pattern = entry("fills", xf.get("fillId"))?.child("patternFill");
    const isOn = (name: string): true | undefined =>
      (font?.child(name) && isTrue(font.child(name)!.get("val") ?? "1")) || undefined;
    const alignment = xf.child("alignment");
    const style: Style = withoutUndefined({
      bold: isOn("b"),
      italic: isOn("i"),
      underline: (font?.child("u") && font.child("u")!.get("val") !== "none") || undefined,
      size: sizeOf(font) > sizeOf(entry("fonts", "0")) ? sizeOf(font) : undefined,
      color: rgb(font?.child("color")),
      fill: pattern?.get("patternType") === "solid" ? rgb(pattern.child("fgColor")) : undefined,
      align: (["left", "right"] as const).find((side) => side === alignment?.get("horizontal")),
      wrap: isTrue(alignment?.get("wrapText")) || undefined,
      border: (["top", "bottom"] as const).find((side) => border?.child(side)?.get("style")),
    });
    return Object.keys(style).length > 0 ? style : undefined;
  });
}
