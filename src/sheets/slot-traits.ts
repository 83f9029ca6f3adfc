import { slotValues, type Money, type ValuedSlot } from "../analysis/money";
import { clean } from "../common";
import { prepare } from "../engine/prepare";
import type { Settings } from "../settings/settings";
import { styled, type BuiltCell } from "../spreadsheet/sheet-builder";

/** What a table of results says about a slot itself, so that a formula or a pivot table needs no join with the list. */
export interface SlotTraits {
  isHeld: boolean;
  hour: number;
  isPeak: boolean;
  direction?: ValuedSlot["direction"];
  /** Its own, or else the one that is assumed for its hour. */
  value?: number;
}

export const TRAIT_HEADERS = ["Hour", "Peak", "Direction", "Value"];

/** The traits of each slot, by its id. */
export function slotTraits(
  slots: ValuedSlot[],
  settings: Settings,
  peakHours: number[],
  money?: Money,
): Map<string, SlotTraits> {
  const prepared = prepare(slots, settings);
  const values = slotValues(prepared, slots, peakHours, money);
  const directions = new Map(slots.map(({ id, direction }) => [clean(id), direction]));
  return new Map(
    prepared.slots.map(({ id, hour, standing }, at) => [
      id,
      {
        isHeld: standing === "held",
        hour,
        isPeak: peakHours.includes(hour),
        direction: directions.get(id),
        value: values[at],
      },
    ]),
  );
}

export function directionName(direction: SlotTraits["direction"]): string {
  return direction ? { arrival: "Arrival", departure: "Departure" }[direction] : "";
}

export const yesOrNo = (isSo: boolean): string => (isSo ? "Yes" : "No");

/** A sum in whole units, or an empty cell where there is none. */
export function moneyCell(amount: number | null | undefined, currency: string): BuiltCell {
  return { ...styled(amount ?? "", "figure"), format: `"${currency.replaceAll('"', "")}"#,##0` };
}
