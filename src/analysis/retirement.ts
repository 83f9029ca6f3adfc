import { HOURS_PER_DAY, sum, zeros } from "../common";
import type { Prepared } from "../engine/prepare";
import type { Outcome } from "../engine/run";
import { roundedShare } from "../engine/section1-counts";
import { YEARS } from "../engine/section3-years";
import { OPTIONS, type OptionNumber } from "../settings/option";

/** Slots that revert in one year, counted by hour. */
export interface Reverting {
  ofStep1: number[];
  others: number[];
}

/** The share of the slots beyond Step 1's that is retired, in hundredths of a percent. */
export function retiredShare(option: OptionNumber, retire: number): number {
  return OPTIONS[option].retiresSlots ? Math.round(retire * 100) : 0;
}

/** For each year, how many of these Limited slots revert in each hour. */
export function revertingByYear(limited: { hour: number; step: number; year: number }[]): Reverting[] {
  const years = YEARS.map(() => ({ ofStep1: zeros(HOURS_PER_DAY), others: zeros(HOURS_PER_DAY) }));
  for (const { hour, step, year } of limited) years[year][step === 1 ? "ofStep1" : "others"][hour]++;
  return years;
}

/** Takes one year's retired slots out of each hour's `operations`, and gives how many slots each hour has left to auction. */
export function retire(operations: number[], { ofStep1, others }: Reverting, share: number): number[] {
  // Step 1's slots exist to bring an hour down to the cap, so they are retired.
  ofStep1.forEach((count, hour) => (operations[hour] -= count));

  // A share of the others is retired too, each from the hour that then has most operations, the earlier on a tie.
  const left = [...others];
  for (let toRetire = roundedShare(sum(others), share); toRetire > 0; toRetire--) {
    let busiest = left.findIndex(Boolean);
    for (let hour = busiest; hour < HOURS_PER_DAY; hour++) {
      if (left[hour] > 0 && operations[hour] > operations[busiest]) busiest = hour;
    }
    operations[busiest]--;
    left[busiest]--;
  }
  return left;
}

export const AIRPORT_FIGURES = [
  "retired",
  "auctioned",
  "auctionedByHour",
  "operations",
  "busiest",
  "hoursOverCap",
  "hoursBeyondStep1",
] as const;

/** What a run leaves of the airport. A figure is by year, by hour of the day, or a single number. */
export type AirportFigures<Figure> = Record<(typeof AIRPORT_FIGURES)[number], Figure[]>;

/** The airport after the last year of one run. `held` has the slots of each hour before the first. */
export function airportAfter(
  { slots, settings }: Prepared,
  held: number[],
  { limited, step1 }: Outcome,
  percentRetired: number,
): AirportFigures<number> {
  const [retired, auctioned, auctionedByHour] = [zeros(YEARS.length), zeros(YEARS.length), zeros(HOURS_PER_DAY)];
  const operations = held.slice();
  for (const { slot, year } of limited) {
    auctioned[year]++;
    auctionedByHour[slots[slot].hour]++;
  }

  // This is done in every run, so `retire` is called only where there is a choice of slots to make.
  const share = retiredShare(settings.option, percentRetired);
  if (share > 0) {
    const years = revertingByYear(limited.map(({ slot, step, year }) => ({ hour: slots[slot].hour, step, year })));
    years.forEach((reverting, year) => (retired[year] = auctioned[year] - sum(retire(operations, reverting, share))));
  } else {
    retired[0] = step1.slots.length;
    for (const slot of step1.slots) operations[slots[slot].hour]--;
  }

  let [busiest, hoursOverCap] = [0, 0];
  for (const year of YEARS) auctioned[year] -= retired[year];
  for (let hour = 0; hour < HOURS_PER_DAY; hour++) {
    auctionedByHour[hour] -= held[hour] - operations[hour];
    busiest = Math.max(busiest, operations[hour]);
    if (operations[hour] > settings.cap) hoursOverCap++;
  }
  return {
    retired,
    auctioned,
    auctionedByHour,
    operations,
    busiest: [busiest],
    hoursOverCap: [hoursOverCap],
    hoursBeyondStep1: [step1.overCap.length],
  };
}
