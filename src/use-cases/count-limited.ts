import { headroom, type Headroom } from "../analysis/headroom";
import type { Input } from "../analysis/input";
import { checkMoves, moveHoldings, slotsByHolder, UNUSED, type Move } from "../analysis/moves";
import { groupBy, hourOf, plural, refusal, risingOnce, sum } from "../common";
import { countsByKey, heldByKey, type CarrierCount, type Holding } from "../engine/section1-counts";
import type { Settings } from "../settings/settings";
import { MAX_SLOTS } from "../workbook/limits";

/** How many slots each carrier key holds. A list's unused slots are under `UNUSED`. */
export function holdingsOf({ slots, totals }: Input, settings: Settings): Holding[] {
  return [
    ...[...slotsByHolder(slots, settings)].map(([carrier, own]) => ({ carrier, held: own.length })),
    ...[...heldByKey(totals, settings)].map(([carrier, held]) => ({ carrier, held })),
  ];
}

/** Section 1's counts, for the holdings as they are or after some hypothetical moves. */
export function countsOf(input: Input, settings: Settings, moves: Move[] = []): CarrierCount[] {
  const before = holdingsOf(input, settings);
  checkMoves(before, moves);
  const after = moveHoldings(before, moves);
  if (sum(after.values()) > MAX_SLOTS) {
    throw refusal("limit", `That is more than the limit of ${plural(MAX_SLOTS, "slot")}. Add fewer.`);
  }
  const held = [...after].filter(([carrier, held]) => carrier !== UNUSED && held > 0);
  return countsByKey(new Map(held), settings);
}

/** Each count, with how many slots its carrier could buy or sell and keep that count. */
export function withHeadroom(counts: CarrierCount[], settings: Settings): (CarrierCount & Headroom)[] {
  return counts.map((count) => ({ ...count, ...headroom(count, settings) }));
}

/** How many slots a carrier holds in each hour in which it has any. */
export function heldByHour({ slots }: Input, settings: Settings, carrier: string): { hour: number; held: number }[] {
  const byHour = groupBy(slotsByHolder(slots, settings).get(carrier) ?? [], ({ time }) => hourOf(time));
  return risingOnce(byHour.keys()).map((hour) => ({ hour, held: byHour.get(hour)!.length }));
}
