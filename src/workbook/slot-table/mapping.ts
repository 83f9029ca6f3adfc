import * as v from "valibot";
import { sameName } from "../cells";

/** What a column of the user's table can hold, each with the words that messages use for it. */
export const ROLE_NOUNS = {
  id: "slot id",
  carrier: "carrier",
  time: "time",
  pick: "pick",
  value: "value",
  direction: "arrival or departure",
  unused: "unused flag",
  status: "status",
  day: "day",
  count: "number of slots",
};

export type Role = keyof typeof ROLE_NOUNS;
export const ROLES = Object.keys(ROLE_NOUNS) as Role[];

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
