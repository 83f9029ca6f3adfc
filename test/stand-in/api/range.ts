import { boxAddress, cellAddress, contains, LAST_COLUMN, LAST_ROW, overlaps, sheetPrefix, span, type Box } from "../a1";
import { Calculation } from "../formulas";
import { ExcelError, type Cell, type Sheet, type Value, type Workbook } from "../model";
import { enter, shown } from "../typing";
import { oneOf, settable } from "./common";
import { conditionalFormats } from "./conditional-formats";
import { rangeFormat, reachedRows } from "./format";
import { growTable, shiftRows } from "./tables";

export class Range {
  readonly type = "Range";

  constructor(
    readonly book: Workbook,
    readonly sheet: Sheet,
    readonly box: Box,
  ) {
    const { top, left, bottom, right } = box;
    const valid = top >= 0 && left >= 0 && bottom >= top && right >= left && bottom <= LAST_ROW && right <= LAST_COLUMN;
    if (!valid) throw new ExcelError("InvalidArgument");
  }

  get RowIndex() {
    return this.box.top;
  }
  get ColumnIndex() {
    return this.box.left;
  }
  get RowCount() {
    return this.box.bottom - this.box.top + 1;
  }
  get ColumnCount() {
    return this.box.right - this.box.left + 1;
  }
  get Worksheet() {
    return { type: "Worksheet", Id: this.sheet.id, Name: this.sheet.name };
  }
  get ConditionalFormats() {
    return conditionalFormats(this.book, this.sheet, this.box);
  }
  get RowHidden() {
    const hidden = this.rows().filter((row) => this.isHidden(row)).length;
    return hidden === 0 ? false : hidden === this.RowCount ? true : null;
  }

  set ColumnHidden(isHidden: boolean) {
    this.sheet.assertWritable();
    const columns = span(this.box.left, this.box.right);
    const others = this.sheet.hiddenColumns.filter((column) => !columns.includes(column));
    this.sheet.hiddenColumns = isHidden ? [...others, ...columns] : others;
  }

  /** The plain style takes the place of a cell's own formats. It leaves merges and conditional formats alone. */
  set Style(style: string) {
    oneOf(style, "Normal");
    this.erase("format", "look");
  }

  get Values() {
    return this.read((value) => value());
  }
  set Values(values: any) {
    this.enterAll(values);
  }
  get Formulas() {
    return this.read((value, cell) => cell?.formula ?? value());
  }
  set Formulas(formulas: any) {
    this.enterAll(formulas);
  }
  get NumberFormat() {
    return this.read((_, cell) => cell?.format ?? "General");
  }
  set NumberFormat(formats: any) {
    this.write(formats, (row, column, format) => {
      this.sheet.cell(row, column).format = format === "General" ? undefined : String(format);
    });
  }
  get Text() {
    return this.read((value, cell) => shown(value(), cell?.format, this.book.date1904));
  }
  get Format() {
    return rangeFormat(this.sheet, [this.box]);
  }

  /** Of one cell. Its text is entered anew, and is the link itself if none is given. */
  set Hyperlink({ documentReference, textToDisplay = documentReference }: any) {
    this.enterAll([[textToDisplay]]);
    this.sheet.cell(this.box.top, this.box.left).link = documentReference;
  }

  get DataValidation() {
    const { sheet, box } = this;
    sheet.assertWritable();
    const others = () => sheet.validations.filter((validation) => !overlaps(validation.box, box));
    return settable(
      "DataValidation",
      {
        Rule: (rule) => {
          if (others().length < sheet.validations.length) throw new ExcelError("InvalidOperation");
          sheet.validations.push({ box, rule });
        },
        ErrorAlert: (alert) => (sheet.validations.find((validation) => validation.box === box)!.alert = alert),
      },
      { Clear: () => void (sheet.validations = others()) },
    );
  }

  // office.js itself calls these three, to send a large array in pieces.

  _ValidateArraySize(rows: number, columns: number) {
    if (rows !== this.RowCount || columns !== this.ColumnCount) throw new ExcelError("InvalidArgument");
  }

