import { checkAssumptions, DEFAULT_ASSUMPTIONS } from "../settings/assumptions";
import type { Settings } from "../settings/settings";
import type { Money, ValuedSlot } from "./money";
import type { Odds } from "./runs/odds";
import { carryOut, type Study } from "./runs/study";

export interface SimulationOptions {
  runs: number;
  peakHours?: number[];
  /** Asks for each carrier's timed loss, under these assumptions. Its range needs one number kept for every run. */
  money?: Money;
  /** Called now and then, with the share of the runs that is done. */
  onProgress?(fraction: number): void;
}

/** The study that gives the odds of one list. */
export function oddsStudy(
  slots: readonly ValuedSlot[],
  settings: Partial<Settings>,
  seed: string,
  { runs, peakHours = DEFAULT_ASSUMPTIONS.peakHours, money }: SimulationOptions,
): Study<Odds> {
  if (money) checkAssumptions(money);
  return { experiments: [{ slots, settings, seed, peakHours, money }], runs, conclude: ([totals]) => totals.odds() };
}

/** Runs the whole procedure many times and counts what happens. */
export function simulate(
  slots: readonly ValuedSlot[],
  settings: Partial<Settings>,
  seed: string,
  options: SimulationOptions,
): Odds {
  return carryOut(oddsStudy(slots, settings, seed, options), options.onProgress);
}
