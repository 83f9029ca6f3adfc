import type { Input } from "../../analysis/input";
import type { ValuedSlot } from "../../analysis/money";
import { InputError, problemAt, type CellRef, type Problem } from "../../common";
import type { Holding } from "../../engine/section1-counts";
import type { Cell, Sheet, Table } from "../cells";
import type { Time } from "./cells/time";
import type { Mapping, Role } from "./mapping";
import { textOf, type Fault } from "./values";

/** Where a table stands, and which column holds what. */
export interface Layout {
  sheet: Sheet;
  headerRow: number;
  lastRow: number;
  left: number;
  right: number;
  /** No list or totals stand above it, so the rows above its header are its titles. */
  isFirst?: boolean;
  table?: Table;
  /** For each role the columns that could have it, the likeliest first. */
  roles: Partial<Record<Role, { column: number; rank: number }[]>>;
}

/** The column that was chosen for each role. `recordedPick` is our own column of imported picks. */
export type Columns = Partial<Record<Role | "recordedPick", number>>;

/** A row under a table's header. */
export interface BodyRow {
  row: number;
  /** The row's cell in a column, if the table has that column. */
  at(column: number | undefined): Cell | undefined;
}

/** A row that is, or could be, a slot. */
export interface SlotRow extends BodyRow {
  time: Time | Fault;
}

export interface ListedSlot extends ValuedSlot {
  row: number;
}

/** The one shape that every kind of table is read into: the input, and where in the workbook it stands. */
export interface Reading extends Input {
  slots: ListedSlot[];
  totals: (Holding & { row: number })[];
  layout: Layout;
  columns: Columns;
  /** What was left out or decided on the way. */
  notices: Problem[];
  /** The table has no ids. Those of the slots are ours, and belong in a column of ours. */
  madeIds: boolean;
  /** The slots do not stand one to a row, as in a grid, so results need a list sheet of ours to stand beside. */
  needsListSheet: boolean;
}

export interface Choice {
  label: string;
  mapping: Mapping;
}

/** The workbook can be read in more than one way. Each choice settles it; `flag` does so on the command line. */
export class Question extends InputError {
  constructor(
    problem: Problem,
    readonly flag: string,
    readonly choices: Choice[] = [],
  ) {
    super([problem]);
  }
}

export function headerAt({ sheet, headerRow }: Layout, column: number): string {
  return textOf(sheet.rows[headerRow]?.[column]);
}

/** A problem with a whole column, which names that column's header cell. */
export function headerProblem(layout: Layout, column: number, code: string, text: string): Problem {
  return problemAt(cellOf(layout, layout.headerRow, column), code, text);
}

export function cellOf({ sheet }: Layout, row: number, column: number): CellRef {
  return { sheet: sheet.name, row, column };
}
