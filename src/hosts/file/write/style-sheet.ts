import type { Scalar } from "../../../spreadsheet/cells";
import { isUnfitFor } from "../../../spreadsheet/disguise";
import { formatShows } from "../../../spreadsheet/number-formats";
import { BORDER_COLOR, STYLES, type Style, type StyleName } from "../../../spreadsheet/styles";
import type { Book } from "../book";
import { addPart } from "../package/relationships";
import { numberFormats, styleFormats } from "../read/formats";
import { isShade } from "../read/shade-rules";
import { NAMESPACES, tag, type XmlElement } from "../xml";
import { STYLE_SHEET_ORDER } from "./schema";

const FIRST_CUSTOM_FORMAT = 164;
const DEFAULT_FONT_SIZE = 11;

/** What Excel expects at the head of each list, for a workbook that lacks the list. */
const FIRST_ENTRIES = {
  fonts: [`<font><sz val="${DEFAULT_FONT_SIZE}"/><name val="Calibri"/><family val="2"/></font>`],
  fills: ['<fill><patternFill patternType="none"/></fill>', '<fill><patternFill patternType="gray125"/></fill>'],
  borders: ["<border><left/><right/><top/><bottom/><diagonal/></border>"],
  cellStyleXfs: ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'],
  cellXfs: ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>'],
  cellStyles: ['<cellStyle name="Normal" xfId="0" builtinId="0"/>'],
  dxfs: [],
};
type ListName = keyof typeof FIRST_ENTRIES;

/** Gives the indexes of cell styles. It only ever appends to the workbook's, and only what is not there yet. */
export class StyleSheet {
  private readonly named: Record<string, number> = {};
  private readonly refilled: Record<string, number> = {};
  private readonly fitted: Record<string, number> = {};
  private path?: string;

  constructor(private readonly book: Book) {}

  /** The size of the workbook's own font, in points. */
  get fontSize(): number {
    return Number(this.list("fonts").children[0].child("sz")?.get("val")) || DEFAULT_FONT_SIZE;
  }

  /** The index of one of our styles, with this number format in place of its own if one is given. */
  indexOf(name: StyleName, format?: string): number {
    if (name === "plain" && !format) return 0;
    const key = format ? `${name} ${format}` : name;
    return (this.named[key] ??= this.add(format ? { ...STYLES[name], format } : STYLES[name]));
  }

  /** The style itself or, if it would show a number as a date, a time or text, a copy of it in the General format. */
  forNumber(index: number): number {
    return (this.fitted[index] ??= this.isNotForNumbers(index) ? this.inGeneralFormat(index) : index);
  }

  /** The index of a conditional format's look that has only this fill. */
  conditionalFill(color: string): number {
    return this.intern("dxfs", `<dxf><fill><patternFill><bgColor rgb="FF${color}"/></patternFill></fill></dxf>`);
  }

  /** The style itself or, if it is filled with our shade, a copy of it that has the fill of another. */
  withoutShade(index: number, other: number): number {
    return (this.refilled[`${index} ${other}`] ??= this.isShaded(index) ? this.withFillOf(index, other) : index);
  }

  private isShaded(index: number): boolean {
    const fill = this.list("fills").children[Number(this.list("cellXfs").children[index]?.get("fillId"))];
    return isShade(fill?.all("patternFill", "fgColor")[0]);
  }

  private withFillOf(index: number, other: number): number {
    const { children } = this.list("cellXfs");
    const style = children[index].clone();
    style.set({ fillId: children[other]?.get("fillId") ?? 0 });
    return this.intern("cellXfs", style.toString());
  }

  private isNotForNumbers(index: number): boolean {
    const format = this.formatOf(index);
    const { date, time } = formatShows(format);
    return date || time || format === "@";
  }

  /** The style itself or, if it would show this result as something else, a copy of it in the General format. */
  forResult(index: number, value: Scalar): number {
    // A format treats all values of one type and sign alike.
    const kind = typeof value === "number" ? Math.sign(value) : value !== "";
    return (this.fitted[`${index} ${kind}`] ??= isUnfitFor(value, this.formatOf(index))
      ? this.inGeneralFormat(index)
      : index);
  }

  private formatOf(index: number): string | undefined {
    const path = this.book.partPath("styles");
    return path ? styleFormats(this.book.pack.xml(path))[index] : undefined;
  }

