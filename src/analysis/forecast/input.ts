import { clean } from "../../common";
import { sha256hex } from "../../engine/random";
import { inSlotOrder } from "../../engine/slot";
import type { Assumptions } from "../../settings/assumptions";
import { withDefaults, type Settings } from "../../settings/settings";
import { formatSettings } from "../../settings/settings-text";
import type { Money, ValuedSlot } from "../money";

export const DEFAULT_RUNS = 10_000;

/** All that a forecast depends on. It is plain data, so that a worker can be sent it. */
export interface ForecastInput {
  slots: readonly ValuedSlot[];
  settings: Partial<Settings>;
  seed: string;
  runs: number;
  peakHours: number[];
  /** With these assumptions, each carrier's timed loss and its peak slots lost are kept for every run. */
  money?: Money;
  /** With this percent retired, what each run leaves of the airport is tallied. */
  retire?: number;
}

/** The input that every view uses for a list, so that one forecast serves them all. */
export function forecastInput(
  { slots, settings, seed }: Pick<ForecastInput, "slots" | "settings" | "seed">,
  { peakHours, peakValue, offPeakValue, discount, retire }: Assumptions,
  runs: number,
): ForecastInput {
  return { slots, settings, seed, runs, peakHours, money: { peakValue, offPeakValue, discount }, retire };
}

const slotDigests = new WeakMap<readonly ValuedSlot[], string>();

function digestOfSlots(slots: readonly ValuedSlot[]): string {
  if (!slotDigests.has(slots)) {
    const rows = inSlotOrder(slots).map(({ id, carrier, time, pick, unused, value, isValueUnknown }) => [
      ...[clean(id), clean(carrier), time, pick],
      ...[!!unused, value, !!isValueUnknown],
    ]);
    slotDigests.set(slots, sha256hex(JSON.stringify(rows)));
  }
  return slotDigests.get(slots)!;
}

/** Two inputs with the same key give the same forecast. The order of the rows is no part of it. */
export function keyOfInput({ slots, settings, seed, ...rest }: ForecastInput): string {
  return JSON.stringify([digestOfSlots(slots), formatSettings(withDefaults(settings), clean(seed)), rest]);
}
