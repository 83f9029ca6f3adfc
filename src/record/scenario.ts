import * as v from "valibot";
import { SETTING_NAMES } from "../settings/settings-text";

// Figures are kept as they were typed, so that one which cannot be used can still be shown, named and undone.

const ChangeSchema = v.variant("kind", [
  /** A setting that holds for all carriers, such as the percent. A blank one has its default. */
  v.object({ kind: v.literal("setting"), name: v.picklist(SETTING_NAMES), value: v.string() }),
  /** A carrier's slots held. `from` is where any more than it has come from. Without it, that is assumed. */
  v.object({ kind: v.literal("held"), carrier: v.string(), value: v.string(), from: v.optional(v.string()) }),
  v.object({ kind: v.literal("extraBase"), carrier: v.string(), value: v.string() }),
  v.object({ kind: v.literal("limited"), carrier: v.string(), value: v.string() }),
  v.object({ kind: v.literal("move"), from: v.string(), to: v.string(), count: v.number() }),
  v.object({ kind: v.literal("merge"), carrier: v.string(), into: v.string() }),
  /** The picks that a carrier makes in place of its own, in order of rank. */
  v.object({ kind: v.literal("picks"), carrier: v.string(), ids: v.array(v.string()) }),
]);

/** A what-if: changes that are made, in order, to the slots and settings as they are when it is worked out. */
export const ScenarioSchema = v.object({ name: v.string(), changes: v.array(ChangeSchema) });

export type Scenario = v.InferOutput<typeof ScenarioSchema>;
export type ScenarioChange = v.InferOutput<typeof ChangeSchema>;
export type ChangeOf<Kind extends ScenarioChange["kind"]> = Extract<ScenarioChange, { kind: Kind }>;
