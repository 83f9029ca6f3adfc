import { sameName } from "../cells";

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
