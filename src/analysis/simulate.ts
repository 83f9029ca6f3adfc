import { checkAssumptions, DEFAULT_ASSUMPTIONS } from "../settings/assumptions";
import type { Settings } from "../settings/settings";
import type { Money, ValuedSlot } from "./money";
import type { Odds } from "./forecast/odds";
import { carryOut } from "./forecast/study";

export interface SimulationOptions {
  runs: number;
  peakHours?: number[];
  /** Asks for each carrier's timed loss, under these assumptions. Its range needs one number kept for every run. */
  money?: Money;
  /** Called now and then, with the share of the runs that is done. */
  onProgress?(fraction: number): void;
}

/** Runs the whole procedure many times and counts what happens. */
export function simulate(
  slots: readonly ValuedSlot[],
  settings: Partial<Settings>,
  seed: string,
  { runs, peakHours = DEFAULT_ASSUMPTIONS.peakHours, money, onProgress }: SimulationOptions,
): Odds {
  if (money) checkAssumptions(money);
  const input = { slots, settings, seed, runs, peakHours, money };
  return carryOut({ inputs: [input], conclude: (forecastOf) => forecastOf(input).odds }, onProgress);
}
