import { sameName } from "../../spreadsheet/cells";
import { inHalfOfDay, looksLikeTime, readFlightTime, readTime, type Time } from "../cells/time";
import { isFilled, isNothing, oncePerCell, textOf, type Fault } from "../cells/values";
import { bodyRow, headerAt, timeColumns, type BodyRow, type Layout, type SlotRow } from "../reading";
import { BESIDE, BLANK, PAGE_HEADER, TITLE, TOTAL } from "./left-out";
import type { OpenTable } from "./table";

/** The rows of a table that hold something of the user's, less its totals row and repeats of its header. */
export function bodyRows({ layout, columns, userColumns, leftOut }: OpenTable): BodyRow[] {
  const { sheet, headerRow, lastRow, table } = layout;
  const holdsSomething = (row: number): boolean => userColumns.some((column) => isFilled(sheet.rows[row]?.[column]));
  const telling = [columns.carrier, timeColumns(columns)[0], columns.count].filter((it) => it !== undefined);
  for (let row = 0; layout.isFirst && row < headerRow; row++) if (holdsSomething(row)) leftOut.add(row, TITLE);

  const rows: BodyRow[] = [];
  let blanks: number[] = [];
  for (let row = headerRow + 1; row <= lastRow; row++) {
    if (!holdsSomething(row)) {
      blanks.push(row);
      continue;
    }
    for (const blank of blanks) leftOut.add(blank, sheet.rows[blank]?.some(isFilled) ? BESIDE : BLANK);
    blanks = [];
    if (table?.hasTotals && row === table.area.bottom) leftOut.add(row, TOTAL);
    else if (repeatsHeader(layout, telling, row)) leftOut.add(row, PAGE_HEADER);
    else rows.push(bodyRow(layout, row));
  }
  return rows;
}

/** Whether a row has the header's own texts in these columns, as a report has on each page. */
export function repeatsHeader(layout: Layout, columns: number[], row: number): boolean {
  const isSame = (column: number): boolean =>
    sameName(textOf(layout.sheet.rows[row]?.[column]), headerAt(layout, column));
  return columns.length > 0 && columns.every(isSame);
}

/** Each row of a list with its time. */
export function withTimes({ columns }: OpenTable, rows: BodyRow[]): SlotRow[] {
  const clocks = timeColumns(columns);
  const clockNumbers = rows.some(({ at }) => clocks.some((column) => /^\d{3,4}$/.test(textOf(at(column)))));
  // Only a flight with two ends has a day after its own, on which a time such as 2400 could fall.
  const read = clocks.length > 1 || columns.origin !== undefined ? readFlightTime : readTime;
  const timeOf = oncePerCell((cell) => read(cell, clockNumbers));
  return rows.map(({ row, at }): SlotRow => {
    const timeIn = (column: number): Time | Fault => inHalfOfDay(timeOf(at(column)), textOf(at(columns.amPm)));
    const timeColumn = timeColumnIn({ row, at }, clocks);
    return { row, at, timeColumn, timeIn, time: timeIn(timeColumn) };
  });
}

/** Of a table's columns of times, the first that a row has filled in. */
export function timeColumnIn({ at }: BodyRow, clocks: number[]): number {
  if (clocks.length === 1) return clocks[0];
  return clocks.find((it) => looksLikeTime(at(it))) ?? clocks.find((it) => !isNothing(at(it))) ?? clocks[0];
}
