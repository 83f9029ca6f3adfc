import { boxAddress, cellAddress, parseBox, span } from "./a1";
import { filterRows } from "./api/tables";
import { Calculation, valueOf } from "./formulas";
import type { Cell, Sheet, Value, Workbook } from "./model";
import { enter } from "./typing";

/** A plain value is entered as it is, or as if typed under `typed`. An object is stored exactly. */
export type Input = Value | Cell | null | undefined;

export interface Placement {
  /** The first cell. A1 by default. */
  at?: string;
  /** Text is parsed as when Excel opens a CSV file: `0730` becomes 730, and `7:30` a fraction of a day. */
  typed?: boolean;
}

/** A test's handle on one sheet: to set it up, to look at it, and to act on it as the user. */
export class SheetHandle {
  constructor(
    private readonly book: Workbook,
    /** Open to any change that has no method here. */
    readonly model: Sheet,
    private readonly sendEvents: () => Promise<void>,
  ) {}

  // Setting up. None of these raises an event.

  put(rows: Input[][], { at = "A1", typed = false }: Placement = {}) {
    const { top, left } = parseBox(at);
    rows.forEach((inputs, r) =>
      inputs.forEach((input, c) => {
        if (input === null || input === undefined) return;
        const cell = this.model.cell(top + r, left + c);
        if (typeof input === "object") this.model.cells[top + r][left + c] = structuredClone(input);
        else if (typed || typeof input !== "string" || input === "") enter(cell, input, this.book.date1904);
        else enter(cell, `'${input}`);
      }),
    );
    return this;
  }

  /** The address includes the header row, and the totals row if there is one. By default it is all the values. */
  addTable(name: string, address?: string, { totals = false } = {}) {
    this.model.tables.push({ name, box: this.boxOf(address), totals });
    return this;
  }

  addAutoFilter(address?: string) {
    this.model.autoFilter = { box: this.boxOf(address), hasCriteria: false };
    return this;
  }

  /** Filters the first table, or else the AutoFilter's range, on a column such as "B". */
  filter(column: string, show: (value: any) => boolean) {
    if (!this.model.tables[0]) {
      if (!this.model.autoFilter) this.addAutoFilter();
      this.model.autoFilter!.hasCriteria = true;
    }
    filterRows(this.book, this.model, this.list(), parseBox(column).left, show);
    return this;
  }

  /** By their numbers on screen, from 1. */
  hideRows(...rows: number[]) {
    for (const row of rows) this.model.hiddenRows.add(row - 1);
    return this;
  }

  merge(address: string) {
    this.model.merged.push(parseBox(address));
    return this;
  }

  /** Gives cells formatting and no values, as far as `A1:Z1048576` if need be. */
  formatTo(address: string) {
    this.model.formatted = parseBox(address);
    return this;
  }

  protect(on = true) {
    this.model.protected = on;
    return this;
  }

  // Looking.

  /** From A1 to the last value by default. An empty cell is `""`. */
  values(address?: string): any[][] {
    const used = address ? undefined : this.model.used(true);
    const box = address ? parseBox(address) : used && { ...used, top: 0, left: 0 };
    if (!box) return [];
    const columns = span(box.left, box.right);
    const calculation = new Calculation(this.book);
    return span(box.top, box.bottom).map((row) =>
      columns.map((column) => calculation.valueOf(this.model, row, column)),
    );
  }

  /** The values below the first cell that holds this header. */
  column(header: string) {
    const rows = this.values();
    const top = rows.findIndex((row) => row.includes(header));
    if (top < 0) throw new Error(`The sheet "${this.model.name}" has no header "${header}".`);
    return rows.slice(top + 1).map((row) => row[rows[top].indexOf(header)]);
  }

  cell(address: string): Cell {
    const { top, left } = parseBox(address);
    return { ...this.model.peek(top, left), value: this.values(address)[0][0] };
  }

  get charts() {
    return this.model.charts;
  }

  /** Each table's address, by its name. */
  get tables() {
    return Object.fromEntries(this.model.tables.map(({ name, box }) => [name, boxAddress(box)]));
  }

  /** Everything that saving would keep, as plain data. */
  snapshot() {
    const cells: Record<string, Cell> = {};
    this.model.cells.forEach((row, r) =>
      row.forEach((cell, c) => {
        if (Object.values(cell).some((part) => part !== undefined)) cells[cellAddress(r, c)] = cell;
      }),
    );
    const sorted = (rows: Set<number>) => [...rows].sort((a, b) => a - b);
    const { filteredRows, hiddenRows } = this.model;
    const rows = { filteredRows: sorted(filteredRows), hiddenRows: sorted(hiddenRows) };
    return JSON.parse(JSON.stringify({ ...this.model, id: undefined, cells, ...rows }));
  }

  // Acting as the user.

  /** Types into a cell, which raises `onChanged`. */
  async edit(address: string, input: Value) {
    const { top, left } = parseBox(address);
    enter(this.model.cell(top, left), input, this.book.date1904);
    this.book.events.push({ type: "changed", sheet: this.model, address });
    await this.sendEvents();
  }

  async select(address: string) {
    this.book.activeSheet = this.model;
    this.book.selection = address;
    this.book.events.push({ type: "selected", sheet: this.model, address });
    await this.sendEvents();
  }

  /**
   * Sorts the first table, or else the AutoFilter's range, or else all the values, below their header. Excel's event
   * for a sort needs ExcelApi 1.10, and `onChanged` is not promised.
   */
  sort(column: string, { descending = false } = {}) {
    const { top, left, bottom, right } = this.list();
    const rows = span(top + 1, bottom).map((row) => ({
      key: valueOf(this.book, this.model, row, parseBox(column).left),
      cells: span(left, right).map((at) => this.model.cell(row, at)),
    }));
    rows.sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0) * (descending ? -1 : 1));
    rows.forEach(({ cells }, index) => this.model.cells[top + 1 + index].splice(left, cells.length, ...cells));
    this.book.events.push({ type: "sorted", sheet: this.model });
    return this.sendEvents();
  }

  async delete() {
    this.book.deleteSheet(this.model);
    await this.sendEvents();
  }

  private boxOf(address: string | undefined) {
    return address ? parseBox(address) : this.model.used(true)!;
  }

  private list() {
    const [table] = this.model.tables;
    if (table) return { ...table.box, bottom: table.box.bottom - (table.totals ? 1 : 0) };
    return this.model.autoFilter?.box ?? this.boxOf(undefined);
  }
}
