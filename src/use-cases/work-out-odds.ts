import { seedOfRun, type Odds, type SimulationOptions } from "../analysis/simulate";
import { chanceError, type Mean } from "../analysis/tally";
import { wholeNumber } from "../common";
import { parseAssumptions } from "../settings/assumptions";
import { ASSUMED_ODDS, oddsSheet } from "../workbook/sheets/odds";
import type { Reading } from "../workbook/slot-table/reading";
import type { Choices } from "./choices";
import { resolveChoices } from "./preview-allocation";
import { timedSlots } from "./read-slots";
import type { ReadTask, WriteTask } from "./task";
import { writeSheetApart } from "./write-results";

/** The odds of the chosen slots and settings, from this many runs. `runs` is as the user wrote it, such as `10,000`. */
export async function workOutOdds(task: ReadTask, runs: string): Promise<{ odds: Odds; reading: Reading }> {
  const { opened, choices, calculate, job } = task;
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

export function writeOddsSheet(task: WriteTask, odds: Odds): Promise<void> {
  return writeSheetApart(task, "odds", oddsSheet(odds));
}
