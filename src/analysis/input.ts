import { allocate, type Allocation } from "../engine/allocate";
import { countLimited, heldByKey, type CarrierCount, type Holding } from "../engine/section1-counts";
import type { Settings } from "../settings/settings";
import type { ValuedSlot } from "./money";
import { slotsByHolder, UNUSED } from "./moves";

/** What the procedure is run on, whichever shape of table it was read from. One of its two lists is empty. */
export interface Input {
  slots: ValuedSlot[];
  /** How many slots each carrier holds, where the table gives no times. */
  totals: Holding[];
}

/** What the procedure gives. Totals have Section 1's counts, and no allocation. */
export interface Result {
  settings: Settings;
  carriers: CarrierCount[];
  allocation?: Allocation;
}

/** Whether there can be a draw. Without times, the procedure ends after Section 1. */
export function hasTimes({ slots }: Input): boolean {
  return slots.length > 0;
}

/** As much of the procedure as the input allows. */
export function compute(input: Input, settings: Settings, seed: string): Result {
  if (!hasTimes(input)) return { settings, carriers: countLimited(input.totals, settings) };
  const allocation = allocate(input.slots, settings, seed);
  return { settings, carriers: allocation.carriers, allocation };
}

/** How many slots each carrier key holds. A list's unused slots are under `UNUSED`. */
export function holdingsOf({ slots, totals }: Input, settings: Settings): Holding[] {
  return [
    ...[...slotsByHolder(slots, settings)].map(([carrier, own]) => ({ carrier, held: own.length })),
    ...[...heldByKey(totals, settings)].map(([carrier, held]) => ({ carrier, held })),
  ];
}

/** The same without the unused slots. */
export function heldByCarrier(input: Input, settings: Settings): Map<string, number> {
  return new Map(
    holdingsOf(input, settings).flatMap(({ carrier, held }) => (carrier === UNUSED ? [] : [[carrier, held]])),
  );
}

/** The settings once the holdings have changed: what was set for a carrier that is gone goes too, and a count shrinks to what is held. */
export function fittedTo(held: Map<string, number>, settings: Settings): Settings {
  const stillThere = (values: Record<string, number>): [string, number][] =>
    Object.entries(values).filter(([carrier]) => held.get(carrier));
  const limited = stillThere(settings.limited).map(([carrier, count]) => [
    carrier,
    Math.min(count, held.get(carrier)!),
  ]);
  return {
    ...settings,
    extraBase: Object.fromEntries(stillThere(settings.extraBase)),
    limited: Object.fromEntries(limited),
  };
}
