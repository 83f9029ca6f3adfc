// A file cannot calculate. This finds the formulas whose saved results an edit or a write has put out of date.
import { fromTo, type Area, type CellRef } from "../common";
import { caseless, sameName, valueAt, type Sheet, type Workbook } from "./cells";
import { formulaCells, referencesOf, sheetsSpanned, type Reference } from "./formulas";

/** A cell that has changed. One with no column stands for a row that was deleted there. */
export type ChangedCell = Omit<CellRef, "column"> & { column?: number };

type SheetArea = Area & { sheet: string };

const ADDRESS = /(?<![\w.])([A-Z]{1,3}\$?)(\d+)(?![\w.!(]|:\w+!)/g;
/** A row that no list reaches, which stands for a formula's own row. */
const OWN_ROW = 1_048_574;

const WHOLE_SHEET: Area = { top: 0, left: 0, bottom: Infinity, right: Infinity };

/**
 * The cells whose saved results these changes put out of date, directly or through other formulas. The formulas that
 * are `settled` are known to have the right result.
 */
export function outdatedBy(
  workbook: Workbook,
  changed: ChangedCell[],
  isSettled: (cell: CellRef) => boolean = () => false,
): CellRef[] {
  if (changed.length === 0) return [];
  const changes = new ChangedCells(changed);
  const inputs = new InputFinder(workbook);
  let waiting = workbook.sheets.flatMap((sheet) =>
    formulaCells(sheet)
      .filter((cell) => !isSettled(cell))
      .map((cell) => ({ sheet, cell, areas: inputs.of(cell.formula, sheet, cell.row) })),
  );
  const outdated: CellRef[] = [];
  // The passes go forwards and backwards in turn, so that a long chain of formulas in either direction takes few.
  for (let found = -1; found < outdated.length; waiting.reverse()) {
    found = outdated.length;
    waiting = waiting.filter(({ sheet, cell, areas }) => {
      if (!areas.some((area) => changes.touch(area))) return true;
      for (const result of resultCells(sheet, cell)) {
        outdated.push(result);
        changes.add(result);
      }
      return false;
    });
  }
  return outdated;
}

/** The cells that hold a formula's result: its own or, for an array formula, all of its area. */
export function resultCells({ name: sheet, arrayFormulas }: Sheet, { row, column }: CellRef): CellRef[] {
  const area = arrayFormulas?.find(({ top, left }) => top === row && left === column);
  if (!area) return [{ sheet, row, column }];
  return fromTo(area.top, area.bottom).flatMap((row) =>
    fromTo(area.left, area.right).map((column) => ({ sheet, row, column })),
  );
}

class ChangedCells {
  /** The changed rows of each column of each sheet. */
  private readonly rowsIn = new Map<string, Map<number | undefined, Set<number>>>();

  constructor(cells: ChangedCell[]) {
    for (const cell of cells) this.add(cell);
  }

  add({ sheet, row, column }: ChangedCell): void {
    const columns = this.rowsIn.get(caseless(sheet)) ?? new Map<number | undefined, Set<number>>();
    this.rowsIn.set(caseless(sheet), columns.set(column, (columns.get(column) ?? new Set()).add(row)));
  }

  /** A deleted row changes only the ranges that ran across it. */
  touch({ sheet, top, bottom, left, right }: SheetArea): boolean {
    for (const [column, rows] of this.rowsIn.get(caseless(sheet)) ?? []) {
      const isWithin = column === undefined ? top < bottom : left <= column && column <= right;
      if (isWithin && hasRowBetween(rows, top, column === undefined ? bottom + 1 : bottom)) return true;
    }
    return false;
  }
}

/** Walks through the range or through the set, whichever is smaller. */
function hasRowBetween(rows: Set<number>, top: number, bottom: number): boolean {
  if (bottom - top < rows.size) {
    for (let row = top; row <= bottom; row++) if (rows.has(row)) return true;
  } else {
    for (const row of rows) if (top <= row && row <= bottom) return true;
  }
  return false;
}

/** Finds the cells that a formula refers to: by address, by a defined name, or through a table. */
class InputFinder {
  private readonly order: string[];
  private readonly references = new Map<string, Reference[]>();

  constructor(private readonly workbook: Workbook) {
    this.order = workbook.sheets.map(({ name }) => name);
  }

  /** `followed` has the defined names that led to this formula, since a name may refer to itself. */
  of(formula: string, home: Sheet, row: number, followed: string[] = []): SheetArea[] {
    const areas = this.referencesInRow(formula, row).flatMap((reference) => {
      const { area, sheets } = reference;
      if (!area) return [...this.ofName(reference, home, row, followed), ...this.ofTable(reference, home, row)];
      return (sheets.length > 0 ? sheetsSpanned(reference, this.order) : [home.name]).map((sheet) => ({
        ...area,
        sheet,
      }));
    });
    // Only a calculation could tell which cells these two functions reach.
    if (/\bINDIRECT\(/i.test(formula)) return this.order.map((sheet) => ({ ...WHOLE_SHEET, sheet }));
    return /\bOFFSET\(/i.test(formula) ? areas.map(({ sheet }) => ({ ...WHOLE_SHEET, sheet })) : areas;
  }

  /** The formulas of a column mostly differ only in the number of their own row, and are then parsed only once. */
  private referencesInRow(formula: string, row: number): Reference[] {
    // What looks like an address may be part of a sheet's name in quotes, or of a column's in brackets.
    const pattern = /['[]/.test(formula)
      ? formula
      : formula.replace(ADDRESS, (address, column, number) =>
          Number(number) === row + 1 ? column + (OWN_ROW + 1) : address,
        );
    if (!this.references.has(pattern)) this.references.set(pattern, referencesOf(pattern));
    return this.references.get(pattern)!.map((reference) => {
      const { area } = reference;
      if (!area || (area.top !== OWN_ROW && area.bottom !== OWN_ROW)) return reference;
      const rows = [area.top, area.bottom].map((edge) => (edge === OWN_ROW ? row : edge));
      return { ...reference, area: { ...area, top: Math.min(...rows), bottom: Math.max(...rows) } };
    });
  }

  private ofName({ name, sheets }: Reference, home: Sheet, row: number, followed: string[]): SheetArea[] {
    if (!name || followed.includes(caseless(name))) return [];
    const scope = this.workbook.sheets.find((sheet) => sameName(sheet.name, sheets[0])) ?? home;
    const defined = [...(scope.localNames ?? []), ...this.workbook.names].find((other) => sameName(other.name, name));
    return defined ? this.of(defined.formula, home, row, [...followed, caseless(name)]) : [];
  }

  /** Within a table, a formula may leave out the table's name. */
  private ofTable({ name, columns, text }: Reference, home: Sheet, row: number): SheetArea[] {
    return (name ? this.workbook.sheets : [home]).flatMap((sheet) =>
      sheet.tables
        .filter((table) => (name ? sameName(table.name, name) : table.area.top <= row && row <= table.area.bottom))
        .map(({ area }) => {
          const places = fromTo(area.left, area.right).filter((place) =>
            columns.some((column) => sameName(column, `${valueAt(sheet, area.top, place)}`)),
          );
          const { top, bottom } = /@|#This Row/i.test(text) ? { top: row, bottom: row } : area;
          return { sheet: sheet.name, top, bottom, left: places[0] ?? area.left, right: places.at(-1) ?? area.right };
        }),
    );
  }
}
