import { InputError, keyOf, problemAt } from "../../common";
import type { Cell, Sheet } from "../../spreadsheet/cells";
import { looksLikeTime } from "../cells/time";
import { Fault, textOf } from "../cells/values";
import { rowsOfDay } from "../extract/calendars";
import { NOTE, TOTAL } from "../extract/left-out";
import { withoutUncalculated } from "../extract/list";
import { rowsChosen } from "../extract/only";
import { bodyRows, timeColumnIn, withTimes } from "../extract/rows";
import { movementsOf } from "../extract/schedule";
import { countColumnsOf } from "../extract/totals";
import { checkLimit, MAX_SLOTS } from "../limits";
import { cellOf, timeColumns, type BodyRow, type Columns, type Layout, type SlotRow } from "../reading";
import { DAY_ROLES, type Role } from "../roles";
import { chooseAirportAndDay } from "./airport";
import { findWeekColumns } from "./calendar-sources";
import { checkConditions } from "./conditions";
import { leaveOutIf, type Draft } from "./draft";
import { withoutFoot } from "./foot";
import { askForIds } from "./ids";
import { isDate, isTotal, slotTest } from "./row-kinds";

/** Settles which rows of a list are slots, and at which airport and on which day. */
export function detectList(draft: Draft): void {
  const { layout, columns } = draft;
  findWeekColumns(draft);
  refuseHugeList(draft);
  const rows = withoutUncalculated(draft, slotRows(draft));
  checkConditions(draft, rows);
  const chosen = rowsChosen(draft, rows);
  const movements = chooseAirportAndDay(draft, chosen, () => movementsOf(draft, chosen));

  const hasCounts = countColumnsOf(columns).length > 0;
  if (columns.id !== undefined || hasCounts || draft.ours.some(({ role }) => role === "id")) return;
  const counted = [...new Map(rowsOfDay(draft, movements).rows.map((it) => [it.row, it])).values()];
  checkLimit(layout.sheet.name, "slots", counted.length);
  askForIds(draft, counted);
}

/** The rows of a list that are slots, or could be, so that what one lacks becomes an error. */
function slotRows(draft: Draft): SlotRow[] {
  const { layout, columns } = draft;
  const clocks = timeColumns(columns);
  const isTotalRow = (row: BodyRow): boolean => isTotal(row, layout, { ...columns, time: timeColumnIn(row, clocks) });
  const rows = withTimes(draft, leaveOutIf(draft, bodyRows(draft), isTotalRow, TOTAL));

  const timed = rows.filter(({ at, time }) => !(time instanceof Fault) && !isDate(at(columns.carrier)));
  const carriers = new Set(timed.map(({ at }) => keyOf(textOf(at(columns.carrier)))));
  refuseSlotsAbove(layout, { ...columns, time: clocks[0] }, carriers);
  if (timed.length === rows.length) return withoutFoot(draft, columns, rows);
  const isSlot = slotTest(columns, rows, timed, carriers);
  return withoutFoot(
    draft,
    columns,
    leaveOutIf(draft, rows, (row) => !isSlot(row), NOTE),
  );
}

/**
 * Refuses a list far past the limit before its rows are read one by one, which would take long. That is sound only
 * where no column can choose among the rows.
 */
function refuseHugeList({ layout, answers, columns, recipe }: Draft): void {
  const { sheet, headerRow, lastRow } = layout;
  if (lastRow - headerRow < 2 * MAX_SLOTS || answers.only?.length || recipe.weekColumns.length > 0) return;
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