  GetRow(index: number) {
    return new Range(this.book, this.sheet, { ...this.box, top: this.box.top + index, bottom: this.box.top + index });
  }

  GetBoundingRect({ box }: Range) {
    const [top, left] = [Math.min(this.box.top, box.top), Math.min(this.box.left, box.left)];
    const [bottom, right] = [Math.max(this.box.bottom, box.bottom), Math.max(this.box.right, box.right)];
    return new Range(this.book, this.sheet, { top, left, bottom, right });
  }

  GetEntireRow() {
    return new Range(this.book, this.sheet, { ...this.box, left: 0, right: LAST_COLUMN });
  }

  GetEntireColumn() {
    return new Range(this.book, this.sheet, { ...this.box, top: 0, bottom: LAST_ROW });
  }

  GetUsedRangeOrNullObject(valuesOnly: boolean) {
    const used = this.sheet.used(valuesOnly, this.box);
    return used ? new Range(this.book, this.sheet, used) : null;
  }

  GetRowProperties(options: object) {
    oneOf(Object.keys(options).join(), "rowHidden");
    return this.rows().map((row) => ({ rowHidden: this.isHidden(row) }));
  }

  GetCellProperties(options: object) {
    if (JSON.stringify(options) === '{"format":{"fill":{"color":true}}}') {
      return this.read((_, cell) => ({ format: { fill: { color: cell?.look?.fill ?? "#FFFFFF" } } }));
    }
    oneOf(JSON.stringify(options), '{"format":{"font":{"strikethrough":true}}}');
    return this.read((_, cell) => ({ format: { font: { strikethrough: !!cell?.look?.struck } } }));
  }

  GetColumnProperties(options: object) {
    oneOf(Object.keys(options).join(), "columnHidden");
    return span(this.box.left, this.box.right).map((at) => ({ columnHidden: this.sheet.hiddenColumns.includes(at) }));
  }

  /** Fails past 512 areas, as its reference says. The address has only each area's first cell, as has been reported. */
  GetMergedAreasOrNullObject() {
    const boxes = this.sheet.merged.filter((box) => overlaps(box, this.box));
    if (boxes.length > 512) throw new ExcelError("GeneralException");
    return this.areasOrNull(boxes);
  }

  GetSpecialCellsOrNullObject(type: string) {
    const { conditionalFormats, validations } = this.sheet;
    const rules =
      oneOf(type, "ConditionalFormats", "DataValidations") === "DataValidations" ? validations : conditionalFormats;
    return this.areasOrNull(rules.map(({ box }) => box).filter((box) => overlaps(box, this.box)));
  }

  Unmerge() {
    this.sheet.assertWritable();
    this.sheet.merged = this.sheet.merged.filter((merged) => !overlaps(merged, this.box));
  }

  Merge() {
    this.sheet.assertWritable();
    this.sheet.merged.push(this.box);
  }

  /** Like the menu's Clear Formats, "Formats" takes merges and conditional formats too. */
  Clear(what: string) {
    const { sheet, box } = this;
    if (oneOf(what, "Contents", "Formats", "Hyperlinks") === "Hyperlinks") return this.erase("link");
    if (what === "Contents") {
      this.erase("value", "formula");
      return this.changed();
    }
    this.erase("format", "look");
    this.Unmerge();
    sheet.conditionalFormats = sheet.conditionalFormats.filter((format) => !overlaps(format.box, box));
  }

  /** Only the formats of one cell. */
  CopyFrom(source: Range, what: string) {
    this.sheet.assertWritable();
    oneOf(`${what} of ${source.RowCount * source.ColumnCount}`, "Formats of 1");
    const { format, look } = source.sheet.peek(source.box.top, source.box.left) ?? {};
    Object.assign(this.sheet.cell(this.box.top, this.box.left), { format, look: look && { ...look } });
  }

