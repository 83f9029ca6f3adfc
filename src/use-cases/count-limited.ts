import { headroom, type Headroom } from "../analysis/headroom";
import { heldByCarrier, type Input } from "../analysis/input";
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

/** Headroom in words: `Can buy 6 or sell 3`. */
export function describeHeadroom({ buy, sell }: Headroom): string {
  if (sell === null) return "Set by hand";
  return `Can buy ${buy?.toLocaleString("en-US") ?? "any number"} or sell ${sell.toLocaleString("en-US")}`;
}
