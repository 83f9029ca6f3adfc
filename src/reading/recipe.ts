import * as v from "valibot";
import { AnswersSchema } from "./answers";
import { DATE_ORDERS, ROLES } from "./roles";

/** A day that rows can run on. `name` is as the user sees it, and as `--day` takes it. */
const DaySchema = v.object({
  name: v.string(),
  date: v.optional(v.number()),
  /** 1 is Monday. */
  weekday: v.optional(v.number()),
  /** A day that has no place in the calendar, such as `Peak day` or `17`. */
  label: v.optional(v.string()),
});

/** Where the rows say when they run. Periods need no entry, since their columns have roles of their own. */
const CalendarSourcesSchema = v.object({
  order: v.picklist(DATE_ORDERS),
  /** The role of the column with the dates, or `times` if each date stands with its time. */
  dates: v.optional(v.picklist(["times", "date", "day", "dayOfMonth"])),
  /** Those dates are labels, and are taken as they stand. */
  areLabels: v.optional(v.boolean()),
  weekdays: v.optional(v.picklist(["date", "day", "weekColumns"])),
});

/** How one table is read. It leaves nothing to guess, and outlives a sort and an inserted column. */
const RecipeSchema = v.object({
  /** The answers that it was made from. The next recipe starts from them. */
  answers: AnswersSchema,
  /** Where the table stood. It is found again by `headers`, the texts of the user's header cells from left to right. */
  sheet: v.string(),
  headerRow: v.number(),
  left: v.number(),
  headers: v.array(v.string()),
  /** The text of the header of another table below, at which this one ends. */
  endsAt: v.optional(v.string()),
  /** A `grid` has ids under its windows, and a `matrix` has counts by carrier and window. */
  shape: v.picklist(["list", "totals", "grid", "matrix"]),
  /** The name of each role's column: its header or, if that is blank or repeated, its letters. */
  columns: v.record(v.picklist(ROLES), v.optional(v.string())),
  /** Columns that each mark the rows that run on one day of the week. */
  weekColumns: v.array(v.object({ name: v.string(), day: v.number() })),
  /** Rows that are no slots, by their text. Of several with that text, `keeps` count all the same. */
  leftOut: v.array(v.object({ text: v.string(), reason: v.string(), keeps: v.number() })),
  /** In a matrix with its carriers across: the headers of the columns that sum up the others. */
  summaryColumns: v.optional(v.array(v.string())),
  airport: v.optional(v.string()),
  calendar: CalendarSourcesSchema,
  day: v.optional(DaySchema),
});

export type Recipe = v.InferOutput<typeof RecipeSchema>;
export type Day = v.InferOutput<typeof DaySchema>;
export type CalendarSources = v.InferOutput<typeof CalendarSourcesSchema>;

/** A recipe, or as much of one as is known. An older format stored only the answers. */
export const KnownRecipeSchema = v.required(v.partial(RecipeSchema), ["answers"]);
export type KnownRecipe = v.InferOutput<typeof KnownRecipeSchema>;

export function isComplete(recipe: KnownRecipe): recipe is Recipe {
  return recipe.shape !== undefined;
}

/** The parts of a recipe for a table in which every row counts. */
export function everyRow(): Pick<Recipe, "weekColumns" | "leftOut" | "calendar"> {
  return { weekColumns: [], leftOut: [], calendar: { order: "mdy" } };
}
