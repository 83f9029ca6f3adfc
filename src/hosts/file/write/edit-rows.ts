import { areaName, cellName } from "../../../workbook/address";
import { checkpoint, type Job } from "../../job";
import { areaOf } from "../book";
import { rowPosition } from "../position";
import { damaged } from "../refusals";
import type { XmlElement } from "../xml/element";
import { Row } from "./row";
import { WORKSHEET_ORDER } from "./schema";

const ROWS_PER_PAUSE = 1000;

/**
 * Visits each row from `top` to `bottom`, in one pass over the sheet. A row that is not stored is added only if it is
 * given a cell, and one that is left with nothing but its number is dropped.
 */
export async function editRows(
  sheet: XmlElement,
  { top, bottom, activity, job }: { top: number; bottom: number; activity: string; job?: Job },
  edit: (row: Row) => void,
): Promise<void> {
  const data = sheet.ensure("sheetData", WORKSHEET_ORDER);
  const stored = data.children;
  const rows: XmlElement[] = [];
  let next = 0;
  let previous = -1;
  const nextIndex = (): number => (next < stored.length ? rowPosition(stored[next].get("r"), previous) : Infinity);
  const take = (): XmlElement => {
    if (nextIndex() <= previous) throw damaged("the rows of a sheet are out of order");
    previous = nextIndex();
    return stored[next++];
  };

  while (nextIndex() < top) rows.push(take());
  for (let index = top; index <= bottom; index++) {
    if ((index - top) % ROWS_PER_PAUSE === 0) await checkpoint(job, activity, (index - top) / (bottom - top + 1));
    const isStored = nextIndex() <= index;
    const element = isStored ? take() : data.create(`<row r="${index + 1}"/>`);
    const hadCells = element.children.length > 0;
    edit(new Row(index, element));
    const isBare = element.children.length === 0 && element.attributeNames.join() === "r";
    if (!isBare || (isStored && !hadCells)) rows.push(element);
    else if (isStored) stored[next]?.set({ r: nextIndex() + 1 });
    element.collapse();
  }
  while (next < stored.length) rows.push(take());
  data.children = rows;
}

/** Makes the sheet's stated extent take in a cell. */
export function growDimension(sheet: XmlElement, row: number, column: number): void {
  const dimension = sheet.child("dimension");
  const area = areaOf(dimension);
  if (!area || (area.top <= row && row <= area.bottom && area.left <= column && column <= area.right)) return;
  const [top, bottom] = [Math.min(area.top, row), Math.max(area.bottom, row)];
  dimension?.set({
    ref: areaName({ top, bottom, left: Math.min(area.left, column), right: Math.max(area.right, column) }),
  });
}

/** Draws the sheet's stated extent in to its cells, if `column` was its edge. */
export async function shrinkDimension(sheet: XmlElement, column: number, activity: string, job?: Job): Promise<void> {
  const dimension = sheet.child("dimension");
  const area = areaOf(dimension);
  if (area?.right !== column) return;
  const { top, left } = area;
  let [bottom, right] = [top, left];
  await editRows(sheet, { top, bottom: area.bottom, activity, job }, ({ index, lastColumn }) => {
    if (lastColumn >= 0) bottom = index;
    if (lastColumn > right) right = lastColumn;
  });
  dimension?.set({
    ref: bottom === top && right === left ? cellName(top, left) : areaName({ top, left, bottom, right }),
  });
}
