import { clean, HOURS_PER_DAY, refusal, sum, timeName, zeros } from "../common";
import { prepare, type Prepared } from "../engine/prepare";
import { cleanSeed, run, type Outcome } from "../engine/run";
import { YEARS } from "../engine/section3-years";
import type { Settings } from "../settings/settings";
import type { Slot } from "../engine/slot";
import { GUIDED_ATTEMPT } from "../engine/step3-phase2-slots";
import { Moments, Tally, type Estimate, type Mean } from "./tally";

const MAX_RUNS = 100_000;
export const DEFAULT_PEAK_HOURS = [7, 8, 17, 18];

/** A slot with its value and direction, where the analyst knows them. Neither changes a draw. */
export interface ValuedSlot extends Slot {
  value?: number;
  direction?: "arrival" | "departure";
}

export interface SimulationOptions {
  runs: number;
  peakHours?: number[];
  /** Called now and then, with the share of the runs that is done. */
  onProgress?(fraction: number): void;
}

/** In how many runs a slot became Limited, in all and with each reversion year. */
export interface SlotOdds {
  id: string;
  carrier: string;
  window: string;
  limited: number;
  years: number[];
}

/** How many slots a carrier can expect to lose, and their value. */
export interface CarrierOdds {
  carrier: string;
  held: number;
  limited: number;
  /** The slots lost in each hour, in the order of `Odds.hours`. */
  byHour: Estimate[];
  byYear: Estimate[];
  peak: Estimate;
  /** How many runs lost 0, 1, 2, … slots in the peak hours. */
  peakCounts: number[];
  value: Mean;
}

export interface Odds {
  runs: number;
  seed: string;
  settings: Settings;
  peakHours: number[];
  slots: SlotOdds[];
  carriers: CarrierOdds[];
  hours: { hour: number; quota: Estimate }[];
  /** In how many runs Phase 2 got stuck, it needed the guided attempt, the quota was adjusted, a pick was assumed. */
  stuck: number;
  guided: number;
  adjusted: number;
  assumed: number;
}

/** The seed of a simulation's run number i, counted from 1. That run is the ordinary allocation with this seed. */
export function seedOfRun(seed: string, i: number): string {
  return `${cleanSeed(seed)}#${i}`;
}

/** Calls `visit` with the seed of each run. */
export function forEachRun(seed: string, options: SimulationOptions, visit: (seed: string) => void): void {
  const { runs, onProgress } = options;
  if (!Number.isInteger(runs) || runs < 1 || runs > MAX_RUNS) {
    throw refusal("runs", "The number of runs must be a whole number from 1 to 100,000.");
  }
  const stride = Math.ceil(runs / 200);
  for (let i = 1; i <= runs; i++) {
    visit(seedOfRun(seed, i));
    if (i % stride === 0) onProgress?.(i / runs);
  }
}

/** The value of each slot, in the order of `Prepared.slots`. It is 0 for a slot that has none. */
export function valuesOf(prepared: Prepared, slots: readonly ValuedSlot[]): number[] {
  const values = new Map(slots.map(({ id, value }) => [clean(id), value]));
  return prepared.slots.map(({ id }) => values.get(id) ?? 0);
}

/** Runs the whole procedure many times and counts what happens. Memory does not grow with the number of runs. */
export function simulate(
  slots: readonly ValuedSlot[],
  settings: Partial<Settings>,
  seed: string,
  options: SimulationOptions,
): Odds {
  const prepared = prepare(slots, settings);
  const { runs, peakHours = DEFAULT_PEAK_HOURS } = options;
  const counter = new Counter(prepared, valuesOf(prepared, slots), peakHours);
  forEachRun(seed, options, (runSeed) => counter.add(run(prepared, runSeed)));
  return { runs, seed: clean(seed), settings: prepared.settings, peakHours, ...counter.odds(runs) };
}

/** One carrier's losses: in the run that is being counted, and over all runs. */
class Losses {
  readonly hours = zeros(HOURS_PER_DAY);
  readonly years = zeros(YEARS.length);
  value = 0;
  readonly byHour = this.hours.map(() => new Tally());
  readonly byYear = this.years.map(() => new Tally());
  readonly peak = new Tally();
  readonly values = new Moments();

  endRun(hours: number[], isPeak: boolean[]): void {
    let peak = 0;
    for (const hour of hours) {
      this.byHour[hour].add(this.hours[hour]);
      if (isPeak[hour]) peak += this.hours[hour];
      this.hours[hour] = 0;
    }
    for (const year of YEARS) {
      this.byYear[year].add(this.years[year]);
      this.years[year] = 0;
    }
    this.peak.add(peak);
    this.values.add(this.value);
    this.value = 0;
  }
}

class Counter {
  private readonly years: Int32Array;
  private readonly losses: Losses[];
  private readonly atRisk: Losses[];
  private readonly quota = zeros(HOURS_PER_DAY).map(() => new Tally());
  private readonly isPeak: boolean[];
  private readonly events = { stuck: 0, guided: 0, adjusted: 0, assumed: 0 };

  constructor(
    private readonly prepared: Prepared,
    private readonly values: number[],
    peakHours: number[],
  ) {
    this.years = new Int32Array(prepared.slots.length * YEARS.length);
    this.losses = prepared.carriers.map(() => new Losses());
    this.isPeak = this.quota.map((_, hour) => peakHours.includes(hour));
    this.atRisk = this.losses.filter((_, at) => prepared.carriers[at].limited > 0);
  }

  add({ limited, step2, phase1, phase2 }: Outcome): void {
    const { slots, hours } = this.prepared;
    for (const { slot, year } of limited) {
      const losses = this.losses[slots[slot].holder];
      this.years[slot * YEARS.length + year]++;
      losses.hours[slots[slot].hour]++;
      losses.years[year]++;
      losses.value += this.values[slot];
    }
    for (const losses of this.atRisk) losses.endRun(hours, this.isPeak);
    for (const hour of hours) this.quota[hour].add(phase1.quota[hour]);
    if (phase2.attempts > 1) this.events.stuck++;
    if (phase2.attempts === GUIDED_ATTEMPT) this.events.guided++;
    if (phase1.adjusted) this.events.adjusted++;
    if (step2.assumed.length > 0) this.events.assumed++;
  }

  odds(runs: number): Omit<Odds, "runs" | "seed" | "settings" | "peakHours"> {
    const { slots, carriers, hours } = this.prepared;
    return {
      slots: slots.map(({ id, carrier, window }, slot) => {
        const years = YEARS.map((year) => this.years[slot * YEARS.length + year]);
        return { id, carrier, window: timeName(window), limited: sum(years), years };
      }),
      carriers: this.losses.map(({ byHour, byYear, peak, values }, at) => ({
        carrier: carriers[at].carrier,
        held: carriers[at].held,
        limited: carriers[at].limited,
        byHour: hours.map((hour) => byHour[hour].estimate()),
        byYear: byYear.map((tally) => tally.estimate()),
        peak: peak.estimate(),
        peakCounts: carriers[at].limited > 0 ? peak.counts : [runs],
        value: values.estimate(),
      })),
      hours: hours.map((hour) => ({ hour, quota: this.quota[hour].estimate() })),
      ...this.events,
    };
  }
}
