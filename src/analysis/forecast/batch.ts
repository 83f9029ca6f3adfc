import { HOURS_PER_DAY, refusal, sum, zeros } from "../../common";
import { prepare, type Prepared } from "../../engine/prepare";
import { cleanSeed, run, type Outcome } from "../../engine/run";
import { YEARS } from "../../engine/section3-years";
import { GUIDED_ATTEMPT } from "../../engine/step3-phase2-slots";
import { sharesLost, slotValues, unvaluedSlots } from "../money";
import { heldPerHour } from "../moves";
import { AIRPORT_FIGURES, airportAfter, type AirportFigures } from "../retirement";
import type { ForecastInput } from "./input";
import { addTo, type Tally } from "./tally";

const MAX_RUNS = 100_000;

/**
 * What happened in some consecutive runs. Whole numbers are tallied. Money is listed run by run, so that it is summed
 * in the order of the runs however they were cut into batches, and the figures agree to the last digit.
 */
export interface Batch {
  runs: number;
  /** For each reversion year, in how many runs each slot got it. */
  slotsByYear: Int32Array[];
  /** In how many runs each slot was a pick that its carrier marked, and one that was assumed. */
  picked: Int32Array;
  assumed: Int32Array;
  /** In how many runs Step 1 took each slot. */
  byStep1: Int32Array;
  carriers: CarrierBatch[];
  /** For each hour of the day, a tally of its QUOTA. */
  quota: Tally[];
  airport: AirportFigures<Tally>;
  events: { stuck: number; guided: number; adjusted: number; assumed: number };
}

/** What one carrier lost. It stays empty for a carrier that has no Limited slot. */
export interface CarrierBatch {
  byHour: Tally[];
  byYear: Tally[];
  peak: Tally;
  /** For each run, the list's own values of the slots lost, whatever their years. */
  value: number[];
  /** For each run, the timed loss and the slots lost in the peak hours. */
  byRun: { loss: number[]; peak: number[] };
}

/** The seed of a simulation's run number i, counted from 1. That run is the ordinary allocation with this seed. */
export function seedOfRun(seed: string, i: number): string {
  return `${cleanSeed(seed)}#${i}`;
}

const lists = (length: number): number[][] => Array.from({ length }, () => []);

export function emptyBatch({ slots, carriers }: Prepared): Batch {
  return {
    runs: 0,
    slotsByYear: YEARS.map(() => new Int32Array(slots.length)),
    picked: new Int32Array(slots.length),
    assumed: new Int32Array(slots.length),
    byStep1: new Int32Array(slots.length),
    carriers: carriers.map(() => ({
      byHour: lists(HOURS_PER_DAY),
      byYear: lists(YEARS.length),
      peak: [],
      value: [],
      byRun: { loss: [], peak: [] },
    })),
    quota: lists(HOURS_PER_DAY),
    airport: {
      retired: lists(YEARS.length),
      auctioned: lists(YEARS.length),
      auctionedByHour: lists(HOURS_PER_DAY),
      operations: lists(HOURS_PER_DAY),
      busiest: lists(1),
      hoursOverCap: lists(1),
      hoursBeyondStep1: lists(1),
    },
    events: { stuck: 0, guided: 0, adjusted: 0, assumed: 0 },
  };
}

/** Makes the runs of a forecast, a batch at a time. Whatever would be refused before the first run is refused when it is made. */
export class Runner {
  readonly prepared: Prepared;
  /** For each carrier, the ids of its slots that have no value. A carrier with any gets no timed loss. */
  readonly unvalued: string[][];
  private readonly ownValues: number[];
  /** Each slot's value under the assumptions, or NaN if it has none, and the share of it that each year loses. */
  readonly values: number[];
  readonly shares: number[];
  private readonly isPeak: boolean[];
  private readonly heldByHour: number[];
  /** What each carrier has lost in the run that is being counted. */
  private readonly lost: { byHour: number[]; byYear: number[]; value: number; losses: number[] }[];

