import type { Input } from "../analysis/input";
import { timeNamed } from "../common";
import type { Slot } from "../engine/slot";
import type { Workbook } from "../spreadsheet/cells";
import { markedSheet } from "../markers/markers";
import { SLOT_FIELDS } from "../sheets/input";
import { textOf } from "../reading/cells/values";

/** The input of the last run, or the one that the checklist has fixed, from our hidden copy of it. */
export function readInputSheet(workbook: Workbook, role: "input" | "fixed" = "input"): Input | undefined {
  const [labels, ...rows] = (markedSheet(workbook, role)?.rows ?? [])
    .map((cells) => SLOT_FIELDS.map((_, at) => textOf(cells?.[at])))
    .filter(([name]) => name);
  if (!labels) return undefined;
  if (!labels.includes("Window"))
    return { slots: [], totals: rows.map(([carrier, held]) => ({ carrier, held: Number(held) })) };
  const slots = rows.map(([id, carrier, window, pick, unused]): Slot => ({
    id,
    carrier,
    time: timeNamed(window.padStart(4, "0")),
    pick: pick === "x" ? pick : Number(pick) || undefined,
    unused: unused !== "",
  }));
  return { slots, totals: [] };
}
