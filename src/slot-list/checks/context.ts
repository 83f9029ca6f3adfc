import type { Settings } from "../../settings/settings";
import { meaningOfColumn } from "../column-meanings";
import { nameOfColumn } from "../column-names";
import { knownLayoutOf, roleOf, squashed, wordsOf } from "../header-meanings";
import type { TableSlots } from "../read/list";
import type { OpenTable } from "../read/table";
import { headerAt, type BodyRow, type Columns, type ColumnUse } from "../reading";
import { DAY_ROLES, NO_COLUMN, type Role } from "../roles";
import type { Doubt } from "./doubt";

/** A column that has no role, and that chooses no rows. */
export interface SpareColumn {
  column: number;
  name: string;
  /** Its header's words, and the role that they would usually give it. */
  words: string;
  role?: Role;
  /** The user has said that it is not to have that role. */
  isDeclined: boolean;
}

/** All that a check may look at. `list` and `rows` are what counts after the checks before it. */
export interface CheckContext {
  table: OpenTable;
  list: TableSlots;
  rows: BodyRow[];
  spareColumns: SpareColumn[];
  settings: Settings;
}

/** A check need only notice a doubt, since the user settles it. No check looks at what another has found. */
export type Check = (context: CheckContext) => Doubt | Doubt[];

/** The columns that a known layout calls harmless are left aside. */
export function spareColumnsOf({ layout, answers, userColumns }: OpenTable, uses: ColumnUse[]): SpareColumn[] {
  const headers = layout.sheet.rows[layout.headerRow];
  const harmless = knownLayoutOf(userColumns.map((column) => headers[column]))?.harmless;
  const used = new Set(uses.flatMap(({ column, use }) => (use ? column : [])));
  const isSpare = (column: number): boolean => !used.has(column) && !harmless?.test(squashed(headerAt(layout, column)));
  return (uses.length > 0 ? userColumns : []).filter(isSpare).map((column) => {
    const role = roleOf(headers[column])?.role;
    const declinable = role && DAY_ROLES.includes(role) ? [role, "day" as const] : role ? [role] : [];
    const isDeclined = declinable.some((name) => answers.columns?.[name] === NO_COLUMN);
    return { column, name: nameOfColumn(layout, column), words: wordsOf(headerAt(layout, column)), role, isDeclined };
  });
}

/** The columns that give a row's route, whether or not its slots are read by them. */
export function routeColumnsOf({
  table,
  spareColumns,
}: CheckContext): Pick<Columns, "origin" | "destination" | "route"> {
  const { layout, columns } = table;
  const columnFor = (role: Role): number | undefined =>
    columns[role] ??
    spareColumns.find(({ column }) => meaningOfColumn(layout.sheet, layout.headerRow, column)?.role === role)?.column;
  return { origin: columnFor("origin"), destination: columnFor("destination"), route: columnFor("route") };
}
