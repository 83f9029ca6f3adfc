import { hasTimes, type Input } from "../../analysis/input";
import { clean, compareText, keyOf } from "../../common/text";
import { timeName, timeNamed, windowOf } from "../../common/time";
import { inSlotOrder, type Slot } from "../../engine/slot";
import type { Workbook } from "../cells";
import { markedSheet } from "../ours";
import { textOf } from "../slot-table/values";
import { ReportBuilder, type Report } from "./report";

const LIST = ["Slot ID", "Carrier", "Window", "Pick", "Unused"];
const TOTALS = ["Carrier", "Slots"];

/** The cleaned input as text, in an order that does not depend on the user's. The first field names the row. */
export function inputRows(input: Input): string[][] {
  if (!hasTimes(input)) {
    return input.totals.map(({ carrier, held }) => [keyOf(carrier), `${held}`]).sort(([a], [b]) => compareText(a, b));
  }
  return inSlotOrder(input.slots).map(({ id, carrier, time, pick, unused }) => [
    clean(id),
    clean(carrier),
    timeName(windowOf(time)),
    `${pick ?? ""}`,
    unused ? "yes" : "",
  ]);
}

export function isSameInput(one: Input, other: Input): boolean {
  return JSON.stringify(inputRows(one)) === JSON.stringify(inputRows(other));
}

/** A hidden copy of the last run's input, so that a later change can be named by cell. */
export function inputSheet(input: Input): Report {
  const labels = hasTimes(input) ? LIST : TOTALS;
  const sheet = new ReportBuilder("input", [18, 18]);
  for (const row of [labels, ...inputRows(input)]) sheet.row(row);
  return sheet.finish({ hidden: true });
}

export function readInputSheet(workbook: Workbook): Input | undefined {
  const sheet = markedSheet(workbook, "input");
  const [labels, ...rows] = (sheet?.rows ?? [])
    .map((cells) => LIST.map((_, at) => textOf(cells?.[at])))
    .filter(([name]) => name);
  if (!labels) return undefined;
  if (!labels[2]) return { slots: [], totals: rows.map(([carrier, held]) => ({ carrier, held: Number(held) })) };
  const slots = rows.map(([id, carrier, window, pick, unused]): Slot => ({
    id,
    carrier,
    time: timeNamed(window.padStart(4, "0")),
    pick: pick === "x" ? pick : Number(pick) || undefined,
    unused: unused !== "",
  }));
  return { totals: [], slots };
}
