import { cellName, checkpoint, type Job } from "../../../common";
import { columnPosition, rowPosition } from "../position";
import { damaged } from "../refusals";
import { isTrue, type XmlElement } from "../xml";
import { WORKSHEET_ORDER } from "./schema";

/** A `<row>` whose cells are addressed by column, whether or not they state their places. */
export class Row {
  private readonly columns: number[] = [];

  constructor(
    readonly index: number,
    readonly element: XmlElement,
  ) {
    let column = -1;
    for (const child of element.children) {
      if (child.name === "c") this.columns.push((column = columnPosition(child.get("r"), column)));
    }
  }

  /** The style that the row gives to cells that are not stored. It beats the column's. */
  get style(): number | undefined {
    return isTrue(this.element.get("customFormat")) ? Number(this.element.get("s") ?? 0) : undefined;
  }

  cell(column: number): XmlElement | undefined {
    return this.element.children[this.columns.indexOf(column)];
  }

  put(column: number, markup: string): void {
    const cell = this.element.create(markup);
    const taken = this.columns.indexOf(column);
    if (taken >= 0) {
      this.element.children[taken] = cell;
      return;
    }
    const at = this.columns.findLastIndex((other) => other < column) + 1;
    this.columns.splice(at, 0, column);
    this.element.children.splice(at, 0, cell);
    const spans = this.spans();
    if (spans && (column < spans.first || column > spans.last)) {
      this.setSpans(Math.min(spans.first, column), Math.max(spans.last, column));
    }
  }

  remove(column: number): void {
    const at = this.columns.indexOf(column);
    if (at >= 0) {
      this.columns.splice(at, 1);
      this.element.children.splice(at, 1);
      // The next cell may have taken its place from this one.
      if (at < this.columns.length) this.element.children[at].set({ r: cellName(this.index, this.columns[at]) });
    }
  }

  /** Takes a column that is given up off the end of the row's stated extent. */
  narrow(column: number): void {
    const spans = this.spans();
    if (spans?.last === column && spans.first < column && this.columns.every((other) => other < column)) {
      this.setSpans(spans.first, column - 1);
    }
  }

  private spans(): { first: number; last: number } | undefined {
    const bounds = this.element.get("spans")?.match(/\d+/g)?.map(Number);
    return bounds && { first: bounds[0] - 1, last: bounds[bounds.length - 1] - 1 };
  }

  private setSpans(first: number, last: number): void {
    this.element.set({ spans: `${first + 1}:${last + 1}` });
  }
}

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
