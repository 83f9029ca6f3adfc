import * as v from "valibot";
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

/** The user's answers on how to read the workbook. The workbook stores them, so they have a schema. */
export const MappingSchema = v.object({
  /** The sheet that holds the slots. */
  sheet: v.optional(v.string()),
  /** A cell of the table's header, such as `B4`. */
  header: v.optional(v.string()),
  /** For each role that the user has settled: a header's text, a column's letters, or `NO_COLUMN`. */
  columns: v.optional(v.record(v.picklist(ROLES), v.optional(v.string()))),
  /** The day whose rows count, where the table holds several. */
  day: v.optional(v.string()),
  /** Carrier codes, for a grid whose ids do not show where the code ends. */
  codes: v.optional(v.array(v.string())),
});

export type Mapping = v.InferOutput<typeof MappingSchema>;

/** The second mapping's answers on top of the first's. Answers about one sheet do not carry over to another. */
export function mergeMappings(first: Mapping, second: Mapping): Mapping {
  const moved = second.sheet !== undefined && !sameName(second.sheet, first.sheet);
  const kept = moved && first.sheet !== undefined ? {} : first;
  return { ...kept, ...second, columns: { ...kept.columns, ...second.columns } };
}
