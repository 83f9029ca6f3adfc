import type { CarrierCount } from "../engine/section1-counts";
import { basisPoints } from "../settings/option";
import { withDefaults, type Settings } from "../settings/settings";

/** The most slots that a carrier could add, or give up, with its number of Limited slots unchanged. */
export interface Headroom {
  /** There is no such limit at 0%, and neither figure means anything for a count that was set by hand. */
  buy: number | null;
  sell: number | null;
}

export function headroom(
  count: Pick<CarrierCount, "held" | "base" | "extraBase" | "limited" | "overridden">,
  settings: Partial<Settings> = {},
): Headroom {
  const { held, base, extraBase, limited, overridden } = count;
  if (overridden) return { buy: null, sell: null };
  const share = basisPoints(withDefaults(settings));
  // Section 1 rounds .5 up, so a count begins where the share of the remaining slots is half a slot short of it.
  const fewestHeldFor = (wanted: number): number =>
    wanted === 0 ? 0 : base + extraBase + Math.ceil((wanted * 10000 - 5000) / share);
  return { buy: share === 0 ? null : fewestHeldFor(limited + 1) - 1 - held, sell: held - fewestHeldFor(limited) };
}
