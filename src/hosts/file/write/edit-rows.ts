import { checkpoint, type Job } from "../../../common/job";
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
  const indexAfter = (previous: number): number =>
    next < stored.length ? rowPosition(stored[next].get("r"), previous) : Infinity;
  let nextIndex = indexAfter(-1);
  const take = (): XmlElement => {
    const [element, index] = [stored[next++], nextIndex];
    nextIndex = indexAfter(index);
    if (nextIndex <= index) throw damaged("the rows of a sheet are out of order");
    return element;
  };

  while (nextIndex < top) rows.push(take());
  for (let index = top; index <= bottom; index++) {
    if ((index - top) % ROWS_PER_PAUSE === 0) await checkpoint(job, activity, (index - top) / (bottom - top + 1));
    const isStored = nextIndex <= index;
    const element = isStored ? take() : data.create(`<row r="${index + 1}"/>`);
    const hadCells = element.children.length > 0;
    edit(new Row(index, element));
    const isBare = element.children.length === 0 && element.attributeNames.join() === "r";
    if (!isBare || (isStored && !hadCells)) rows.push(element);
    else if (isStored) stored[next]?.set({ r: nextIndex + 1 });
    element.collapse();
  }
  while (next < stored.length) rows.push(take());
  data.children = rows;
}
