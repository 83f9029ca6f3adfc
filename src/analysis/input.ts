import { allocate, type Allocation } from "../engine/allocate";
import { countLimited, type CarrierCount, type Holding } from "../engine/section1-counts";
import type { Settings } from "../settings/settings";
import type { ValuedSlot } from "./money";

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