  /** Only one column, to the right. */
  Insert(direction: string) {
    oneOf(`${direction} by ${this.ColumnCount}`, "Right by 1");
    if (this.rows().some((row) => this.sheet.filteredRows.has(row))) throw new ExcelError("FilteredRangeConflict");
    this.book.shift(this.sheet, this.box.top, this.box.bottom, this.box.left, 1);
    return this;
  }

  /** Only whole rows of a table's body. */
  Delete(direction: string) {
    const { top, left, bottom, right } = this.box;
    const table = this.sheet.tables.find(
      ({ box }) => box.left === left && box.right === right && box.top < top && bottom <= box.bottom,
    );
    oneOf(`${direction} ${table ? "in a table" : "elsewhere"}`, "Up in a table");
    shiftRows(this.sheet, table!, top, top - bottom - 1);
  }

  Select() {
    this.book.assertFocused();
    if (this.book.activeSheet !== this.sheet) throw new ExcelError("InvalidOperation");
    this.book.selection = boxAddress(this.box);
    this.book.events.push({ type: "selected", sheet: this.sheet, address: this.book.selection });
  }

  private areasOrNull(boxes: Box[]) {
    if (boxes.length === 0) return null;
    const firstCells = boxes.map(({ top, left }) => sheetPrefix(this.sheet.name) + cellAddress(top, left));
    return {
      type: "RangeAreas",
      Address: firstCells.join(this.book.listSeparator),
      Areas: { type: "RangeCollection", items: () => boxes.map((box) => new Range(this.book, this.sheet, box)) },
    };
  }

  private erase(...keys: (keyof Cell)[]) {
    const { sheet, box } = this;
    sheet.assertWritable();
    for (const row of reachedRows(sheet, box)) {
      sheet.cells[row]?.slice(box.left, box.right + 1).forEach((cell) => keys.forEach((key) => delete cell[key]));
    }
  }

  private rows() {
    return span(this.box.top, this.box.bottom);
  }

  private isHidden(row: number) {
    return this.sheet.filteredRows.has(row) || this.sheet.hiddenRows.has(row);
  }

  private changed() {
    this.book.events.push({ type: "changed", sheet: this.sheet, address: boxAddress(this.box) });
  }

  private read(pick: (value: () => Value, cell: Cell | undefined) => unknown) {
    if (this.RowCount * this.ColumnCount > this.book.readLimit) return null;
    const { book, sheet, box } = this;
    const columns = span(box.left, box.right);
    const calculation = new Calculation(book);
    return this.rows().map((row) =>
      columns.map((column) => pick(() => calculation.valueOf(sheet, row, column), sheet.peek(row, column))),
    );
  }

  /** Across filtered rows a block goes astray: each visible run gets the block's first rows, and hidden rows none. */
  private write(block: (Value | null)[][], put: (row: number, column: number, value: Value) => void) {
    this.sheet.assertWritable();
    const fits = block.length === this.RowCount && block.every((row) => row.length === this.ColumnCount);
    if (!fits) throw new ExcelError("InvalidArgument", "The array does not have the shape of the range.");
    let index = 0;
    reachedRows(this.sheet, this.box).forEach((row, at, rows) => {
      index = rows[at - 1] === row - 1 ? index + 1 : 0;
      block[index].forEach((value, offset) => value !== null && put(row, this.box.left + offset, value));
    });
  }

  /** A merged area keeps only what goes into its first cell. */
  private enterAll(block: (Value | null)[][]) {
    const { book, sheet } = this;
    this.write(block, (row, column, value) => {
      if (sheet.merged.some((box) => contains(box, row, column) && (row > box.top || column > box.left))) return;
      if (`${value}`.startsWith("=") && `${value}`.includes("#REF!#REF!")) throw new ExcelError("InvalidArgument");
      const beside = sheet.tables.find(({ box }) => column === box.right + 1 && contains(box, row, box.right));
      if (beside && book.autoExpand && value !== "") growTable(sheet, beside);
      enter(sheet.cell(row, column), value, book.date1904);
    });
    this.changed();
  }
}
