// Which rows of a list are slots, as against totals, notes and footers.
import { InputError, keyOf, problemAt } from "../../common";
import type { Cell, Sheet } from "../../spreadsheet/cells";
import { looksLikeTime } from "../cells/time";
import { Fault, formulaFault, textOf } from "../cells/values";
import { checkLimit, MAX_SLOTS } from "../limits";
import { cellOf, countColumnsOf, timeColumns, type BodyRow, type Columns, type Layout, type SlotRow } from "../reading";
import { DAY_ROLES, type Role } from "../roles";
import { withoutFoot } from "./foot";
import { NOTE, TOTAL } from "./left-out";
import { isDate, isTotal, slotTest } from "./row-kinds";
import { bodyRows, timeColumnIn, withTimes } from "./rows";
import type { OpenTable } from "./table";

/** The rows of a list that are slots, or could be, so that what one lacks becomes an error. */
export function slotRows(table: OpenTable): SlotRow[] {
  const { layout, columns, leftOut } = table;
  refuseHugeList(table);
  const clocks = timeColumns(columns);
  const columnsByClock = new Map(clocks.map((time) => [time, { ...columns, time }]));
  const isTotalRow = (row: BodyRow): boolean => isTotal(row, layout, columnsByClock.get(timeColumnIn(row, clocks))!);
  const rows = withTimes(
    table,
    leftOut.keep(bodyRows(table), (row) => !isTotalRow(row), TOTAL),
  );

  const timed = rows.filter(({ at, time }) => !(time instanceof Fault) && !isDate(at(columns.carrier)));
  const carrierCells = new Set(timed.map(({ at }) => at(columns.carrier)));
  const carriers = new Set([...carrierCells].map((cell) => keyOf(textOf(cell))));
  refuseSlotsAbove(layout, { ...columns, time: clocks[0] }, carriers);
  const slots =
    timed.length === rows.length ? rows : leftOut.keep(rows, slotTest(columns, rows, timed, carriers), NOTE);
  return withoutUncalculated(table, withoutFoot(table, columns, slots));
}

/**
 * A formula with no result could say anything, even that its row is for another day or airport. So it is noted as a
 * fault, and its row is set aside while the other rows are checked. A value or a flight number changes no draw.
 */
function withoutUncalculated<Row extends BodyRow>(table: OpenTable, rows: Row[]): Row[] {
  const { weekColumns, columns, faults } = table;
  const needed = [
    ...Object.values({
      ...columns,
      flight: undefined,
      arrivalFlight: undefined,
      departureFlight: undefined,
      value: undefined,
    }),
    ...weekColumns.map(({ column }) => column),
  ];
  const calculated = rows.filter(({ row, at }) => {
    const uncalculated = needed.filter((column) => at(column)?.uncalculated);
    for (const column of uncalculated) faults.check(row, column!, "formula", formulaFault(at(column)));
    return uncalculated.length === 0;
  });
  if (calculated.length === 0) faults.throwIfAny();
  return calculated;
}

/**
 * Refuses a list far past the limit before its rows are read one by one, which would take long. That is sound only
 * where no column can choose among the rows.
 */
function refuseHugeList({ layout, answers, columns, weekColumns }: OpenTable): void {
  const { sheet, headerRow, lastRow } = layout;
  if (lastRow - headerRow < 2 * MAX_SLOTS || answers.only?.length || weekColumns.length > 0) return;
  const body = sheet.rows.slice(headerRow + 1, lastRow + 1);
  const choosers: Role[] = [...DAY_ROLES, "airport", "origin", "destination", "route"];
  const differs = (column: number): boolean =>
    body.some((cells) => cells?.[column] && cells[column].value !== body[0]?.[column]?.value);
  if ([...choosers.flatMap((role) => columns[role] ?? []), ...countColumnsOf(columns)].some(differs)) return;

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
