import { moneyAssumptions } from "../analysis/brief-wording";
import { seedOfRun } from "../analysis/forecast/batch";
import { hasMoney, type CarrierOdds, type Odds, type SlotOdds } from "../analysis/forecast/odds";
import { chanceError, FEWEST_RUNS, TOO_FEW_RUNS, type Mean } from "../analysis/forecast/tally";
import { listOf, moneyText } from "../common";
import { carrierKeys } from "../engine/carriers";
import type { ForecastOrder } from "../record/page";
import { NEEDED_FOR } from "../settings/assumptions";
import { ASSUMED_ODDS, carrierOddsSheet, oddsSheet } from "../sheets/odds";
import { slotTraits } from "../sheets/slot-traits";
import { labelBeforeDraw } from "../sheets/subject";
import { assumptionsOf, type Choices } from "./choices";
import { timedSlots } from "./read-slots";
import type { ReadTask } from "./task";
import { BASELINE, caseOf, describeCase, inputOf, runsOf, type Case, type RealCase } from "./what-if/case";
import type { StandaloneSheets } from "./write-standalone";

export interface CaseOdds {
  of: Case;
  odds: Odds;
}

/** The odds of the chosen case. */
export async function workOutOdds(
  { choices, calculate, job }: Omit<ReadTask, "opened">,
  real: RealCase,
  order: ForecastOrder,
  soFar?: (made: CaseOdds) => void,
): Promise<CaseOdds> {
  timedSlots(real.reading);
  assumptionsOf(choices, NEEDED_FOR.losses);
  const of = caseOf(real, order.scenario ?? BASELINE);
  const input = inputOf(of, runsOf(order));
  return calculate.study(
    { inputs: [input], conclude: (forecastOf) => ({ of, odds: forecastOf(input).odds }) },
    { ...job, soFar },
  );
}

/** The odds of each slot and of each carrier, a sheet each. */
export function oddsSheets({ of, odds }: CaseOdds): StandaloneSheets {
  const traits = slotTraits(of.slots, odds.settings, odds.peakHours, odds.money);
  const given = { odds, traits, currency: of.currency, caseName: of.name, about: describeCase(of) };
  const label = labelBeforeDraw(of.subject, of, of.settings);
  return { odds: { ...oddsSheet(given), ...label }, carrierOdds: { ...carrierOddsSheet(given), ...label } };
}

/** The odds of a carrier, or of the one that it has merged into. It has none if it holds no slot. */
export function ownOdds({ carriers, settings }: Odds, carrier: string): CarrierOdds | undefined {
  return carriers.find((own) => own.carrier === carrierKeys(settings.groups)(carrier));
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

/** The largest sampling errors of the main figures in these odds, in one sentence, so that no figure needs a ± of its own. With no currency, it leaves out the sums. */
export function describeSamplingError(all: Odds[], currency?: string, ofChances = false): string {
  if (all.some(({ runs }) => runs < FEWEST_RUNS)) return TOO_FEW_RUNS;
  const carriers = all.flatMap((odds) => odds.carriers);
  const largest = (means: (Mean | null)[]): number => means.reduce((most, it) => Math.max(most, it?.error ?? 0), 0);
  const inSlots = largest(carriers.map(({ peak }) => peak));
  const inMoney = largest(carriers.map(({ loss }) => loss));
  const inChance = 50 / Math.sqrt(Math.min(...all.map(({ runs }) => runs)));
  const errors = [
    `${Number(inSlots.toPrecision(1))} slots in the peak`,
    ...(inMoney > 0 && currency !== undefined ? [moneyText(inMoney, currency, inMoney)] : []),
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
