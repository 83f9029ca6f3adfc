// What a cell of the What-if sheet shows, whichever format wrote it.
import { keyOf, type Area } from "../../common";
import { isFilled, textOf } from "../../reading/cells/values";
import type { Cell, Sheet } from "../../spreadsheet/cells";
import { formatShows, printsPercentSign } from "../../spreadsheet/number-formats";
import type { BuiltCell } from "../../spreadsheet/sheet-builder";
import { findLayout, SETTING_COLUMNS, type WhatIfLayout } from "./layout";

/** An older format kept 12.5 in its percent cells, and only showed a percent sign after it. This gives those cells. */
export function percentsInPoints(sheet: Pick<Sheet, "rows">): Area | undefined {
  const layout = findLayout(sheet);
  if (!layout) return undefined;
  const [row, left, right] = [
    layout.lines.percent,
    layout.columns[SETTING_COLUMNS.now],
    layout.columns[SETTING_COLUMNS.inUse],
  ];
  return printsPercentSign(sheet.rows[row][left]?.format) ? { top: row, bottom: row, left, right } : undefined;
}

/** The percent that a cell shows, as text: 12.5 for 12.5%. In a cell that is `inPoints`, a plain 12.5 shows that too. */
export function percentShown(cell: Cell | undefined, inPoints: boolean): string {
  const text = entryText(cell);
  if (text.endsWith("%")) return text.slice(0, -1).trim();
  const isShare = !inPoints || formatShows(cell?.format).percent;
  return isShare && text !== "" && !Number.isNaN(Number(text))
    ? `${Number((Number(text) * 100).toPrecision(12))}`
    : text;
}

/** What a true percent cell holds to show this many percent: 0.125 for 12.5. */
export function asShare(points: number): number {
  return Number((points / 100).toPrecision(12));
}

/** A cell in points as the true percent that it showed. A formula is divided by 100. */
export function asTruePercent(cell: Cell): BuiltCell {
  const points = Number(percentShown(cell, true));
  const isInPoints = !formatShows(cell.format).percent;
  const formula = cell.formula && isInPoints ? `=(${cell.formula.slice(1)})/100` : cell.formula;
  return {
    value: Number.isNaN(points) || !isFilled(cell) ? cell.value : asShare(points),
    formula,
  };
}

/** An entry as text. A formula's result is cut to the 15 digits that a spreadsheet works with. */
export function entryText(cell: Cell | undefined): string {
  return typeof cell?.value === "number" ? `${Number(cell.value.toPrecision(15))}` : textOf(cell);
}

export function carrierIn({ rows }: Pick<Sheet, "rows">, { columns }: WhatIfLayout, row: number): string {
  return keyOf(textOf(rows[row]?.[columns.carrier]));
}
