import { groupBy, mapValues } from "../../common";
import { ownColumnsOn, type OwnColumn } from "../../markers/our-columns";
import type { Workbook } from "../../spreadsheet/cells";
import type { Answers } from "../answers";
import { textOf } from "../cells/values";
import { columnNamed, columnsOf } from "../column-names";
import type { Mapping } from "../mapping";
import type { Notice } from "../questions";
import type { BodyRow, CalendarSources, Columns, Day, Layout } from "../reading";
import { DAY_ROLES, TIME_ROLES, type Role } from "../roles";
import { Faults } from "./faults";
import { LeftOut } from "./left-out";

/** A table and its mapping, with all that is gathered while its rows are read. */
export interface OpenTable {
  layout: Layout;
  mapping: Mapping;
  answers: Answers;
  columns: Columns;
  weekColumns: { column: number; day: number }[];
  /** Our columns beside this table, and the user's. */
  ours: OwnColumn[];
  userColumns: number[];
  /** The airport and the day whose rows count, once they are settled. */
  scope: { airport?: string; day?: Day; calendar: CalendarSources };
  /** The last rows that were left out as a footer though they could be slots, and those that count though they are odd. */
  foot: { leftOut: BodyRow[]; odd: BodyRow[] };
  faults: Faults;
  leftOut: LeftOut;
  notices: Notice[];
}

/** Every column that the mapping names must be in the table. */
export function openTable(workbook: Workbook, layout: Layout, mapping: Mapping, notices: Notice[] = []): OpenTable {
  const ours = ownColumnsOn(workbook, layout.sheet).filter(({ headerRow }) => headerRow === layout.headerRow);
  const userColumns = userColumnsOf(workbook, layout);
  const columns: Columns = mapValues(mapping.columns, (name) => columnNamed(layout, name!, userColumns));
  return {
    layout,
    mapping,
    answers: mapping.answers,
    columns: { ...columns, recordedPick: ours.find(({ role }) => role === "pick")?.column },
    weekColumns: mapping.weekColumns.map(({ name, day }) => ({ column: columnNamed(layout, name)!, day })),
    ours,
    userColumns,
    scope: { calendar: { order: "mdy" } },
    foot: { leftOut: [], odd: [] },
    faults: new Faults(layout),
    leftOut: new LeftOut(layout),
    notices,
  };
}

export function userColumnsOf(workbook: Workbook, layout: Layout): number[] {
  const ours = new Set(ownColumnsOn(workbook, layout.sheet).map(({ column }) => column));
  return columnsOf(layout).flatMap(({ column }) => (ours.has(column) ? [] : column));
}

const IDENTIFYING_ROLES: Role[] = ["carrier", ...TIME_ROLES, "flight", "direction", "origin", "destination", "route"];

/** What a row is known by wherever a sort puts it: its id, or else the cells that say which slot it is. Never its notes. */
export function rowKey({ columns, userColumns }: OpenTable, { at }: BodyRow): string {
  const identifying = [...IDENTIFYING_ROLES, ...DAY_ROLES].flatMap((role) => columns[role] ?? []);
  const keyColumns = columns.id !== undefined ? [columns.id] : identifying.length > 0 ? identifying : userColumns;
  return keyColumns.map((column) => textOf(at(column))).join("|");
}

/** The rows that a migrated mapping leaves out. Of rows with the same key, those with no cell of ours go first. */
export function excludedAmong(table: OpenTable, rows: BodyRow[]): BodyRow[] {
  const { excludedRows = [] } = table.mapping;
  if (excludedRows.length === 0) return [];
  const ordered = rows.toSorted((one, other) => Number(hasOurCells(table, other)) - Number(hasOurCells(table, one)));
  const byKey = groupBy(ordered, (row) => rowKey(table, row));
  return excludedRows.flatMap((key) => byKey.get(key)?.pop() ?? []);
}

export function hasOurCells({ ours }: OpenTable, { at }: BodyRow): boolean {
  return ours.some(({ column }) => at(column));
}
