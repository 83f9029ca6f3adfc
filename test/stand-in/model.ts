import { LAST_COLUMN, overlaps, reference, sameName, sheetPrefix, splitReference, type Box } from "./a1";

export type Value = string | number | boolean;

export interface Cell {
  /** Absent in a cell that has only formatting, and in a formula that the stand-in works out. */
  value?: Value;
  formula?: string;
  format?: string;
  /** Font, fill, alignment and borders, by names such as `bold` and `fill`. */
  look?: Record<string, unknown>;
  /** The place in the workbook that it links to. */
  link?: string;
}

export interface Table {
  name: string;
  box: Box;
  totals: boolean;
  style?: string;
}

export interface Chart {
  name: string;
  type: string;
  source: string;
  series: { categories?: string; color?: string; line?: string }[];
  title?: string;
  fontSize?: number;
  /** Where the legend stands, or false if it is hidden. */
  legend?: string | false;
  categoryTitle?: string;
  valueTitle?: string;
  /** Where the value axis starts. */
  minimum?: number;
  position?: string;
}

export interface ConditionalFormat {
  box: Box;
  type: string;
  rule?: { formula1: string; operator: string };
  fill?: string;
}

/** A failure that Excel reports to the add-in. Any other error is the stand-in's refusal, and fails the test. */
export class ExcelError extends Error {
  constructor(
    readonly code: string,
    message = `The stand-in answered ${code}.`,
  ) {
    super(message);
  }
}

export class Sheet {
  visibility = "Visible";
  protected = false;
  cells: Cell[][] = [];
  /** Formatting that reaches further than `cells`, as when whole columns are formatted. */
  formatted?: Box;
  filteredRows = new Set<number>();
  hiddenRows = new Set<number>();
  hiddenColumns: number[] = [];
  merged: Box[] = [];
  pivotTables: { name: string; source: string }[] = [];
  slicers: { name: string; caption: string }[] = [];
  tables: Table[] = [];
  autoFilter?: { box: Box; hasCriteria: boolean };
  charts: Chart[] = [];
  /** The names of the pictures. */
  pictures: string[] = [];
  /** The cells that have a threaded comment, and those that have a note. */
  comments: Box[] = [];
  notes: Box[] = [];
  localNames: { name: string; formula: string }[] = [];
  /** In order of priority. */
  conditionalFormats: ConditionalFormat[] = [];
  /** In points, for the columns that are not of standard width. */
  widths: Record<number, number> = {};
  frozenRows = 0;
  page: Record<string, unknown> = {};
  validations: { box: Box; rule: unknown; alert?: unknown }[] = [];

  constructor(
    readonly id: string,
    public name: string,
  ) {}

  peek(row: number, column: number): Cell | undefined {
    return this.cells[row]?.[column];
  }

  cell(row: number, column: number): Cell {
    return ((this.cells[row] ??= [])[column] ??= {});
  }

  /** The smallest box around the cells in use, within `within`. */
  used(valuesOnly: boolean, within?: Box): Box | undefined {
    let box = valuesOnly ? undefined : this.formatted && { ...this.formatted };
    const last = Math.min(within?.bottom ?? Infinity, this.cells.length - 1);
    for (let row = within?.top ?? 0; row <= last; row++) {
      this.cells[row]?.forEach((cell, column) => {
        if (within && (column < within.left || column > within.right)) return;
        if (cell.value === undefined && !cell.formula && (valuesOnly || !(cell.format || cell.look))) return;
        box ??= { top: row, left: column, bottom: row, right: column };
        box.top = Math.min(box.top, row);
        box.left = Math.min(box.left, column);
        box.bottom = Math.max(box.bottom, row);
        box.right = Math.max(box.right, column);
      });
    }
    return box;
  }

  assertWritable() {
    if (this.protected) throw new ExcelError("AccessDenied", "The sheet is protected.");
  }
}

export interface WorkbookEvent {
  type: "changed" | "added" | "deleted" | "selected" | "sorted";
  sheet: Sheet;
  address?: string;
}

