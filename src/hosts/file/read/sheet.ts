import { describeCell, parseArea, type Job } from "../../../common";
import { emptySheet, type Cell, type Sheet } from "../../../spreadsheet/cells";
import type { SheetExtras } from "../../../spreadsheet/extras";
import { MAX_SHEET_CELLS } from "../../../spreadsheet/limits";
import type { Part } from "../package/zip";
import { columnPosition, rowPosition } from "../position";
import { damaged } from "../refusals";
import { decodeCodes, isTrue, streamXml, type XmlListener } from "../xml";
import type { CellDecoder, StoredCell } from "./cell";
import { ExtrasListener } from "./extras";
import { LayoutListener } from "./layout";
import { StringListener } from "./strings";

/** What a worksheet's own part says about it. Its tables, and whether it is hidden, are told elsewhere. */
export type SheetContent = Sheet & { extras: SheetExtras };

export async function readSheet(name: string, part: Part, decoder: CellDecoder, job?: Job): Promise<SheetContent> {
  const extras = new ExtrasListener(decoder.fills);
  const listener = new SheetListener(emptySheet(name), decoder, extras);
  await streamXml(part, listener, `Reading ${name}`, job);
  // One real result shows that the sheet was calculated, and then its zeros are real too.
  if (decoder.mayHaveDummyResults && listener.formulas.every(({ value }) => value === 0 || value === "")) {
    for (const cell of listener.formulas) if (cell.value === 0) cell.uncalculated = true;
  }
  const content = { ...listener.content, ...listener.layout.finish(listener.lastColumn), extras: extras.extras };
  return listener.finished ? { ...content, rows: [], hiddenRows: [], tooLarge: true } : content;
}

class SheetListener implements XmlListener {
  readonly layout = new LayoutListener();
  lastColumn = -1;
  readonly formulas: Cell[] = [];
  private cellsInUse = 0;
  private inData = false;
  private row = -1;
  private rowHidden = false;
  private column = -1;
  private cell?: StoredCell;
  private field?: "value" | "formula";
  private sharedId?: string;
  private readonly sharedFormulas = new Map<string, string>();
  private readonly inlineString = new StringListener();

  constructor(
    readonly content: Sheet,
    private readonly decoder: CellDecoder,
    private readonly extras: ExtrasListener,
  ) {}

  get finished(): boolean {
    return this.cellsInUse > MAX_SHEET_CELLS;
  }

  open(name: string, attributes: Record<string, string | undefined>): void {
    if (this.cell) {
      if (name === "v") this.field = "value";
      else if (name === "f") this.field = "formula";
      else return this.inlineString.open(name, attributes);
      this.cell[this.field] = "";
      if (name === "f") this.openFormula(attributes);
    } else if (!this.inData) {
      if (name === "sheetData") this.inData = true;
      else if (name === "sheetProtection") this.content.protected = isTrue(attributes.sheet);
      else this.layout.open(name, attributes);
      this.extras.open(name, attributes);
    } else if (name === "c") {
      if (this.row < 0) throw damaged(`${this.content.name} has a cell outside any row`);
      this.column = columnPosition(attributes.r, this.column);
      this.cell = { type: attributes.t ?? "n", style: +(attributes.s ?? 0), value: undefined, formula: undefined };
      this.extras.openCell(this.row, this.column, this.cell.style);
    } else if (name === "row") {
      this.row = rowPosition(attributes.r, this.row);
      this.rowHidden = isTrue(attributes.hidden) || attributes.ht === "0";
      this.column = -1;
      this.extras.openRow(this.row, attributes);
    }
  }

  text(text: string): void {
    if (this.cell && this.field) this.cell[this.field] += text;
    else if (this.inData) this.inlineString.text(text);
    else this.extras.text(text);
  }

  close(name: string): void {
    const { cell } = this;
    this.field = undefined;
    if (!cell) {
      if (name === "sheetData") this.inData = false;
      else if (!this.inData) this.extras.close(name);
    } else if (name === "c") {
      if (cell.value !== undefined || cell.formula !== undefined) this.keep(cell);
      this.cell = undefined;
    } else if (name === "is") {
      Object.assign(cell, { type: "inlineStr" }, this.inlineString.take());
    } else if (name === "f") {
      cell.formula = this.completeFormula(cell.formula ?? "");
    } else {
      this.inlineString.close(name);
    }
  }

  private openFormula({ t: type, si, ref }: Record<string, string | undefined>): void {
    this.sharedId = type === "shared" ? si : undefined;
    const area = ref && parseArea(ref);
    if (area && type === "shared") (this.content.sharedFormulas ??= []).push(area);
    if (area && type === "array") (this.content.arrayFormulas ??= []).push(area);
  }

  /** A cell that shares a formula holds no text of it, and is given the first cell's. */
  private completeFormula(stored: string): string {
    const formula = decodeCodes(stored).replace(/\b_xl(?:fn|ws|pm)\./g, "");
    if (this.sharedId === undefined) return formula;
    if (formula) this.sharedFormulas.set(this.sharedId, formula);
    return this.sharedFormulas.get(this.sharedId) ?? "";
  }

  private keep(stored: StoredCell): void {
    const { row, column } = this;
    const cell = this.decoder.decode(stored);
    if (!cell) throw damaged(`the value of ${describeCell({ sheet: this.content.name, row, column })} cannot be read`);
    if (cell.value === "" && cell.formula === undefined) return;
    if (this.rowHidden && !this.content.rows[row]) this.content.hiddenRows.push(row);
    if (column > this.lastColumn) this.lastColumn = column;
    (this.content.rows[row] ??= [])[column] = cell;
    this.content.hasHiddenRows ||= this.rowHidden;
    if (cell.formula !== undefined) this.formulas.push(cell);
    this.cellsInUse++;
  }
}
