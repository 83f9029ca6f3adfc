import { headroom, type Headroom } from "../analysis/headroom";
import { heldByCarrier, type Input } from "../analysis/input";
import { slotsByHolder } from "../analysis/moves";
import { groupBy, hourOf, sortedUnique } from "../common";
import { countsByKey, type CarrierCount } from "../engine/section1-counts";
import type { Settings } from "../settings/settings";

/** Section 1's counts. */
export function countsOf(input: Input, settings: Settings): CarrierCount[] {
  return countsByKey(heldByCarrier(input, settings), settings);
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

/** Headroom in words: `Can buy 6 or sell 3`. */
export function describeHeadroom({ buy, sell }: Headroom): string {
  if (sell === null) return "Set by hand";
  return `Can buy ${buy?.toLocaleString("en-US") ?? "any number"} or sell ${sell.toLocaleString("en-US")}`;
}
