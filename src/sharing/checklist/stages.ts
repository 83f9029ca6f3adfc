import { clean, refusal, timeName, timeStamp } from "../../common";
import type { Allocation } from "../../engine/allocate";
import { picksFingerprint, slotsFingerprint } from "../../engine/fingerprint";
import { prepare } from "../../engine/prepare";
import { runStep1 } from "../../engine/run";
import type { Slot } from "../../engine/slot";
import { sortPicks } from "../../engine/step2-picks";
import { OPTIONS } from "../../settings/option";
import { formatSettings, parseSettings, type SettingsText } from "../../settings/settings-text";
import { STAGES, type Checklist } from "../../record/state";
import type { PickRound } from "../pick-form";

// Step 2 with real carriers. Each function here moves a `Checklist` on or back by one stage. It is given the slots as
// they are now.

export const SLOTS_CHANGED = "fixed-slots-changed";
export const PICKS_CHANGED = "closed-picks-changed";

export const NEW_CHECKLIST: Checklist = { stage: "start", settings: {}, step1: [], answered: [], log: [] };

export function logged(checklist: Checklist, text: string, changes: Partial<Checklist>): Checklist {
  return { ...checklist, ...changes, log: [...checklist.log, { time: timeStamp(), text }] };
}

export function expectStage(checklist: Checklist, stage: Checklist["stage"]): void {
  if (checklist.stage !== stage)
    throw refusal("checklist", "The checklist has moved on in the workbook. Look at it again.");
}

/** The fixed slots and settings, with Step 1 if it is drawn. Refuses slots that have changed since. */
export function roundOf(checklist: Checklist, slots: Slot[]): PickRound {
  const prepared = prepare(slots, parseSettings(checklist.settings));
  const fingerprint = slotsFingerprint(prepared);
  if (fingerprint !== checklist.slotsFingerprint) {
    throw refusal(
      SLOTS_CHANGED,
      "The slots have changed since they were fixed. Undo the edit, or go back to the first stage and fix them again.",
    );
  }
  const { step1Seed } = prepared.settings;
  return { prepared, fingerprint, step1: step1Seed === undefined ? [] : runStep1(prepared, step1Seed).slots };
}

/** Fixes the slots and settings. Under an option with no Step 1, the picks can then be collected at once.  */
export function fixSlots(checklist: Checklist, slots: Slot[], text: SettingsText): Checklist {
  expectStage(checklist, "start");
  const prepared = prepare(slots, parseSettings({ ...text, step1Seed: "" }));
  const fingerprint = slotsFingerprint(prepared);
  return logged(checklist, `Fixed the slots and settings: ${fingerprint}.`, {
    stage: OPTIONS[prepared.settings.option].runsStep1 ? "fixed" : "collecting",
    settings: formatSettings(prepared.settings),
    slotsFingerprint: fingerprint,
  });
}

export function drawStep1(checklist: Checklist, slots: Slot[], seed: string): Checklist {
  expectStage(checklist, "fixed");
  if (!clean(seed)) throw refusal("setting", "Enter the Step 1 seed first. Any text will do.");
  const settings = { ...checklist.settings, step1Seed: clean(seed) };
  const { prepared, step1 } = roundOf({ ...checklist, settings }, slots);
  return logged(checklist, `Drew Step 1 with the seed "${settings.step1Seed}".`, {
    stage: "collecting",
    settings,
    step1: step1
      .map((slot) => prepared.slots[slot])
      .map(({ id, carrier, window }) => ({ id, carrier, window: timeName(window) })),
  });
}

