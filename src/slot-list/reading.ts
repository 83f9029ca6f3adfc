import type { Input } from "../analysis/input";
import type { ValuedSlot } from "../analysis/money";
import { problemAt, sortedUnique, type CellRef, type Problem, type ProblemCode } from "../common";
import type { Holding } from "../engine/section1-counts";
import type { Slot } from "../engine/slot";
import type { Cell, Sheet, Table } from "../spreadsheet/cells";
import type { Time } from "./cells/time";
import { textOf, type Direction, type Fault } from "./cells/values";
import { type AnsweredQuestion, type Notice, type Question } from "./questions";
import type { Mapping } from "./mapping";
import { TIME_ROLES, type DateOrder, type Role } from "./roles";

/** Where a table stands. */
export interface Layout {
  sheet: Sheet;
  headerRow: number;
  lastRow: number;
  left: number;
  right: number;
  /** No list or totals stand above it, so the rows above its header are its titles. */
  isFirst?: boolean;
  table?: Table;
}

/** The column that was chosen for each role. `recordedPick` is our own column of imported picks. */
export type Columns = Partial<Record<Role | "recordedPick", number>>;

/** A row under a table's header. */
export interface BodyRow {
  row: number;
  /** In a file that is too large to hold: how many rows this one stands for. */
  weight?: number;
  /** The row's cell in a column, if the table has that column. */
  at(column: number | undefined): Cell | undefined;
}

/** A cell with its place. */
export interface Placed {
  row: number;
  column: number;
  cell: Cell | undefined;
}

/** A row that is, or could be, a slot. */
export interface SlotRow extends BodyRow {
  time: Time | Fault;
  /** The column that `time` is from. */
  timeColumn: number;
  /** The row's time in another column. */
  timeIn(column: number): Time | Fault;
}

/** An arrival or a departure, or a number of them. Most rows stand for one, and a turnaround for two. */
export interface Movement extends Omit<SlotRow, "timeIn"> {
  direction?: Direction;
  /** The column that says how many slots it stands for, if that is not the table's own count column. */
  countColumn?: number;
  /** A date that stands with its time. If `isDated`, that is its very day, whatever the row's date. */
  ownDate?: Cell;
  isDated?: boolean;
  /** It falls this many days after the row's date, as does a flight that lands after midnight. */
  daysLater?: number;
}

/** A day that rows can run on. `name` is as the user sees it, and as `--day` takes it. */
export interface Day {
  name: string;
  date?: number;
  /** 1 is Monday. */
  weekday?: number;
  /** A day that has no place in the calendar, such as `Peak day` or `17`. */
  label?: string;
}

/** Where the rows say when they run. Periods need no entry, since their columns have roles of their own. */
export interface CalendarSources {
  order: DateOrder;
  /** The role of the column with the dates, or `times` if each date stands with its time. */
  dates?: "times" | "date" | "day" | "dayOfMonth";
  /** Those dates are labels, and are taken as they stand. */
  areLabels?: boolean;
  weekdays?: "date" | "day" | "weekColumns";
}

/** Which of a table's rows count, in words. */
export interface Scope {
  airport?: string;
  day?: string;
  only: string[];
}

/** One of the user's columns, and what it is used for. */
export interface ColumnUse {
  column: number;
  /** The name by which the user's answers refer to it: its header or, if that is blank or repeated, its letters. */
  name: string;
  /** Such as `Origin (K)`. */
  label: string;
  role?: Role;
  /** In words. Absent for a column that is not used. */
  use?: string;
}

export interface ListedSlot extends ValuedSlot {
  row: number;
  /** The column that its time is from, in a list. */
  timeColumn?: number;
  /** What our column of recorded picks holds for it, if anything. 0 is no pick. */
  recordedPick?: Slot["pick"] | 0;
}

/** The reading of the sheet on which results stand beside the slots, if there is such a sheet yet. */
export function listWithResults(reading: Reading): Reading | undefined {
  return reading.needsListSheet ? reading.outdatedList : reading;
}

/** The one shape that every kind of table is read into: the input, and where in the workbook it stands. */
export interface Reading extends Input {
  slots: ListedSlot[];
  totals: (Holding & { row: number })[];
  layout: Layout;
  columns: Columns;
  /** What was left out or decided on the way. */
  notices: Notice[];
  scope: Scope;
  mapping: Mapping;
  /** No mapping was stored for this table, so its columns were suggested. */
  isFirstReading: boolean;
  /** Until these are answered, the slots are only what the table gives if every doubt is accepted. */
  questions: Question[];
  answered: AnsweredQuestion[];
  /** The rows that give no slot, in rising order, by the reason for that. */
  leftOut: { reason: string; rows: number[] }[];
  /** Where the slots stand on our list sheet, or are about to: the reading of the table that it is made from. */
  source?: Reading;
  /** Once the user has edited our list sheet: the table that it was made from, which no longer counts, if it can be read. */
  formerSource?: { reading?: Reading };
  /** While our list sheet has yet to follow a change to that table: the reading of the list as it stands. */
  outdatedList?: Reading;
  /** Empty for a grid. */
  uses: ColumnUse[];
  /** The table has no ids. Those of the slots are ours, and belong in a column of ours. */
  madeIds: boolean;
  /** Some of those ids stand in no cell yet. */
  hasUnwrittenIds: boolean;
  /** With made ids: the numbering as it is once these slots have theirs. */
  numbering?: Numbering;
  /** The slots do not stand one to a row, as in a grid, so results need a list sheet of ours to stand beside. */
  needsListSheet: boolean;
}

export function bodyRow({ sheet }: Layout, row: number): BodyRow {
  const cells = sheet.rows[row];
  return { row, at: (column) => (column === undefined ? undefined : cells[column]) };
}

/** The rows that give these slots or totals, each once and in order. */
export function rowsOf(layout: Layout, { slots, totals }: Pick<Reading, "slots" | "totals">): BodyRow[] {
  return sortedUnique([...slots, ...totals].map(({ row }) => row)).map((row) => bodyRow(layout, row));
}

export function timeColumns(columns: Columns): number[] {
  return TIME_ROLES.flatMap((role) => columns[role] ?? []);
}

/** The columns whose sum is a carrier's total. */
export function countColumnsOf({ count, arrivalCount, departureCount }: Columns): number[] {
  return [count, arrivalCount, departureCount].filter((column) => column !== undefined);
}

export function headerAt({ sheet, headerRow }: Layout, column: number): string {
  return textOf(sheet.rows[headerRow]?.[column]);
}

/** A problem with a whole column, which names that column's header cell. */
export function headerProblem(layout: Layout, column: number, code: ProblemCode, text: string): Problem {
  return problemAt(cellOf(layout, layout.headerRow, column), code, text);
}

export function cellOf({ sheet }: Layout, row: number, column: number): CellRef {
  return { sheet: sheet.name, row, column };
}

/** How far the made ids of one day at one airport have come: the last number that each carrier key was given. */
export interface Numbering {
  day?: string;
  airport?: string;
  last: Record<string, number>;
}
