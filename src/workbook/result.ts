import { allocate, type Allocation } from "../engine/allocate";
import { countLimited, type CarrierCount, type Holding } from "../engine/section1-counts";
import type { Settings } from "../engine/settings";
import type { Slot } from "../engine/slot";

/** What the engine takes: slots, or totals alone. */
export type Input = { kind: "list"; slots: Slot[] } | { kind: "totals"; holdings: Holding[] };

/** What it gives. Totals alone give Section 1's counts and no allocation. */
export interface Result {
  settings: Settings;
  carriers: CarrierCount[];
  allocation?: Allocation;
}

/** The input without the cells that it was read from. */
export function bareInput(input: Input): Input {
  return input.kind === "list" ? { kind: "list", slots: input.slots } : { kind: "totals", holdings: input.holdings };
}

export function compute(input: Input, settings: Settings, seed: string): Result {
  if (input.kind === "totals") return { settings, carriers: countLimited(input.holdings, settings) };
  const allocation = allocate(input.slots, settings, seed);
  return { settings, carriers: allocation.carriers, allocation };
}
