import { fromTo } from "../../../common";
import type { Scalar } from "../../../spreadsheet/cells";
import { SHADED_VALUE, type ColumnPlace } from "../../../spreadsheet/plan";
import { areaOf, type Tab } from "../book";
import { decodeCodes, type XmlElement } from "../xml";
import { forgetFormulas } from "./calculation";
import { cellMarkup } from "./cell-markup";
import { columnSettings } from "./column-width";
import { growDimension } from "./dimension";
import type { Draft } from "./draft";
import { inTheWay } from "./obstacles";
import type { Row } from "./row";

/** Reads and sets the cells of one column, as `editRows` hands out the rows. Call `finish` after the last. */
export class ColumnCells {
  private readonly sheet: XmlElement;
  private readonly columnStyle: number;
  private readonly stored: number[] = [];
  private lostFormulas = false;

  /** `replaces` tells which rows of the column are going to be set. */
  constructor(
    private readonly draft: Draft,
    private readonly tab: Tab,
    private readonly column: number,
    private readonly replaces: (row: number) => boolean,
  ) {
    this.sheet = draft.book.pack.xml(tab.path);
    this.columnStyle = Number(columnSettings(this.sheet, column)?.get("style") ?? 0);
  }

  /** The cell's value as it is stored or, failing that, `=` for a formula. Empty for an empty cell. */
  content(row: Row): string {
    const cell = row.cell(this.column);
    if (!cell) return "";
    const inline = [...cell.all("is", "t"), ...cell.all("is", "r", "t")].map((run) => decodeCodes(run.text)).join("");
    const value = cell.child("v")?.text ?? "";
    const text = value && cell.get("t") === "s" ? this.draft.sharedStrings[Number(value)]?.value : value;
    return inline || text || (cell.child("f") ? "=" : "");
  }

  /** The style that a cell shows, be it stored or not. */
  style(row: Row): number {
    const cell = row.cell(this.column);
    return cell ? Number(cell.get("s") ?? 0) : this.inheritedStyle(row);
  }

  /** The style that a cell is to have after a step: its own, less the fill that the step may clear. */
  styleAfter({ clearsShadeFill }: ColumnPlace, row: Row): number {
    const mayBeFilled = clearsShadeFill && this.content(row) === SHADED_VALUE;
    return mayBeFilled ? this.draft.styles.withoutShade(this.style(row), this.inheritedStyle(row)) : this.style(row);
  }

  inheritedStyle(row: Row): number {
    return row.style ?? this.columnStyle;
  }

  /** An empty cell is stored only if it has a style of its own. A number sheds a date or time format, unless it `isMoment`. */
  set(row: Row, value: Scalar, style = this.style(row), isMoment = false): void {
    const { column } = this;
    const formula = row.cell(column)?.child("f");
    if (formula) this.release(formula);
    if (value === "" && style === this.inheritedStyle(row)) return row.remove(column);
    const shown = typeof value === "number" && !isMoment ? this.draft.styles.forNumber(style) : style;
    row.put(column, cellMarkup({ sheet: this.tab.name, row: row.index, column }, { value }, shown));
    this.stored.push(row.index);
  }

  finish(): void {
    if (this.lostFormulas) forgetFormulas(this.draft.book, this.tab);
    const firstAndLast = [...this.stored.slice(0, 1), ...this.stored.slice(-1)];
    for (const row of firstAndLast) growDimension(this.sheet, row, this.column);
  }

  /** A formula that was filled over a range is stored once, so its first cell can go only if all the others do. */
  private release(formula: XmlElement): void {
    this.lostFormulas = true;
    const area = areaOf(formula);
    if (!area) return;
    if (area.left === area.right && fromTo(area.top, area.bottom).every((row) => this.replaces(row))) return;
    throw inTheWay(this.tab, { kind: "cell", what: "The formula filled over the cells", area, remedy: "Move it" });
  }
}
