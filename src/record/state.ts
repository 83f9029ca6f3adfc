import * as v from "valibot";
import { ASSUMPTION_NAMES } from "../settings/assumptions";
import { SETTING_NAMES } from "../settings/settings-text";
import { MappingSchema } from "../reading/mapping";
import { ScenarioSchema } from "./scenario";

// What a workbook remembers between sittings. The types come from the schema, which checks whatever is read back.

const PickSetSchema = v.array(v.tuple([v.string(), v.union([v.number(), v.literal("x")])]));

const texts = v.array(v.string());
const SettingsSchema = v.record(v.picklist(SETTING_NAMES), v.optional(v.string()));

const AssumptionsSchema = v.optional(v.record(v.picklist(ASSUMPTION_NAMES), v.string()), {});

/**
 * Where a carrier's marked picks came from: its own form, the organiser's column, or our proposal of its cheapest.
 * An "unchecked form" was imported by a release that kept no copy to hold the picks against.
 */
const PICK_SOURCES = ["form", "unchecked form", "column", "proposal"] as const;

/** How many of the picks that count for a carrier were marked, by which source, and how many are assumed. */
const PickOriginSchema = v.object({
  carrier: v.string(),
  source: v.optional(v.picklist(PICK_SOURCES)),
  marked: v.number(),
  assumed: v.number(),
});

export const STAGES = ["start", "fixed", "collecting", "closed", "drawn"] as const;

/** How far Step 2 with real carriers has come. */
const ChecklistSchema = v.object({
  stage: v.picklist(STAGES),
  /** The settings that are fixed so far. The seeds and the settings on missing picks join them at their stages. */
  settings: SettingsSchema,
  slotsFingerprint: v.optional(v.string()),
  picksFingerprint: v.optional(v.string()),
  /** The slots that Step 1 took. */
  step1: v.array(v.object({ id: v.string(), carrier: v.string(), window: v.string() })),
  /** The carriers whose forms were imported. */
  answered: texts,
  /** Set when the picks are closed. */
  pickOrigins: v.optional(v.array(PickOriginSchema)),
  log: v.array(v.object({ time: v.string(), text: v.string() })),
});

/** What we wrote beside one slot: its row, id and carrier, a hash of the user's cells in that row, and a value for each of our columns. */
const WrittenRowSchema = v.tuple([
  v.number(),
  v.string(),
  v.string(),
  v.string(),
  v.record(v.string(), v.union([v.string(), v.number()])),
]);

export const StateSchema = v.object({
  /** The user's answers on how to read the slots. */
  mapping: MappingSchema,
  /** How to read the table that our list sheet was made from, and a digest of that sheet as it was made. */
  source: v.optional(v.object({ mapping: MappingSchema, digest: v.string() })),
  /** What the results in the workbook were made with, and the format that wrote them. It changes only with them. */
  lastRun: v.optional(
    v.object({
      format: v.number(),
      settings: SettingsSchema,
      mapping: MappingSchema,
      assumptions: AssumptionsSchema,
      pickOrigins: v.optional(v.array(PickOriginSchema)),
    }),
  ),
  /** Settings that were changed after the last run, and saved along with a scenario, picks or the checklist. */
  savedSettings: v.optional(SettingsSchema),
  assumptions: AssumptionsSchema,
  scenarios: v.array(ScenarioSchema),
  checklist: v.optional(ChecklistSchema),
  /** The picks that we put into our own column, and where each carrier's came from. */
  recordedPicks: v.optional(
    v.array(v.object({ carrier: v.string(), source: v.picklist(PICK_SOURCES), picks: v.optional(PickSetSchema) })),
  ),
  /** What we wrote into our columns. No other cell there is ours. It is absent until this format writes a column. */
  writtenRows: v.optional(v.array(WrittenRowSchema)),
  /** For each of our sheets, by its role, a digest of what we wrote on it. */
  writtenSheets: v.optional(v.record(v.string(), v.string())),
});

export type State = v.InferOutput<typeof StateSchema>;
export type WrittenRow = v.InferOutput<typeof WrittenRowSchema>;
export type PickOrigin = v.InferOutput<typeof PickOriginSchema>;
export type Checklist = v.InferOutput<typeof ChecklistSchema>;
