import * as v from "valibot";
import { AnswersSchema } from "./answers";
import { ROLES } from "./roles";

/** Where a table is and what its columns mean, as the user has seen it. It outlives a sort and an inserted column. */
const MappingSchema = v.object({
  /** The user's answers, with the table's place among them. They hold the day, the airport and which rows count. */
  answers: AnswersSchema,
  /** The texts of the user's header cells, by which the table is found again and a new column is told. */
  headers: v.array(v.string()),
  hasTwoHeaderRows: v.optional(v.boolean()),
  /** The name of each role's column: its header or, if that is blank or repeated, its letters. A grid has none. */
  columns: v.record(v.picklist(ROLES), v.optional(v.string())),
  /** Columns that each mark the rows that run on one day of the week. */
  weekColumns: v.array(v.object({ name: v.string(), day: v.number() })),
  /** A migration made it, to give the slots of an old draw. It may be a misreading, so no new draw uses it. */
  isMigrated: v.optional(v.boolean()),
  /** The keys of the rows which that draw left out, for reasons that no check gives. A key stands once for each row. */
  excludedRows: v.optional(v.array(v.string())),
});

export type Mapping = v.InferOutput<typeof MappingSchema>;

/** A mapping, or only the answers to make one from. */
export const KnownMappingSchema = v.required(v.partial(MappingSchema), ["answers"]);
export type KnownMapping = v.InferOutput<typeof KnownMappingSchema>;
