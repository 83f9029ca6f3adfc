import { InputError, keyOf, problemAt } from "../../../common";
import { inHalfOfDay, looksLikeTime, readTime } from "../cells/time";
import { spareColumns } from "../choose-columns";
import { repeatsHeader } from "../find/find-tables";
import { cellOf, headerAt, type BodyRow, type Columns, type Layout, type SlotRow } from "../reading";
import { Fault, isFilled, textOf } from "../values";
import { BESIDE, BLANK, NOTE, PAGE_HEADER, TITLE, TOTAL, type LeftOut } from "./left-out";
import { isDate, isTotal, slotTest } from "./row-kinds";

/** The rows of a table that hold something, less its totals row and repeats of its header. */
export function* bodyRows(layout: Layout, leftOut: LeftOut): Generator<BodyRow> {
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

/** The rows of a list that are slots, or could be, so that what one lacks becomes an error. */
export function slotRows(layout: Layout, columns: Columns, leftOut: LeftOut): SlotRow[] {
  const body = leftOut.keep([...bodyRows(layout, leftOut)], (row) => !isTotal(row, layout, columns), TOTAL);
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

  const couldBeSlot = slotTest(columns, timed, carriers);
  return leftOut.keep(rows, couldBeSlot, NOTE);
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
