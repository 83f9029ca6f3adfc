import { seedOfRun, type Odds, type SimulationOptions } from "../analysis/simulate";
import { chanceError, type Mean } from "../analysis/tally";
import type { Job } from "../common/job";
import { wholeNumber } from "../common/text";
import type { Host } from "../hosts/host";
import { parseAssumptions } from "../settings/assumptions";
import { ASSUMED_ODDS, oddsSheet } from "../workbook/sheets/odds";
import type { Reading } from "../workbook/slot-table/reading";
import type { Calculator } from "./calculations";
import type { Choices } from "./choices";
import type { Opened } from "./open-workbook";
import { resolveChoices } from "./preview-allocation";
import { timedSlots } from "./read-slots";
import { writeSheetApart } from "./write-results";

/** The odds of the chosen slots and settings, from this many runs. `runs` is as the user wrote it, such as `10,000`. */
export async function workOutOdds(
  opened: Opened,
  choices: Choices,
  runs: string,
  calculate: Calculator,
  job?: Job,
): Promise<{ odds: Odds; reading: Reading }> {
  const { reading, settings, seed } = resolveChoices(opened, choices);
  const odds = await calculate(
    "simulate",
    [timedSlots(reading), settings, seed, simulationOptions(choices, runs)],
    job,
  );
  return { odds, reading };
}

export function simulationOptions({ assumptions = {} }: Choices, runs: string): SimulationOptions {
  return { runs: wholeNumber(runs.replace(/,(?=\d{3}\b)/g, "")), peakHours: parseAssumptions(assumptions).peakHours };
}

/** The same choices with the seed of one of the runs behind these odds, counted from 1. */
export function choicesOfRun(choices: Choices, odds: Odds, run: number): Choices {
  return { ...choices, settings: { ...choices.settings, seed: seedOfRun(odds.seed, run) } };
}

/** The chance of something that happened in `hits` of the runs, with its standard error. */
export function chanceOf(hits: number, runs: number): Mean {
  return { mean: hits / runs, error: chanceError(hits, runs) };
}

/** What a reader of these odds must be warned of. */
export function oddsWarnings({ assumed }: Odds): string[] {
  return assumed > 0 ? [ASSUMED_ODDS] : [];
}

export function writeOddsSheet(host: Host, odds: Odds, job?: Job): Promise<void> {
  return writeSheetApart(host, "odds", oddsSheet(odds), job);
}
