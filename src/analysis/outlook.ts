import { groupBy, hourOf, HOURS_PER_DAY, sum, timeNamed, zeros } from "../common";
import type { Allocation } from "../engine/allocate";
import { checkAssumptions, type Assumptions } from "../settings/assumptions";
import { OPTIONS, type OptionNumber } from "../settings/option";
import { retire, retiredShare, revertingByYear } from "./retirement";

/** The airport in one reversion year. */
export interface OutlookYear {
  year: number;
  /** How many slots are retired, and how many auctioned, in this year alone. */
  retired: number;
  auctioned: number;
  /** Each hour's operations after this year, and its slots that are auctioned in it. An auctioned slot is still flown. */
  hours: { hour: number; operations: number; auctioned: number }[];
  /** Each carrier's slots, less those that have reverted so far. */
  carriers: { carrier: string; kept: number }[];
  /**
   * Concentration, as the Herfindahl-Hirschman index. Nobody knows who will buy, so there are two extremes: one new
   * carrier buys all that has been auctioned so far, or the carrier that was largest at the start does.
   */
  hhi: { before: number; entrant: number; largest: number };
}

/** What becomes of a Limited slot when it reverts. */
export type Fate = "Retired" | "Auctioned";

export interface Outlook {
  years: OutlookYear[];
  /** The fate of each Limited slot, by its id. */
  fates: Map<string, Fate>;
}

const hourOfSlot = ({ window }: { window: string }): number => hourOf(timeNamed(window));

/** The airport year by year after one allocation. How many slots are retired, and which, is an assumption of ours. */
export function outlook(allocation: Allocation, assumptions: Partial<Assumptions> = {}): Outlook {
  const { slots, carriers, hours, settings } = allocation;
  const share = retiredShare(settings.option, checkAssumptions(assumptions).retire);
  const operations = zeros(HOURS_PER_DAY).map((_, hour) => hours.find((it) => it.hour === hour)?.held ?? 0);
  const limited = slots.flatMap((it) =>
    it.step ? { id: it.id, hour: hourOfSlot(it), step: it.step, year: it.year! } : [],
  );
  const fates = new Map(limited.map(({ id }): [string, Fate] => [id, "Retired"]));

  const held = carriers.map((count) => count.held);
  let auctionedSoFar = 0;

  const years = revertingByYear(limited).map((counts, year): OutlookYear => {
    const left = retire(operations, counts, share);
    // Within an hour, the slots that come first in slot order are the retired ones.
    const reverting = limited.filter((slot) => slot.year === year);
    const others = groupBy(
      reverting.filter(({ step }) => step !== 1),
      ({ hour }) => hour,
    );
    const auctioned = [...others].flatMap(([hour, own]) => own.slice(own.length - left[hour]));
    for (const { id } of auctioned) fates.set(id, "Auctioned");
    auctionedSoFar += auctioned.length;

    const kept = carriers.map((count) => count.held - sum(count.years.slice(0, year + 1)));
    return {
      year,
      retired: reverting.length - auctioned.length,
      auctioned: auctioned.length,
      hours: hours.map(({ hour }) => ({
        hour,
        operations: operations[hour],
        auctioned: left[hour],
      })),
      carriers: carriers.map(({ carrier }, at) => ({ carrier, kept: kept[at] })),
      hhi: concentrations(held, kept, auctionedSoFar),
    };
  });
  return { years, fates };
}

/** The concentration at the start and at its two extremes, from what each carrier held and has kept. */
export function concentrations(held: number[], kept: number[], auctioned: number): OutlookYear["hhi"] {
  const largest = held.indexOf(held.reduce((a, b) => Math.max(a, b), 0));
  return {
    before: concentration(held),
    entrant: concentration([...kept, auctioned]),
    largest: concentration(kept.map((own, at) => (at === largest ? own + auctioned : own))),
  };
}

/** 10,000 times the sum of the squared shares of all operations, and 0 if there are none. */
function concentration(operations: number[]): number {
  const total = sum(operations);
  return total === 0 ? 0 : (10_000 * sum(operations.map((own) => own ** 2))) / total ** 2;
}

/** What an option does with the slots that revert, and which part of that is our assumption. */
export function fateOfSlots(option: OptionNumber): string {
  return OPTIONS[option].retiresSlots
    ? `Under Option ${option} some slots that revert are retired. The rest are auctioned, and the FAA keeps the proceeds. How many are retired, and which, is an assumption of ours: those that cut an hour to the cap, then a percent of the others, from the busiest hours.`
    : `Under Option ${option} no slot is retired. Each that reverts is auctioned, and the proceeds go to the carrier that held it.`;
}

export const CONCENTRATION_NOTE =
  "The index (HHI) is 10,000 where one carrier flies everything, and lower the more evenly slots are shared. Nobody knows who will buy, so these are the two extremes.";
