import { InputError, keyOf, problemAt } from "../../common";
import type { Cell, Sheet } from "../../spreadsheet/cells";
import { checkLimit, MAX_SLOTS } from "../../spreadsheet/limits";
import { inHalfOfDay, looksLikeTime, readFlightTime, readTime, type Time } from "../cells/time";
import { Fault, isFilled, isNothing, textOf } from "../cells/values";
import { spareColumns } from "../columns/names";
import type { TableContext } from "../context";
import { repeatsHeader } from "../find/find-tables";
import { DAY_ROLES, type Role } from "../mapping";
import {
  bodyRow,
  cellOf,
  headerAt,
  timeColumns,
  type BodyRow,
  type Columns,
  type Layout,
  type SlotRow,
} from "../reading";
import { weekColumns } from "./calendars";
import { withoutFoot } from "./foot";
import { BESIDE, BLANK, NOTE, PAGE_HEADER, TITLE, TOTAL, type LeftOut } from "./left-out";
import { isDate, isTotal, slotTest } from "./row-kinds";

const HALF_OF_DAY = /^(a\.?m\W+(or )?p\.?m\.?|ampm|meridiem)$/i;

/** The rows of a table that hold something, less its totals row and repeats of its header. */
export function* bodyRows(layout: Layout, leftOut: LeftOut): Generator<BodyRow> {
  const { sheet, headerRow, lastRow, left, right, table } = layout;
  const holdsSomething = (row: number): boolean => sheet.rows[row]?.slice(left, right + 1).some(isFilled) ?? false;
  for (let row = 0; layout.isFirst && row < headerRow; row++) if (holdsSomething(row)) leftOut.add(row, TITLE);
  let blanks: number[] = [];
  for (let row = headerRow + 1; row <= lastRow; row++) {
    if (!holdsSomething(row)) {
      blanks.push(row);
      continue;
    }
    for (const blank of blanks) leftOut.add(blank, sheet.rows[blank]?.some(isFilled) ? BESIDE : BLANK);
    blanks = [];
    if (table?.hasTotals && row === table.area.bottom) leftOut.add(row, TOTAL);
    else if (repeatsHeader(layout, row)) leftOut.add(row, PAGE_HEADER);
    else yield bodyRow(layout, row);
  }
}

/** The rows of a list that are slots, or could be, so that what one lacks becomes an error. */
export function slotRows(context: TableContext, columns: Columns): SlotRow[] {
  const { layout, leftOut } = context;
  const clocks = timeColumns(columns);
  const timeColumnOf = ({ at }: BodyRow): number =>
    clocks.length === 1
      ? clocks[0]
      : (clocks.find((it) => looksLikeTime(at(it))) ?? clocks.find((it) => !isNothing(at(it))) ?? clocks[0]);
  const body = leftOut.keep(
    [...bodyRows(layout, leftOut)],
    (row) => !isTotal(row, layout, { ...columns, time: timeColumnOf(row) }),
    TOTAL,
  );
  const clockNumbers = body.some(({ at }) => clocks.some((column) => /^\d{3,4}$/.test(textOf(at(column)))));
  const half = spareColumns(layout).find((column) => HALF_OF_DAY.test(headerAt(layout, column)));
  if (half !== undefined) context.otherUses.set(half, "AM or PM");

  // Only a flight with two ends has a day after its own, on which a time such as 2400 could fall.
  const read = clocks.length > 1 || columns.origin !== undefined ? readFlightTime : readTime;
  const rows = body.map(({ row, at }): SlotRow => {
    const timeIn = (column: number): Time | Fault => inHalfOfDay(read(at(column), clockNumbers), textOf(at(half)));
    const timeColumn = timeColumnOf({ row, at });
    return { row, at, timeColumn, timeIn, time: timeIn(timeColumn) };
  });
  const timed = rows.filter(({ at, time }) => !(time instanceof Fault) && !isDate(at(columns.carrier)));
  const carriers = new Set(timed.map(({ at }) => keyOf(textOf(at(columns.carrier)))));
  refuseSlotsAbove(layout, { ...columns, time: clocks[0] }, carriers);
  const slots =
    timed.length === rows.length ? rows : leftOut.keep(rows, slotTest(columns, rows, timed, carriers), NOTE);
  return withoutFoot(context, columns, slots);
}

/**
 * Refuses a list far past the limit before its rows are read one by one, which would take long. That is sound only
 * where no column can choose among the rows.
 */
export function refuseHugeList({ layout, mapping }: TableContext, columns: Columns): void {
  const { sheet, headerRow, lastRow } = layout;
  if (lastRow - headerRow < 2 * MAX_SLOTS || mapping.only?.length || weekColumns(layout, mapping).length > 0) return;
  const body = sheet.rows.slice(headerRow + 1, lastRow + 1);
  const choosers: Role[] = [
    ...DAY_ROLES,
    "airport",
    "origin",
    "destination",
    "route",
    "count",
    "arrivalCount",
    "departureCount",
  ];
  const differs = (column: number): boolean =>
    body.some((cells) => cells?.[column] && cells[column].value !== body[0]?.[column]?.value);
  if (choosers.flatMap((role) => columns[role] ?? []).some(differs)) return;
  const [time] = timeColumns(columns);
  // A time with a date in it may choose rows too, so only plain times are counted.
  const isPlainTime = (cell: Cell | undefined): boolean =>
    Number(cell?.value) < 2400 || /^(\d\d?:\d\d|\d{3,4}.\d{3,4}$)/.test(`${cell?.value}`);
  const isSlot = (cells: Sheet["rows"][number]): boolean => !!cells?.[columns.carrier!] && isPlainTime(cells[time]);
  checkLimit(sheet.name, "slots", body.filter(isSlot).length);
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
