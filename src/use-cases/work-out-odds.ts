import { moneyAssumptions } from "../analysis/brief-wording";
import { seedOfRun } from "../analysis/runs/batch";
import { hasMoney, type Odds, type SlotOdds } from "../analysis/runs/odds";
import { chanceError, FEWEST_RUNS, TOO_FEW_RUNS, type Mean } from "../analysis/runs/tally";
import { oddsStudy } from "../analysis/simulate";
import { countIn, listOf, moneyText } from "../common";
import { NEEDED_FOR } from "../settings/assumptions";
import { ASSUMED_ODDS } from "../sheets/odds";
import { assumptionsOf, type Choices } from "./choices";
import type { ReadTask } from "./task";
import type { Case } from "./what-if/case";

/** The odds of a case, from this many runs. `runs` is as the user wrote it, such as `10,000`. */
export function workOutOdds(
  { choices, calculate, job }: Omit<ReadTask, "opened">,
  { slots, settings, seed }: Case,
  runs: string,
  soFar?: (odds: Odds) => void,
): Promise<Odds> {
  const { peakHours, peakValue, offPeakValue, discount } = assumptionsOf(choices, NEEDED_FOR.losses);
  const options = { runs: countIn(runs), peakHours, money: { peakValue, offPeakValue, discount } };
  return calculate.study(oddsStudy(slots, settings, seed, options), { ...job, soFar });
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

export { proceedsNotes } from "../analysis/brief-wording";

/** What the money in these odds rests on, if any slot has a value. */
export function describeMoney(odds: Odds[], currency: string): string | undefined {
  return odds.some(hasMoney) ? moneyAssumptions(odds[0].money!, currency) : undefined;
}

/** The largest sampling errors of the main figures in these odds, in one sentence, so that no figure needs a ± of its own. */
export function describeSamplingError(all: Odds[], currency: string, ofChances = false): string {
  if (all.some(({ runs }) => runs < FEWEST_RUNS)) return TOO_FEW_RUNS;
  const carriers = all.flatMap((odds) => odds.carriers);
  const largest = (means: (Mean | null)[]): number => means.reduce((most, it) => Math.max(most, it?.error ?? 0), 0);
  const inSlots = largest(carriers.map(({ peak }) => peak));
  const inMoney = largest(carriers.map(({ loss }) => loss));
  const inChance = 50 / Math.sqrt(Math.min(...all.map(({ runs }) => runs)));
  const errors = [
    `${Number(inSlots.toPrecision(1))} slots in the peak`,
    ...(inMoney > 0 ? [moneyText(inMoney, currency, inMoney)] : []),
    ...(ofChances ? [`${Number(inChance.toPrecision(1))} percentage points in a slot's chance`] : []),
  ];
  return `The sampling error is at most ${listOf(errors)}.`;
}

/** A carrier's held slots, riskiest first. Those that are mostly lost by being picked, not drawn, are set apart. */
export function slotsByRisk(odds: Odds, carrier: string): Record<"drawn" | "picked" | "assumed", SlotOdds[]> {
  const own = odds.slots.filter((slot) => slot.carrier === carrier).sort((a, b) => b.limited - a.limited);
  const [picked, assumed] = (["picked", "assumed"] as const).map((how) =>
    own.filter((slot) => 2 * slot[how] > odds.runs),
  );
  const apart = new Set([...picked, ...assumed]);
  return { drawn: own.filter((slot) => !apart.has(slot)), picked, assumed };
}
