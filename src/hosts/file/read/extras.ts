import { parseArea, type Area } from "../../../common";
import { NO_FILL_COLOR, noExtras, type OtherFormula, type SheetExtras } from "../../../spreadsheet/extras";
import { cellArea, columnArea } from "../../areas";
import { areaOf, type Book, type Tab } from "../book";
import { SHEET_COLUMNS, SHEET_ROWS } from "../excel-limits";
import { relationships } from "../package/relationships";
import { decodeCodes, isTrue, type XmlElement } from "../xml";

type Attributes = Record<string, string | undefined>;

const RULE_OWNERS = { conditionalFormats: "A conditional format", validations: "A validation rule" };
const RULE_ELEMENTS: Record<string, keyof typeof RULE_OWNERS | undefined> = {
  conditionalFormatting: "conditionalFormats",
  dataValidation: "validations",
};

/** The fill colour of each cell style, by the style's index. A style that is filled like the workbook's own has none. */
export function styleFills(styleSheet: XmlElement): (string | undefined)[] {
  const colors = styleSheet.all("fills", "fill").map(colorOfFill);
  const fillIds = styleSheet.all("cellXfs", "xf").map((style) => Number(style.get("fillId") ?? 0));
  return fillIds.map((id) => (id === fillIds[0] ? undefined : colors[id]));
}

function colorOfFill(fill: XmlElement): string | undefined {
  if (fill.child("gradientFill")) return "";
  const pattern = fill.child("patternFill");
  if ((pattern?.get("patternType") ?? "none") === "none") return undefined;
  const color = pattern!.child("fgColor");
  const rgb = color?.get("rgb")?.slice(-6).toUpperCase();
  const isWhite = rgb === NO_FILL_COLOR || (color?.get("theme") === "0" && !Number(color.get("tint")));
  return isWhite ? undefined : (rgb ?? "");
}

/** Gathers the fills and rules of a worksheet while its cells are read. */
export class ExtrasListener {
  readonly extras = noExtras();
  /** The kind of rule whose element is open. */
  private rule?: keyof typeof RULE_OWNERS;
  private content = "";

  constructor(private readonly fills: (string | undefined)[]) {}

  openCell(row: number, column: number, style: number): void {
    const color = this.fills[style];
    if (color !== undefined) this.extras.fills.push({ area: cellArea(row, column), color });
  }

  openRow(row: number, { s, customFormat }: Attributes): void {
    if (s && isTrue(customFormat)) this.addFill({ ...cellArea(row, 0), right: SHEET_COLUMNS - 1 }, s);
  }

  /** For the elements that lie outside the cells. */
  open(name: string, { style, min, max, sqref }: Attributes): void {
    if (name === "col")
      this.addFill({ ...columnArea(Number(min) - 1, 0, SHEET_ROWS - 1), right: Number(max) - 1 }, style);
    this.rule = RULE_ELEMENTS[name] ?? this.rule;
    this.content = "";
    if (sqref) this.addRuleAreas(sqref);
  }

  text(text: string): void {
    if (this.rule) this.content += text;
  }

  close(name: string): void {
    const { rule, content } = this;
    this.content = "";
    if (!rule) return;
    if (RULE_ELEMENTS[name]) this.rule = undefined;
    // The newer kinds of rule have their cells in an element, and not in an attribute.
    else if (name === "sqref") this.addRuleAreas(content);
    else if (/^(f|formula[12]?)$/.test(name) && content.trim())
      this.extras.formulas.push({ owner: RULE_OWNERS[rule], formula: `=${content}` });
  }

  private addRuleAreas(list: string): void {
    if (this.rule)
      this.extras[this.rule].push(...list.split(" ").flatMap((cells): Area | [] => parseArea(cells) ?? []));
  }

  private addFill(area: Area, style: string | undefined): void {
    const color = this.fills[Number(style)];
    if (color !== undefined) this.extras.fills.push({ area, color });
  }
}

/** Adds what lies in other parts of the file to the extras that a worksheet's own part holds. */
export function withLinkedExtras({ pack }: Book, tab: Tab, own: SheetExtras, isInspected: boolean): SheetExtras {
  const linked = (source: string, kind: string): { id: string; path: string }[] =>
    relationships(pack, source, kind).filter(({ path }) => pack.has(path));
  // Excel stores a note beside each threaded comment, for older programs.
  const notes = linked(tab.path, "comments")
    .flatMap(({ path }) => pack.xml(path).all("commentList", "comment"))
    .flatMap((comment) => areaOf(comment) ?? []);

  const drawings: string[] = [];
  const formulas: OtherFormula[] = [...own.formulas];
  for (const { path } of linked(tab.path, "drawing")) {
    const charts = linked(path, "chart");
    for (const anchor of pack.xml(path).children) {
      const name = decodeCodes(descendants(anchor, "cNvPr")[0]?.get("name") ?? "");
      drawings.push(name);
      const chart = charts.find(({ id }) => id === descendants(anchor, "chart")[0]?.get("*:id"));
      for (const { text } of chart ? descendants(pack.xml(chart.path), "f") : []) {
        formulas.push({ owner: `The chart ${name}`, formula: `=${text}` });
      }
    }
  }
  return isInspected ? { ...own, notes, formulas, drawings } : { ...noExtras(), notes, formulas };
}

function descendants(element: XmlElement, name: string): XmlElement[] {
  return element.children.flatMap((child) => (child.name === name ? child : descendants(child, name)));
}
