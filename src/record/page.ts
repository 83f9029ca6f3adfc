import * as v from "valibot";
import { ScenarioSchema } from "./scenario";

/** The pages of forecasts that can be told to be out of date, and written again. `odds` stands for both sheets of odds. */
export const PAGE_ROLES = ["brief", "odds", "comparison"] as const;

/** A slot that must not be advised as a pick. It has `traits` if its id was not yet written beside it. */
export const KeptSlotSchema = v.object({ id: v.string(), traits: v.optional(v.string()) });

/** What the user asked a view of forecasts for. Each view reads the fields that it needs. */
const ForecastOrderSchema = v.object({
  /** As the user wrote it, such as `10,000`. */
  runs: v.optional(v.string()),
  carrier: v.optional(v.string()),
  /** The chosen case, unless that is the real list. */
  scenario: v.optional(ScenarioSchema),
  /** The cases that stand beside it. */
  whatIfs: v.optional(v.array(ScenarioSchema)),
  mustKeep: v.optional(v.array(KeptSlotSchema)),
});

/** For each page that was written, its order and a digest of all that its figures rest on. */
export const PagesSchema = v.record(
  v.picklist(PAGE_ROLES),
  v.object({ order: ForecastOrderSchema, digest: v.string() }),
);

export type PageRole = (typeof PAGE_ROLES)[number];
export type KeptSlot = v.InferOutput<typeof KeptSlotSchema>;
export type ForecastOrder = v.InferOutput<typeof ForecastOrderSchema>;

/** A Write puts this before the title of a page that is out of date. */
export const OUT_OF_DATE_MARK = "OUT OF DATE: ";
