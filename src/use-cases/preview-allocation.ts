import type { Result } from "../analysis/input";
import { clean } from "../common";
import type { Allocation } from "../engine/allocate";
import { prepare } from "../engine/prepare";
import type { Slot } from "../engine/slot";
import type { Reading } from "../slot-list/reading";
import type { Opened } from "../record/opened";
import type { Settings } from "../settings/settings";
import { freshSeed, settingsOf, type Choices } from "./choices";
import { countsOf } from "./count-limited";
import { differenceFrom, type Difference } from "./difference";
import { drawnFrom } from "./drawn-from";
import { readSlotTable } from "./read-slots";
import type { ReadTask } from "./task";

/** A result that is not written yet, and what it was made from. */
export interface Preview {
  choices: Choices;
  reading: Reading;
  result: Result;
  /** How it differs from the draw that the workbook holds, if it holds one. */
  difference?: Difference;
}

type Resolved = { reading: Reading; settings: Settings; seed: string };

/** The slots, settings and seed that the user's choices come to. */
export function resolveChoices(opened: Opened, choices: Choices, reading?: Reading): Resolved {
  const settings = settingsOf(choices);
  return {
    reading: reading ?? readSlotTable(opened, choices),
    settings,
    seed: clean(choices.settings.seed ?? "") || freshSeed(),
  };
}

/** Runs the procedure, and writes nothing. */
export async function previewAllocation(task: ReadTask): Promise<Preview> {
  const { opened, choices, calculate, job } = task;
  const { reading, settings, seed } = resolveChoices(opened, choices);
  const result = await calculate.result(reading, settings, seed, job);
  const old = opened.record && (await drawnFrom(task, opened.record)).value;
  return { choices, reading, result, difference: old && differenceFrom(old, reading, result) };
}

/** Section 1 alone: how many Limited slots each carrier gets, with no draw. */
export function previewCounts({ opened, choices }: ReadTask): Preview {
  const { reading, settings } = resolveChoices(opened, choices);
  return { choices, reading, result: { settings, carriers: countsOf(reading, settings) } };
}

/** The hours in which missing picks are assumed to fall, each with the slots held in it. */
export function assumedOffPeak(slots: Slot[], { settings, hours }: Allocation): { hour: number; held: number }[] {
  const { offPeak } = prepare(slots, settings);
  return hours.filter(({ hour }) => offPeak.includes(hour));
}