  private inGeneralFormat(index: number): number {
    const style = this.list("cellXfs").children[index].clone();
    style.set({ numFmtId: 0, applyNumberFormat: 1 });
    return this.intern("cellXfs", style.toString());
  }

  private add(style: Style): number {
    const { align, indent, wrap, fill, border, format } = style;
    const alignment = { horizontal: align, vertical: wrap ? "top" : undefined, wrapText: wrap ? 1 : undefined, indent };
    const attributes = {
      numFmtId: format ? this.formatId(format) : 0,
      fontId: this.fontId(style),
      fillId: fill ? this.intern("fills", fillMarkup(fill)) : 0,
      borderId: border ? this.intern("borders", borderMarkup(border)) : 0,
      xfId: 0,
      applyNumberFormat: 1,
      applyFont: 1,
      applyFill: 1,
      applyBorder: 1,
      applyAlignment: 1,
    };
    // The style points at the first entry of each of these, so they must be there.
    for (const name of ["fonts", "fills", "borders", "cellStyleXfs"] as const) this.list(name);
    return this.intern("cellXfs", tag("xf", attributes, align || wrap ? tag("alignment", alignment) : ""));
  }

  private fontId({ bold, italic, underline, size, color }: Style): number {
    if (!bold && !italic && !underline && !size && !color) return 0;
    const [own] = this.list("fonts").children;
    const inherited = (name: string): string => {
      const val = own.child(name)?.get("val");
      return val === undefined ? "" : tag(name, { val });
    };
    const properties = [
      bold ? "<b/>" : "",
      italic ? "<i/>" : "",
      underline ? "<u/>" : "",
      size ? tag("sz", { val: size }) : inherited("sz"),
      color ? tag("color", { rgb: `FF${color}` }) : "",
      ...["name", "family", "charset", "scheme"].map(inherited),
    ];
    return this.intern("fonts", tag("font", {}, properties.join("")));
  }

  private formatId(formatCode: string): number {
    const formats = numberFormats(this.root);
    for (const [id, code] of formats) if (code === formatCode) return id;
    // Conditional formats draw on the same ids.
    const conditional = this.root.all("dxfs", "dxf", "numFmt").map((format) => Number(format.get("numFmtId")) || 0);
    const numFmtId = Math.max(FIRST_CUSTOM_FORMAT - 1, ...[...formats.keys()].filter(Boolean), ...conditional) + 1;
    const list = this.root.ensure("numFmts", STYLE_SHEET_ORDER);
    list.append(tag("numFmt", { numFmtId, formatCode }));
    list.set({ count: list.children.length });
    return numFmtId;
  }

  private intern(name: ListName, markup: string): number {
    const list = this.list(name);
    const entry = list.create(markup);
    const index = list.children.findIndex((other) => other.toString().trimStart() === entry.toString());
    if (index >= 0) return index;
    list.set({ count: list.children.push(entry) });
    return list.children.length - 1;
  }

  private list(name: ListName): XmlElement {
    const list = this.root.ensure(name, STYLE_SHEET_ORDER);
    for (const markup of FIRST_ENTRIES[name].slice(list.children.length)) {
      list.append(markup);
      list.set({ count: list.children.length });
    }
    return list;
  }

  private get root(): XmlElement {
    return this.book.pack.xml((this.path ??= this.findOrAddPart()));
  }

  private findOrAddPart(): string {
    const { book } = this;
    let path = book.partPath("styles");
    if (!path) {
      const usual = `${book.folder}styles.xml`;
      path = book.pack.has(usual) ? book.pack.freePath(`${book.folder}styles`) : usual;
      const lists = Object.entries(FIRST_ENTRIES).map(([name, entries]) =>
        tag(name, { count: entries.length }, entries.join("")),
      );
      const markup = tag("styleSheet", { xmlns: NAMESPACES.sheet }, lists.join(""));
      addPart(book.pack, book.path, { kind: "styles", path, markup });
    }
    return path;
  }
}

function fillMarkup(color: string): string {
  const colors = `<fgColor rgb="FF${color}"/><bgColor indexed="64"/>`;
  return `<fill><patternFill patternType="solid">${colors}</patternFill></fill>`;
}

function borderMarkup(side: string): string {
  const edges = ["left", "right", "top", "bottom", "diagonal"].map((edge) =>
    edge === side ? tag(edge, { style: "thin" }, tag("color", { rgb: `FF${BORDER_COLOR}` })) : tag(edge),
  );
  return tag("border", {}, edges.join(""));
}
