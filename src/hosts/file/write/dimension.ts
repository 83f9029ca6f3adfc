import { areaName, columnName, holdsCell } from "../../../common";
import { areaOf } from "../book";
import type { XmlElement } from "../xml";

/** Makes the sheet's stated extent take in a cell. Some readers look no further than it says. */
export function growDimension(sheet: XmlElement, row: number, column: number): void {
  const dimension = sheet.child("dimension");
  const area = areaOf(dimension);
  if (!area || holdsCell(area, row, column)) return;
  const [top, left] = [Math.min(area.top, row), Math.min(area.left, column)];
  const [bottom, right] = [Math.max(area.bottom, row), Math.max(area.right, column)];
  dimension?.set({ ref: areaName({ top, left, bottom, right }) });
}

/** Takes a column off the right of the sheet's stated extent, unless a cell that is or may be in it remains. */
export function shrinkDimension(sheet: XmlElement, column: number): void {
  const dimension = sheet.child("dimension");
  const area = areaOf(dimension);
  if (area?.right !== column || area.left === column) return;
  const elsewhere = String.raw`[^>]*?\sr=["'](?!${columnName(column)}\d)`;
  if (new RegExp(String.raw`<(?:\w+:)?c(?=[\s/>])(?!${elsewhere})`).test(String(sheet.child("sheetData")))) return;
  const lastRow = Number(sheet.child("sheetData")?.children.at(-1)?.get("r")) - 1;
  const bottom = area.top <= lastRow && lastRow < area.bottom ? lastRow : area.bottom;
  dimension?.set({ ref: areaName({ ...area, bottom, right: column - 1 }) });
}
