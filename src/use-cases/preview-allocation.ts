import type { Result } from "../analysis/input";
import { clean } from "../common";
import type { Allocation } from "../engine/allocate";
import { prepare } from "../engine/prepare";
import type { Settings } from "../settings/settings";
import { parseSettings, SETTING_NAMES } from "../settings/settings-text";
import type { Reading } from "../reading/reading";
import { freshSeed, type Choices } from "./choices";
import { countsOf } from "./count-limited";
import type { Opened } from "./open-workbook";
import { readSlotTable } from "./read-slots";
import type { ReadTask } from "./task";

/** A result that is not written yet, and what it was made from. */
export interface Preview {
  choices: Choices;
  reading: Reading;
  result: Result;
}

type Resolved = { reading: Reading; settings: Settings; seed: string };

/** The slots, settings and seed that the user's choices come to. A bad setting that stands on `Run` is named by its cell. */
export function resolveChoices(opened: Opened, choices: Choices): Resolved {
  const { run } = opened;
  const fromRun = SETTING_NAMES.filter((name) => run?.settings[name] === choices.settings[name]);
  const settings = parseSettings(choices.settings, Object.fromEntries(fromRun.map((name) => [name, run?.cells[name]])));
  return { reading: readSlotTable(opened, choices), settings, seed: clean(choices.settings.seed ?? "") || freshSeed() };
}

/** Runs the procedure, and writes nothing. */
export async function previewAllocation({ opened, choices, calculate, job }: ReadTask): Promise<Preview> {
  const { reading, settings, seed } = resolveChoices(opened, choices);
  return { choices, reading, result: await calculate.result(reading, settings, seed, job) };
}

/** Section 1 alone: how many Limited slots each carrier gets, with no draw. */
export function previewCounts({ opened, choices }: ReadTask): Preview {
  const { reading, settings } = resolveChoices(opened, choices);
  return { choices, reading, result: { settings, carriers: countsOf(reading, settings) } };
}

/** The hours in which missing picks are assumed to fall, each with the slots held in it. */
export function assumedOffPeak(reading: Reading, { settings, hours }: Allocation): { hour: number; held: number }[] {
  const { offPeak } = prepare(reading.slots, settings);
  return hours.filter(({ hour }) => offPeak.includes(hour));
}
