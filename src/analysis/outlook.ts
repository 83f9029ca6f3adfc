import { groupBy, hourOf, sum, timeNamed } from "../common";
import type { Allocation, SlotResult } from "../engine/allocate";
import { roundedShare } from "../engine/section1-counts";
import { YEARS } from "../engine/section3-years";
import { checkAssumptions, type Assumptions } from "../settings/assumptions";
import { OPTIONS, type OptionNumber } from "../settings/option";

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
  const { retire } = checkAssumptions(assumptions);
  const retiredShare = OPTIONS[settings.option].retiresSlots ? Math.round(retire * 100) : 0;
  const operations = new Map(hours.map(({ hour, held }) => [hour, held]));
  const fates = new Map<string, Fate>();
  const retireSlot = (slot: SlotResult): void => {
    fates.set(slot.id, "Retired");
    operations.set(hourOfSlot(slot), operations.get(hourOfSlot(slot))! - 1);
  };
  const held = carriers.map((count) => count.held);
  const largest = held.indexOf(held.reduce((a, b) => Math.max(a, b), 0));
  let auctionedSoFar = 0;

  const years = YEARS.map((year): OutlookYear => {
    const reverting = slots.filter((slot) => slot.year === year);
    // Step 1's slots exist to bring an hour down to the cap, so they are retired.
    reverting.filter(({ step }) => step === 1).forEach(retireSlot);

    // A share of the others is retired too, each from the hour that then has most operations, the earlier on a tie.
    const others = reverting.filter(({ step }) => step !== 1);
    const left = groupBy(others, hourOfSlot);
    for (let toRetire = roundedShare(others.length, retiredShare); toRetire > 0; toRetire--) {
      const busiest = [...left.keys()]
        .filter((hour) => left.get(hour)!.length > 0)
        .reduce((best, hour) => (operations.get(hour)! > operations.get(best)! ? hour : best));
      retireSlot(left.get(busiest)!.shift()!);
    }

    // The rest are auctioned.
    const auctioned = [...left.values()].flat();
    for (const { id } of auctioned) fates.set(id, "Auctioned");
    auctionedSoFar += auctioned.length;

    const kept = carriers.map((count) => count.held - sum(count.years.slice(0, year + 1)));
    return {
      year,
      retired: reverting.length - auctioned.length,
      auctioned: auctioned.length,
      hours: hours.map(({ hour }) => ({
        hour,
        operations: operations.get(hour)!,
        auctioned: left.get(hour)?.length ?? 0,
      })),
      carriers: carriers.map(({ carrier }, at) => ({ carrier, kept: kept[at] })),
      hhi: {
        before: concentration(held),
        entrant: concentration([...kept, auctionedSoFar]),
        largest: concentration(kept.map((own, at) => (at === largest ? own + auctionedSoFar : own))),
      },
    };
  });
  return { years, fates };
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