export class Workbook {
  sheets: Sheet[] = [];
  names: { name: string; formula: string }[] = [];
  structureProtected = false;
  /** Another workbook has the focus. */
  unfocused = false;
  date1904 = false;
  /** Whether a table grows over what is written next to it, as under Excel's default AutoCorrect options. */
  autoExpand = true;
  /** A range of more cells than this reads as null. */
  readLimit = 5_000_000;
  /** With any other than a comma, a list of addresses that commas separate is refused, as on the desktop. */
  listSeparator = ",";
  /** These two change how a defined name's formula is spelt. `names` itself is always in English and A1. */
  r1c1 = false;
  german = false;
  /** Subscribing to selections clears Undo, and so does moving, hiding or deleting a sheet. */
  canUndo = true;
  /** As reported on Windows, conditional formats cannot be listed or deleted where two meet a range, or after an Undo. */
  hasFragileRules = false;
  hasUndone = false;
  /** Members that fail on every call, named as in `WorksheetFreezePanes.freezeRows`. */
  refusedMembers = new Set<string>();
  /** Every member that a batch has used, named in the same way. */
  usedMembers = new Set<string>();
  activeSheet?: Sheet;
  selection?: string;
  /** Files passed to `Excel.createWorkbook`. */
  created: Uint8Array[] = [];
  /** Events not yet sent to the add-in. */
  events: WorkbookEvent[] = [];
  private sheetsMade = 0;

  /** Gives a function that puts the sheets and names back as they are now. */
  checkpoint() {
    const saved = structuredClone({ sheets: this.sheets, names: this.names });
    return () => {
      const { sheets, names } = structuredClone(saved);
      this.sheets = sheets.map((sheet) => Object.assign(new Sheet(sheet.id, sheet.name), sheet));
      [this.names, this.activeSheet] = [names, this.sheets[0]];
    };
  }

  find(key: string) {
    return this.sheets.find((sheet) => sheet.id === key || sameName(sheet.name, key));
  }

  addSheet(name: string) {
    if (!name || name.length > 31 || /[\\/?*[\]:]|^'|'$/.test(name)) throw new ExcelError("InvalidArgument");
    if (this.find(name)) throw new ExcelError("ItemAlreadyExists");
    const sheet = new Sheet(`{00000000-0001-0000-0000-${String(++this.sheetsMade).padStart(12, "0")}}`, name);
    this.sheets.push(sheet);
    this.activeSheet ??= sheet;
    return sheet;
  }

  /** Whatever pointed at the sheet points at `#REF!` afterwards. */
  deleteSheet(sheet: Sheet) {
    const rest = this.sheets.filter((other) => other !== sheet);
    const visible = rest.find((other) => other.visibility === "Visible");
    if (!visible || sheet.visibility === "VeryHidden") throw new ExcelError("InvalidOperation");
    this.sheets = rest;
    if (this.activeSheet === sheet) this.activeSheet = visible;
    const broken = (formula: string) =>
      formula.replaceAll(sheetPrefix(sheet.name), "#REF!").replaceAll(`'${sheet.name}'!`, "#REF!");
    for (const name of this.names) name.formula = broken(name.formula);
    for (const cell of rest.flatMap((other) => other.cells.flat())) {
      if (!cell.formula || broken(cell.formula) === cell.formula) continue;
      cell.formula = broken(cell.formula);
      delete cell.value;
    }
    this.events.push({ type: "deleted", sheet });
  }

  /** Inserts (1) or deletes (-1) the cells of one column between two rows, and moves what lies to their right. */
  shift(sheet: Sheet, top: number, bottom: number, column: number, by: 1 | -1, own?: Table) {
    sheet.assertWritable();
    const moving = { top, left: column, bottom, right: LAST_COLUMN };
    if (sheet.merged.some((box) => overlaps(box, moving))) throw new ExcelError("MergedRangeConflict");
    if (sheet.tables.some((table) => table !== own && overlaps(table.box, moving))) {
      throw new ExcelError("InsertDeleteConflict");
    }
    if (sheet.autoFilter?.hasCriteria && overlaps(sheet.autoFilter.box, moving)) {
      throw new ExcelError("FilteredRangeConflict");
    }
    for (const cells of sheet.cells.slice(top, bottom + 1)) {
      if (by === 1 && cells?.length > column) cells.splice(column, 0, {});
      if (by === -1) cells?.splice(column, 1);
    }
    sheet.conditionalFormats = sheet.conditionalFormats.flatMap((format) => {
      const { box } = format;
      if (box.top < top || box.bottom > bottom || box.left < column) return format;
      if (by === -1 && box.right === column) return [];
      return { ...format, box: { ...box, left: Math.max(column, box.left + by), right: box.right + by } };
    });
    for (const name of this.names) {
      const { box, sheet: owner } = splitReference(name.formula) ?? {};
      if (!box || owner !== sheet.name || box.top < top || box.bottom > bottom || box.left < column) continue;
      name.formula =
        by === -1 && box.left === column
          ? `=${sheetPrefix(sheet.name)}#REF!`
          : reference(sheet.name, { ...box, left: box.left + by, right: box.right + by });
    }
  }

  assertStructureOpen() {
    if (this.structureProtected) throw new ExcelError("AccessDenied", "The workbook's structure is protected.");
  }

  assertFocused(code = "GeneralException") {
    if (this.unfocused) throw new ExcelError(code);
  }
}
