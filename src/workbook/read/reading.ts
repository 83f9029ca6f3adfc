import type { ValuedSlot } from "../../analysis/simulate";
import { InputError, type CellRef, type Problem } from "../../engine/problem";
import type { Holding } from "../../engine/section1-counts";
import { describeCell } from "../address";
import { sameName, type Sheet, type Table } from "../cells";

export const ROLES = [
  "id",
  "carrier",
  "time",
  "pick",
  "value",
  "direction",
  "unused",
  "status",
  "day",
  "count",
] as const;

/** What a column of the user's table holds. */
export type Role = (typeof ROLES)[number];

/** In a mapping: the table has no such column. */
export const NO_COLUMN = "none";

/** The user's answers on how to read the workbook. */
export interface Mapping {
  sheet?: string;
  /** A cell of the table's header, such as `B4`. */
  header?: string;
  /** A header's text, a column's letters, or `NO_COLUMN`. */
  columns?: Partial<Record<Role, string>>;
  day?: string;
  /** Carrier codes, for a grid whose ids do not show where the code ends. */
  codes?: string[];
}

export function mergeMappings(first: Mapping, second: Mapping): Mapping {
  const moved = second.sheet !== undefined && !sameName(second.sheet, first.sheet);
  const kept = moved && first.sheet !== undefined ? {} : first;
  return { ...kept, ...second, columns: { ...kept.columns, ...second.columns } };
}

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

export type Columns = Partial<Record<Role | "recordedPick", number>>;

export interface ListedSlot extends ValuedSlot {
  row: number;
}

interface Found {
  layout: Layout;
  columns: Columns;
  /** What was left out or decided on the way. */
  notices: Problem[];
}

export interface SlotList extends Found {
  kind: "list";
  slots: ListedSlot[];
  /** The ids are ours, and belong in a column of ours. */
  madeIds: boolean;
  /** It comes from a grid or from counts, and needs a list sheet before results can be written. */
  derived: boolean;
}

/** Slots per carrier, with no times: enough for Section 1 alone. */
export interface Totals extends Found {
  kind: "totals";
  holdings: (Holding & { row: number })[];
}

export type Reading = SlotList | Totals;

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

export function cellOf({ sheet }: Layout, row: number, column: number): CellRef {
  return { sheet: sheet.name, row, column };
}

export function problemAt(cell: CellRef, code: string, text: string): Problem {
  return { code, cell, message: `${describeCell(cell)}: ${text}` };
}