  constructor(readonly input: ForecastInput) {
    const { slots, settings, seed, runs, peakHours, money } = input;
    this.prepared = prepare(slots, settings);
    if (!Number.isInteger(runs) || runs < 1 || runs > MAX_RUNS) {
      throw refusal("runs", "The number of runs must be a whole number from 1 to 100,000.");
    }
    cleanSeed(seed);
    const values = slotValues(this.prepared, slots, peakHours, money);
    this.unvalued = unvaluedSlots(this.prepared, values);
    this.values = values.map((value) => value ?? NaN);
    this.ownValues = slotValues(this.prepared, slots).map((value) => value ?? 0);
    this.shares = sharesLost(money?.discount);
    this.isPeak = zeros(HOURS_PER_DAY).map((_, hour) => peakHours.includes(hour));
    this.heldByHour = heldPerHour(slots, this.prepared.settings);
    this.lost = this.prepared.carriers.map(() => ({
      byHour: zeros(HOURS_PER_DAY),
      byYear: zeros(YEARS.length),
      value: 0,
      losses: zeros(YEARS.length),
    }));
  }

  /** Makes the runs from `first` to `last`, counted from 1. */
  batch(first: number, last: number, afterRun?: (i: number) => void): Batch {
    const batch = emptyBatch(this.prepared);
    for (let i = first; i <= last; i++) {
      const outcome = run(this.prepared, seedOfRun(this.input.seed, i));
      this.count(outcome, batch);
      this.countAirport(outcome, batch.airport);
      afterRun?.(i);
    }
    return batch;
  }

  private count({ limited, step1, step2, phase1, phase2 }: Outcome, batch: Batch): void {
    const { slots, hours, carriers } = this.prepared;
    for (const { slot, year } of limited) {
      const { holder, hour } = slots[slot];
      const [lost, loss] = [this.lost[holder], this.values[slot] * this.shares[year]];
      batch.slotsByYear[year][slot]++;
      lost.byHour[hour]++;
      lost.byYear[year]++;
      lost.value += this.ownValues[slot];
      lost.losses[year] += loss;
    }
    for (const slot of step1.slots) batch.byStep1[slot]++;
    for (const { counted } of step2.picks) for (const slot of counted) batch.picked[slot]++;
    for (const slot of step2.assumed) batch.assumed[slot]++;
    carriers.forEach((count, carrier) => count.limited > 0 && this.closeRun(carrier, batch.carriers[carrier]));
    for (const hour of hours) addTo(batch.quota[hour], phase1.quota[hour]);
    if (phase2.attempts > 1) batch.events.stuck++;
    if (phase2.attempts === GUIDED_ATTEMPT) batch.events.guided++;
    if (phase1.adjusted) batch.events.adjusted++;
    if (step2.assumed.length > 0) batch.events.assumed++;
    batch.runs++;
  }

  private countAirport(outcome: Outcome, tallies: Batch["airport"]): void {
    if (this.input.retire === undefined) return;
    const figures = airportAfter(this.prepared, this.heldByHour, outcome, this.input.retire);
    for (const name of AIRPORT_FIGURES) {
      const [values, own] = [figures[name], tallies[name]];
      for (let at = 0; at < values.length; at++) addTo(own[at], values[at]);
    }
  }

  /** Moves what a carrier lost in this run into the batch, and clears it for the next run. */
  private closeRun(carrier: number, batch: CarrierBatch): void {
    const lost = this.lost[carrier];
    batch.value.push(lost.value);
    let peak = 0;
    for (const hour of this.prepared.hours) {
      addTo(batch.byHour[hour], lost.byHour[hour]);
      if (this.isPeak[hour]) peak += lost.byHour[hour];
      lost.byHour[hour] = 0;
    }
    addTo(batch.peak, peak);
    if (this.input.money) {
      batch.byRun.peak.push(peak);
      if (this.unvalued[carrier].length === 0) batch.byRun.loss.push(sum(lost.losses));
    }
    for (const year of YEARS) {
      addTo(batch.byYear[year], lost.byYear[year]);
      lost.byYear[year] = lost.losses[year] = 0;
    }
    lost.value = 0;
  }
}
