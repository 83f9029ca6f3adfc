// The slots of a record stand on a hidden sheet, a row each.
import type { Input } from "../analysis/input";
import type { ValuedSlot } from "../analysis/money";
import { clean, compareText, keyOf, timeName, timeNamed } from "../common";
import { inSlotOrder } from "../engine/slot";
import { markedSheet } from "../markers/markers";
import { readDirection, textOf } from "../slot-list/cells/values";
import type { Workbook } from "../spreadsheet/cells";

/** The draw needs only the first five columns. The others may be empty. */
export const SLOT_FIELDS = ["Slot ID", "Carrier", "Time", "Pick", "Unused", "Direction", "Value", "Flight"];
export const TOTAL_FIELDS = ["Carrier", "Slots"];

const UNKNOWN_VALUE = "unknown";

/** The input of the record, or the one that the checklist has fixed, from our hidden copy of it. */
export function readInputSheet(workbook: Workbook, role: "input" | "fixed" = "input"): Input | undefined {
  const [labels, ...rows] = (markedSheet(workbook, role)?.rows ?? [])
    .map((cells) => SLOT_FIELDS.map((_, at) => textOf(cells?.[at])))
    .filter(([name]) => name);
  if (!labels) return undefined;
  if (labels[0] === TOTAL_FIELDS[0])
    return { slots: [], totals: rows.map(([carrier, held]) => ({ carrier, held: Number(held) })) };

  const slots = rows.map(([id, carrier, time, pick, unused, direction, value, flight]): ValuedSlot => ({
    id,
    carrier,
    time: timeNamed(time.padStart(4, "0")),
    pick: pick === "x" ? pick : Number(pick) || undefined,
    unused: unused !== "",
    direction: readDirection({ value: direction }),
    ...(value === UNKNOWN_VALUE ? { isValueUnknown: true } : { value: value === "" ? undefined : Number(value) }),
    flight: flight || undefined,
  }));
  return { slots, totals: [] };
}

/** The cleaned input as text, in an order that does not depend on the user's. The first field names the row. */
export function inputRows({ slots, totals }: Input): string[][] {
  return [
    ...inSlotOrder(slots).map(
      ({ id, carrier, time, pick = "", unused, direction = "", value = "", isValueUnknown, flight = "" }) => [
        ...[clean(id), clean(carrier), timeName(time), `${pick}`, unused ? "yes" : ""],
        ...[direction, isValueUnknown ? UNKNOWN_VALUE : `${value}`, flight],
      ],
    ),
    ...totals.map(({ carrier, held }) => [keyOf(carrier), `${held}`]).sort(([a], [b]) => compareText(a, b)),
  ];
}