/** Records the seed of the draw, and the effective date. Refuses picks that have changed since they were closed. */
export function enterSeed(checklist: Checklist, slots: Slot[], { seed = "", effectiveDate }: SettingsText): Checklist {
  expectStage(checklist, "closed");
  const { prepared, fingerprint, step1 } = roundOf(checklist, slots);
  if (picksFingerprint(prepared, fingerprint, sortPicks(prepared, step1)) !== checklist.picksFingerprint) {
    throw refusal(
      PICKS_CHANGED,
      "The picks have changed since they were closed. Undo the edit, or go back a stage and close them again.",
    );
  }
  if (!clean(seed)) throw refusal("setting", "Enter the seed first. Any text will do.");
  if (clean(seed) === checklist.settings.step1Seed) {
    throw refusal(
      "setting",
      "This is the Step 1 seed, which every pick form has shown, so a carrier could have picked to suit it. Take the seed from a later public event.",
    );
  }
  const settings = formatSettings(parseSettings({ ...checklist.settings, effectiveDate }), clean(seed));
  return logged(checklist, `Drew with the seed "${settings.seed}".`, { stage: "drawn", settings });
}

/** One stage back. What that stage settled is forgotten, but stays in the record. */
export function goBack(checklist: Checklist, reason = "Went back"): Checklist {
  const { stage, settings } = checklist;
  const previous = stage === "collecting" && !settings.step1Seed ? "start" : STAGES[STAGES.indexOf(stage) - 1];
  const undone: Record<Checklist["stage"], [string, Partial<Checklist>]> = {
    start: ["the slots and settings are no longer fixed", { slotsFingerprint: undefined, answered: [] }],
    fixed: ["Step 1 and the forms are void", { settings: { ...settings, step1Seed: "" }, step1: [], answered: [] }],
    collecting: ["the picks are open again", { picksFingerprint: undefined, pickOrigins: undefined }],
    closed: ["the draw is void", { settings: { ...settings, seed: "" } }],
    drawn: ["", {}],
  };
  if (!previous) return checklist;
  const [text, changes] = undone[previous];
  return logged(checklist, `${reason}: ${text}.`, { ...changes, stage: previous });
}

/** Whether an allocation is the one that the checklist has drawn. */
export function isDrawOf({ stage, picksFingerprint, settings }: Checklist, allocation?: Allocation): boolean {
  return (
    stage === "drawn" &&
    !!allocation &&
    allocation.fingerprints.picks === picksFingerprint &&
    allocation.seed === settings.seed &&
    (allocation.settings.step1Seed ?? "") === settings.step1Seed
  );
}

/** Whether an allocation can verify beside this checklist. Once one is under way, only its own draw can. */
export function allowsDraw(checklist: Checklist | undefined, allocation?: Allocation): boolean {
  return !checklist || checklist.stage === "start" || isDrawOf(checklist, allocation);
}

/** What writing another result does to a checklist's draw. Either is recorded, so the user is asked first. */
export type ChangeToDraw = "voids it" | "changes its effective date";

export function changeToDraw(checklist?: Checklist, allocation?: Allocation): ChangeToDraw | undefined {
  if (checklist?.stage !== "drawn") return undefined;
  if (!isDrawOf(checklist, allocation)) return "voids it";
  return (allocation!.settings.effectiveDate ?? "") === (checklist.settings.effectiveDate ?? "")
    ? undefined
    : "changes its effective date";
}

/** The checklist once this allocation has been written into its workbook. */
export function afterWriting(checklist?: Checklist, allocation?: Allocation): Checklist | undefined {
  const change = changeToDraw(checklist, allocation);
  if (!checklist || !change) return checklist;
  if (change === "voids it") return goBack(checklist, "Another result was written");
  const { effectiveDate = "" } = allocation!.settings;
  const text = `Changed the effective date from ${checklist.settings.effectiveDate || "none"} to ${effectiveDate || "none"}.`;
  return logged(checklist, text, { settings: { ...checklist.settings, effectiveDate } });
}

/** The checklist once our proposal has replaced a carrier's picks. Picks that are closed cannot be replaced. */
export function afterProposal(checklist: Checklist | undefined, carrier: string): Checklist | undefined {
  if (checklist?.stage === "closed" || checklist?.stage === "drawn") {
    throw refusal(
      "checklist",
      "The checklist's picks are closed. Go back a stage on the Share tab before you change them.",
    );
  }
  if (!checklist?.answered.includes(carrier)) return checklist;
  const answered = checklist.answered.filter((it) => it !== carrier);
  return logged(checklist, `Replaced the picks from the form of ${carrier} with a proposal.`, { answered });
}
