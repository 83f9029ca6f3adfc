import { clean, mapValues, sum, timeName } from "../../common";
import { YEARS } from "../../engine/section3-years";
import type { Settings } from "../../settings/settings";
import type { Money } from "../money";
import type { AirportFigures } from "../retirement";
import { emptyBatch, type Batch, type CarrierBatch, type Runner } from "./batch";
import { estimateOfRuns, estimateOfTally, mergeInto, Moments, type Estimate, type Mean } from "./tally";

/** In how many runs a slot became Limited, in all and with each reversion year. */
export interface SlotOdds {
  id: string;
  carrier: string;
  window: string;
  limited: number;
  years: number[];
  /** In how many of those runs it was a pick that its carrier marked, and one that was assumed. */
  picked: number;
  assumed: number;
  /** Its mean timed loss, if money was asked for and it has a value. */
  loss: number | null;
}

/** How many slots a carrier can expect to lose, and what that costs. */
export interface CarrierOdds {
  carrier: string;
  held: number;
  limited: number;
  /** The slots lost in each hour, in the order of `Odds.hours`. */
  byHour: Estimate[];
  byYear: Estimate[];
  peak: Estimate;
  /** The mean number of those that Step 1 took. */
  peakByStep1: number;
  /** How many runs lost 0, 1, 2, … slots in the peak hours. */
  peakCounts: number[];
  /** The list's own values of the slots lost, in full whatever their years, and 0 for a slot that has none. */
  value: Mean;
  /** The share of its slots that it loses, from 0 to 1. */
  share: number;
  /** How many slots it holds in the peak hours, and the share of them that it expects to lose, if it holds any. */
  peakHeld: number;
  peakShare: number | null;
  /** The timed loss. There is none unless money was asked for and all the carrier's slots have a value. */
  loss: Estimate | null;
  /** How many of its slots have no value. */
  unvalued: number;
}

export interface Odds {
  runs: number;
  seed: string;
  settings: Settings;
  peakHours: number[];
  money?: Money;
  slots: SlotOdds[];
  carriers: CarrierOdds[];
  hours: { hour: number; quota: Estimate }[];
  /** In how many runs Phase 2 got stuck, it needed the guided attempt, the quota was adjusted, a pick was assumed. */
  stuck: number;
  guided: number;
  adjusted: number;
  assumed: number;
}

/** The outcome of many runs of one list under one set of settings. Every expected figure comes from one of these. */
export interface Forecast {
  odds: Odds;
  /** What the runs leave of the airport. It is filled only if the input has `retire`. */
  airport: AirportFigures<Estimate>;
  /** Each carrier's figures run by run. Only the first `odds.runs` belong to this forecast, since later runs are appended. */
  byRun: Map<string, CarrierBatch["byRun"]>;
}

/** The runs of one forecast so far. Without money, its memory does not grow with their number. */
export class RunTotals {
  private readonly total: Batch;
  private readonly values: Moments[];
  private latest?: Forecast;

  constructor(readonly runner: Runner) {
    this.total = emptyBatch(runner.prepared);
    this.values = runner.prepared.carriers.map(() => new Moments());
  }

  get runs(): number {
    return this.total.runs;
  }

  /** Batches must be added in the order of their runs. */
  add({ runs, slotsByYear, picked, assumed, byStep1, carriers, quota, airport, events }: Batch): void {
    const { total } = this;
    total.runs += runs;
    slotsByYear.forEach((slots, year) => addEach(total.slotsByYear[year], slots));
    addEach(total.picked, picked);
    addEach(total.assumed, assumed);
    addEach(total.byStep1, byStep1);
    quota.forEach((tally, hour) => mergeInto(total.quota[hour], tally));
    mapValues(airport, (tallies, name) => tallies.forEach((tally, at) => mergeInto(total.airport[name][at], tally)));
    for (const name of Object.keys(events) as (keyof typeof events)[]) total.events[name] += events[name];
    carriers.forEach((added, carrier) => {
      const own = total.carriers[carrier];
      added.byHour.forEach((tally, hour) => mergeInto(own.byHour[hour], tally));
      added.byYear.forEach((tally, year) => mergeInto(own.byYear[year], tally));
      mergeInto(own.peak, added.peak);
      for (const value of added.value) this.values[carrier].add(value);
      own.byRun.loss.push(...added.byRun.loss);
      own.byRun.peak.push(...added.byRun.peak);
    });
  }

  /** The forecast from the runs so far. */
  forecast(): Forecast {
    if (this.latest?.odds.runs === this.runs) return this.latest;
    const { carriers, airport } = this.total;
    return (this.latest = {
      odds: this.odds(),
      airport: mapValues(airport, (tallies) => tallies.map(estimateOfTally)),
      byRun: new Map(this.runner.prepared.carriers.map(({ carrier }, at) => [carrier, carriers[at].byRun])),
    });
  }

  private odds(): Odds {
    const { prepared, input, values, shares } = this.runner;
    const { runs, slotsByYear, picked, assumed, quota, events } = this.total;
    return {
      runs,
      seed: clean(input.seed),
      settings: prepared.settings,
      peakHours: input.peakHours,
      ...(input.money && { money: input.money }),
      slots: prepared.slots.map(({ id, carrier, window }, slot) => {
        const years = YEARS.map((year) => slotsByYear[year][slot]);
        const loss = (values[slot] * sum(years.map((times, year) => times * shares[year]))) / runs;
        return {
          id,
          carrier,
          window: timeName(window),
          limited: sum(years),
          years,
          picked: picked[slot],
          assumed: assumed[slot],
          loss: input.money && !Number.isNaN(loss) ? loss : null,
        };
      }),
      carriers: prepared.carriers.map((_, carrier) => this.carrierOdds(carrier)),
      hours: prepared.hours.map((hour) => ({ hour, quota: estimateOfTally(quota[hour]) })),
      ...events,
    };
  }

  private carrierOdds(number: number): CarrierOdds {
    const { prepared, input, unvalued } = this.runner;
    const { carrier, held, limited } = prepared.carriers[number];
    const own = this.total.carriers[number];
    const peak = estimateOfTally(own.peak);
    const peakHours = prepared.hours.filter((hour) => input.peakHours.includes(hour));
    const peakSlots = peakHours.flatMap((hour) => [...prepared.common.inHour(number, hour)]);
    const peakHeld = peakSlots.length;
    const hasLoss = input.money && (limited === 0 || unvalued[number].length === 0);
    return {
      carrier,
      held,
      limited,
      byHour: prepared.hours.map((hour) => estimateOfTally(own.byHour[hour])),
      byYear: own.byYear.map(estimateOfTally),
      peak,
      peakByStep1: sum(peakSlots.map((slot) => this.total.byStep1[slot])) / this.runs,
      peakCounts: limited > 0 ? [...own.peak] : [this.total.runs],
      value: this.values[number].estimate(),
      share: limited / held,
      peakHeld,
      peakShare: peakHeld > 0 ? peak.mean / peakHeld : null,
      loss: hasLoss ? estimateOfRuns(own.byRun.loss) : null,
      unvalued: unvalued[number].length,
    };
  }
}

function addEach(totals: Int32Array, counts: Int32Array): void {
  for (let at = 0; at < counts.length; at++) totals[at] += counts[at];
}

export function hasMoney({ carriers }: Odds): boolean {
  return carriers.some(({ unvalued, held }) => unvalued < held);
}
