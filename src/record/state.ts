import * as v from "valibot";
import type { Input } from "../analysis/input";
import { SHEET_ROLES } from "../markers/our-sheets";
import { DOUBT_CODES } from "../slot-list/doubt-kinds";
import { ListSourceSchema } from "../slot-list/list-sheet";
import { KnownMappingSchema } from "../slot-list/mapping";
import { ASSUMPTION_NAMES } from "../settings/assumptions";
import { SETTING_NAMES } from "../settings/settings-text";
import { KeptSlotSchema, PagesSchema } from "./page";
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

const StandingSchema = v.nullable(v.object({ carrier: v.nullable(v.string()), window: v.string() }));

const RecordingSchema = v.object({
  on: v.string(),
  changes: v.array(v.object({ id: v.string(), before: StandingSchema, after: StandingSchema })),
});

/** What every printed page says that it is about. */
const SubjectSchema = v.object({
  /** As the user typed it. */
  title: v.optional(v.string()),
  airport: v.optional(v.string()),
  day: v.optional(v.string()),
  isSynthetic: v.optional(v.boolean()),
  isHypothetical: v.optional(v.boolean()),
  /** What made a hypothetical list of the real one, in sentences. */
  changes: v.optional(v.array(v.string())),
});

/** A draw, but for its slots, which stand on a hidden sheet. Later changes to the list are added, and alter nothing else. */
const RecordSchema = v.object({
  /** The format that wrote its sheets. */
  format: v.number(),
  settings: SettingsSchema,
  /** How the list is read, to hold it against this record. */
  mapping: KnownMappingSchema,
  assumptions: AssumptionsSchema,
  currency: v.optional(v.string()),
  pickOrigins: v.optional(v.array(PickOriginSchema)),
  subject: v.optional(SubjectSchema, {}),
  writtenOn: v.optional(v.string()),
  /** The effective dates that this draw had before its present one. Statements that were sent may still have them. */
  formerEffectiveDates: v.optional(texts),
  /** What was read, in sentences, and what the user was told of it. These quote the user's own columns. */
  howRead: v.optional(texts, []),
  notices: v.optional(v.array(v.object({ code: v.string(), message: v.string() })), []),
  accepted: v.optional(v.array(v.picklist(DOUBT_CODES)), []),
  /** The sheets that its summary lists, each by its role and its name. */
  contents: v.optional(v.array(v.tuple([v.picklist(SHEET_ROLES), v.string()])), []),
  /** A draw that has any is kept. */
  recordings: v.optional(v.array(RecordingSchema), []),
});

const TextChangeSchema = v.object({ name: v.string(), before: v.string(), after: v.string() });

/** What a recording replaced besides the holdings. It quotes the user's columns, so it is no part of the shared record. */
const RecordingUndoSchema = v.object({
  /** The recording's place among the record's, from 0. */
  recording: v.number(),
  /** The record's mapping and the state's, each if the recording changed it. */
  mappingOfDraw: v.optional(KnownMappingSchema),
  mapping: v.optional(KnownMappingSchema),
  /** The changes to the draw's effective date and title, and to the choices that are saved for the next draw. */
  ofDraw: v.array(TextChangeSchema),
  ofChoices: v.array(TextChangeSchema),
});

/** What is known, beyond its cells, of a list that the add-in made: a sample or a hypothetical list. */
const AddedListSchema = v.object({
  /** If `sheet` is absent, this applies to the whole workbook. */
  sheet: v.optional(v.string()),
  subject: SubjectSchema,
  /** Some of a sample's rows, by which it is told from a list that is pasted over it. */
  rows: v.optional(texts, []),
  /** The settings that came with a sample, and that the user has not changed. */
  settings: v.optional(SettingsSchema, {}),
});

export const StateSchema = v.object({
  /** How the slots were last read. */
  mapping: KnownMappingSchema,
  source: v.optional(ListSourceSchema),
  /** How far the ids that stand in the workbook have been made. */
  numbering: v.optional(
    v.object({ day: v.optional(v.string()), airport: v.optional(v.string()), last: v.record(v.string(), v.number()) }),
  ),
  record: v.optional(RecordSchema),
  undo: v.optional(v.array(RecordingUndoSchema)),
  /** Settings that were changed after the last run, and saved along with a scenario, picks or the checklist. */
  savedSettings: v.optional(SettingsSchema),
  assumptions: AssumptionsSchema,
  /** The title that the user has typed. */
  title: v.optional(v.string()),
  added: v.optional(v.array(AddedListSchema)),
  scenarios: v.array(ScenarioSchema),
  checklist: v.optional(ChecklistSchema),
  /** The picks that we put into our own column, and where each carrier's came from. */
  recordedPicks: v.optional(
    v.array(v.object({ carrier: v.string(), source: v.picklist(PICK_SOURCES), picks: v.optional(PickSetSchema) })),
  ),
  /** For each sheet of ours that the record does not give, by its role, a digest of what we wrote on it. */
  writtenSheets: v.optional(v.record(v.string(), v.string())),
  pages: v.optional(PagesSchema),
  /** The slots that the user has unticked, so that they are never advised as picks. */
  mustKeep: v.optional(v.array(KeptSlotSchema)),
});

export const NEW_STATE: State = { mapping: { answers: {} }, assumptions: {}, scenarios: [] };

export type Subject = v.InferOutput<typeof SubjectSchema>;
export type AddedList = v.InferOutput<typeof AddedListSchema>;
export type TextChange = v.InferOutput<typeof TextChangeSchema>;
export type RecordingUndo = v.InferOutput<typeof RecordingUndoSchema>;
export type StoredRecord = v.InferOutput<typeof RecordSchema>;

/** The record of a draw, with the slots as they were read. Every result is built from it. */
export type RunRecord = StoredRecord & Input;

export type State = v.InferOutput<typeof StateSchema>;
export type PickOrigin = v.InferOutput<typeof PickOriginSchema>;
export type Checklist = v.InferOutput<typeof ChecklistSchema>;
