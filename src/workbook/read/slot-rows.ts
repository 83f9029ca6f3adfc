import { InputError } from "../../engine/problem";
import { keyOf } from "../../engine/text";
import { formatShows, type Cell } from "../cells";
import { headerAt, spareColumns } from "./choose-columns";
import { repeatsHeader } from "./find-tables";
import { BESIDE, BLANK, NOTE, PAGE_HEADER, TITLE, TOTAL, type LeftOut } from "./left-out";
import { cellOf, problemAt, type Columns, type Layout } from "./reading";
import { inHalfOfDay, looksLikeTime, readTime, type Time } from "./time";
import { Fault, formulaFault, isColumnTotal, isFilled, isTotalLabel, textOf } from "./values";

/** A row that is, or could be, a slot. */
export interface SlotRow {
  row: number;
  /** The row's cell in a column, if the table has that column. */
  at(column: number | undefined): Cell | undefined;
  time: Time | Fault;
}

/** The rows of a table that hold something, less its totals row and repeats of its header. */
export function* bodyRows(layout: Layout, leftOut: LeftOut): Generator<Omit<SlotRow, "time">> {
  const { sheet, headerRow, lastRow, left, right, table } = layout;
  const holdsSomething = (row: number): boolean => sheet.rows[row]?.slice(left, right + 1).some(isFilled) ?? false;
  for (let row = 0; layout.isFirst && row < headerRow; row++) if (holdsSomething(row)) leftOut.add(row, TITLE);
  let blanks: number[] = [];
  for (let row = headerRow + 1; row <= lastRow; row++) {
    const cells = sheet.rows[row];
    if (!holdsSomething(row)) {
      blanks.push(row);
      continue;
    }
    for (const blank of blanks) leftOut.add(blank, sheet.rows[blank]?.some(isFilled) ? BESIDE : BLANK);
    blanks = [];
    if (table?.hasTotals && row === table.area.bottom) leftOut.add(row, TOTAL);
    else if (repeatsHeader(layout, row)) leftOut.add(row, PAGE_HEADER);
    else yield { row, at: (column) => (column === undefined ? undefined : cells[column]) };
  }
}

/**
 * Tells a list's slots from its totals and notes. A row that has a time, one of the list's carriers beside something
 * else, or an id shaped like the others is a slot, so that what it lacks becomes an error.
 */
export function slotRows(layout: Layout, columns: Columns, leftOut: LeftOut): SlotRow[] {
  const body = [...bodyRows(layout, leftOut)].filter((row) => {
    if (!isTotal(row, layout, columns)) return true;
    leftOut.add(row.row, TOTAL);
    return false;
  });
  const clockNumbers = body.some(({ at }) => /^\d{3,4}$/.test(textOf(at(columns.time))));
  const half = spareColumns(layout).find((column) =>
    /^(a\.?m\W+(or )?p\.?m\.?|ampm|meridiem)$/i.test(headerAt(layout, column)),
  );
  const rows = body.map((row) => ({
    ...row,
    time: inHalfOfDay(readTime(row.at(columns.time), clockNumbers), textOf(row.at(half))),
  }));
  const timed = rows.filter(({ at, time }) => !(time instanceof Fault) && !isDate(at(columns.carrier)));
  const carriers = new Set(timed.map(({ at }) => keyOf(textOf(at(columns.carrier)))));
  refuseSlotsAbove(layout, columns, carriers);
  if (timed.length === rows.length) return rows;

  const shapes = new Set(timed.map(({ at }) => shapeOf(at(columns.id))));
  const lengths = new Set(timed.map(({ at }) => textOf(at(columns.id)).length));
  return rows.filter(({ row, at, time }) => {
    const [id, carrier, clock] = [columns.id, columns.carrier, columns.time].map(at);
    const filled = [id, carrier, clock].filter(isFilled).length;
    const isWord = (cell: Cell | undefined): boolean => /^\S*[^\s:]$/.test(textOf(cell));
    const words = textOf(id ?? carrier).split(/[ ,;]+/);
    const isFooter = isDate(id ?? carrier) ? filled === 1 : isDate(carrier) && !shapes.has(shapeOf(id));
    const isPageNumber = filled === 1 && /^\d{1,3}$/.test(textOf(id)) && !lengths.has(textOf(id).length);
    const couldBeSlot =
      !isFooter &&
      !isPageNumber &&
      (!(time instanceof Fault) ||
        [id, carrier, clock].some(formulaFault) ||
        (shapeOf(id).includes("9") && (isWord(id) || shapes.has(shapeOf(id)))) ||
        (words.length <= 4 && words.some((it) => carriers.has(keyOf(it))) && looksLikeTime({ value: words.at(-1)! })) ||
        (isFilled(carrier) && carriers.has(keyOf(textOf(carrier))) && filled > 1) ||
        (isFilled(carrier) && isFilled(clock) && (timed.length === 0 || isWord(id ?? carrier))));
    if (!couldBeSlot) leftOut.add(row, NOTE);
    return couldBeSlot;
  });
}

function isDate(cell: Cell | undefined): boolean {
  return formatShows(cell?.format).date || /^\d{1,4}([-/.])\d{1,2}\1\d{1,4}$/.test(textOf(cell));
}

/** A sort can move the header down among the slots. */
function refuseSlotsAbove(layout: Layout, columns: Columns, carriers: Set<string>): void {
  const row = layout.sheet.rows
    .slice(0, layout.isFirst ? layout.headerRow : 0)
    .findIndex(
      (cells) => looksLikeTime(cells?.[columns.time!]) && carriers.has(keyOf(textOf(cells[columns.carrier!]))),
    );
  if (row < 0) return;
  const text = `This row looks like a slot, but the header is in row ${layout.headerRow + 1}. Put the header above all slots.`;
  throw new InputError([problemAt(cellOf(layout, row, layout.left), "above-header", text)]);
}

/** `DL 101` has the shape `aa 9`. */
function shapeOf(cell: Cell | undefined): string {
  return textOf(cell).replace(/\p{L}/gu, "a").replace(/\d+/g, "9");
}

/** A slot may have "Total" in its id or its carrier's name, but then it has all else that a slot needs. */
function isTotal({ at }: Omit<SlotRow, "time">, { left }: Layout, columns: Columns): boolean {
  const [id, carrier, time] = [columns.id, columns.carrier, columns.time].map(at);
  if (columns.id === undefined && (isTotalLabel(carrier) || isColumnTotal(at(columns.count)))) return true;
  if (![id, carrier, time].some(isColumnTotal) && ![id, carrier, time, at(left)].some(isTotalLabel)) return false;
  const isCount = (cell: Cell | undefined): boolean =>
    /^([1-9]\d*|0)?$/.test(textOf(cell)) && !formatShows(cell?.format).time;
  const isComplete = isFilled(carrier) && (columns.id === undefined || isFilled(id));
  if (!isComplete || readTime(time, true) instanceof Fault) {
    return isCount(time) || isCount(id) || isCount(carrier) || isTotalLabel(id) || columns.id === undefined;
  }
  return isCount(time) && isTotalLabel(id);
}
