// What a cell of the What-if sheet shows.
import { keyOf } from "../../common";
import { textOf } from "../../slot-list/cells/values";
import type { Cell, Sheet } from "../../spreadsheet/cells";
import type { WhatIfLayout } from "./layout";

/** In a true percent cell, typing 15 and typing 15% both give 15%. */
export const PERCENT_FORMAT = "0.00%";

/** The percent that a cell shows, as text: 12.5 for 12.5%. */
export function percentShown(cell: Cell | undefined): string {
  const text = entryText(cell);
  if (text.endsWith("%")) return text.slice(0, -1).trim();
  return text !== "" && !Number.isNaN(Number(text)) ? `${Number((Number(text) * 100).toPrecision(12))}` : text;
}

/** What a true percent cell holds to show this many percent: 0.125 for 12.5. */
export function asShare(points: number): number {
  return Number((points / 100).toPrecision(12));
}

/** An entry as text. A formula's result is cut to the 15 digits that a spreadsheet works with. */
export function entryText(cell: Cell | undefined): string {
  return typeof cell?.value === "number" ? `${Number(cell.value.toPrecision(15))}` : textOf(cell);
}

export function carrierIn({ rows }: Pick<Sheet, "rows">, { columns }: WhatIfLayout, row: number): string {
  return keyOf(textOf(rows[row]?.[columns.carrier]));
}
