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

/** What a run leaves of the airport. A figure is by year, by hour of the day, or a single number. */
export type AirportFigures<Figure> = Record<
  "retired" | "auctioned" | "operations" | "busiest" | "hoursOverCap" | "hoursBeyondStep1",
  Figure[]
>;

/** The airport after the last year of one run. `held` has the slots of each hour before the first. */
export function airportAfter(
  { slots, settings }: Prepared,
  held: number[],
  { limited, step1 }: Outcome,
  percentRetired: number,
): AirportFigures<number> {
  const operations = [...held];
  const share = retiredShare(settings.option, percentRetired);
  const years = revertingByYear(limited.map(({ slot, step, year }) => ({ hour: slots[slot].hour, step, year })));
  const auctioned = years.map((year) => sum(retire(operations, year, share)));
  return {
    retired: years.map(({ ofStep1, others }, year) => sum(ofStep1) + sum(others) - auctioned[year]),
    auctioned,
    operations,
    busiest: [Math.max(...operations)],
    hoursOverCap: [operations.filter((count) => count > settings.cap).length],
    hoursBeyondStep1: [step1.overCap.length],
  };
}
