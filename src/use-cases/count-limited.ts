import { headroom, type Headroom } from "../analysis/headroom";
import type { Input } from "../analysis/input";
import { slotsByHolder, UNUSED } from "../analysis/moves";
import { groupBy, hourOf, plural, sortedUnique } from "../common";
import { countsByKey, heldByKey, type CarrierCount, type Holding } from "../engine/section1-counts";
import type { Settings } from "../settings/settings";

/** How many slots each carrier key holds. A list's unused slots are under `UNUSED`. */
export function holdingsOf({ slots, totals }: Input, settings: Settings): Holding[] {
  return [
    ...[...slotsByHolder(slots, settings)].map(([carrier, own]) => ({ carrier, held: own.length })),
    ...[...heldByKey(totals, settings)].map(([carrier, held]) => ({ carrier, held })),
  ];
}

/** Section 1's counts. */
export function countsOf(input: Input, settings: Settings): CarrierCount[] {
  const holders = holdingsOf(input, settings).filter(({ carrier }) => carrier !== UNUSED);
  return countsByKey(new Map(holders.map(({ carrier, held }) => [carrier, held])), settings);
}

/** Each count, with how many slots its carrier could buy or sell and keep that count. */
export function withHeadroom(counts: CarrierCount[], settings: Settings): (CarrierCount & Headroom)[] {
  return counts.map((count) => ({ ...count, ...headroom(count, settings) }));
}

/** How many slots a carrier holds in each hour in which it has any. */
export function heldByHour({ slots }: Input, settings: Settings, carrier: string): { hour: number; held: number }[] {
  const byHour = groupBy(slotsByHolder(slots, settings).get(carrier) ?? [], ({ time }) => hourOf(time));
  return sortedUnique(byHour.keys()).map((hour) => ({ hour, held: byHour.get(hour)!.length }));
}

/** Headroom in words: `25 holds from 265 to 274 slots`. */
export function describeHeadroom({ held, limited, buy, sell }: CarrierCount & Headroom): string {
  if (sell === null) return `${limited} is set by hand`;
  if (buy === null) return `${limited} holds for any number of slots`;
  return `${limited} holds from ${(held - sell).toLocaleString("en-US")} to ${plural(held + buy, "slot")}`;
}
