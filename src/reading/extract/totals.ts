import { groupBy, keyOf, sum } from "../../common";
import type { Cell } from "../../spreadsheet/cells";
import { Fault, isFilled, readCount, readName } from "../cells/values";
import { checkLimit } from "../limits";
import type { BodyRow, Columns, Movement } from "../reading";
import { isAtAirport } from "./airport";
import { rowsOfDay } from "./calendars";
import type { TableSlots } from "./list";
import { rowsChosen } from "./only";
import { bodyRows, withoutLeftOut } from "./rows";
import type { OpenTable } from "./table";

/** The columns whose sum is a carrier's total. */
export function countColumnsOf({ count, arrivalCount, departureCount }: Columns): number[] {
  return [count, arrivalCount, departureCount].filter((it) => it !== undefined);
}

/** Rows of totals in the form in which days are chosen. They have no time. */
export function asMovements(columns: Columns, rows: BodyRow[]): Movement[] {
  return rows.map((row) => ({ ...row, time: { minutes: 0 }, timeColumn: countColumnsOf(columns)[0] }));
}

export function readHeld(cell: Cell | undefined): number | Fault {
  return isFilled(cell) ? readCount(cell) : new Fault("The number of slots is blank. Fill it in, or write 0.");
}

/** A table of carriers and how many slots each holds. A carrier's rows are added together. */
export function readTotals(table: OpenTable): TableSlots {
  const { layout, columns, faults } = table;
  const chosen = rowsChosen(table, withoutLeftOut(table, bodyRows(table))).filter((row) => isAtAirport(table, row));
  const { rows, day } = rowsOfDay(table, asMovements(columns, chosen));
  const holdings = rows.map(({ row, at }) => ({
    row,
    carrier: faults.check(row, columns.carrier!, "carrier", readName(at(columns.carrier), "carrier")) ?? "",
    held: sum(
      countColumnsOf(columns).map(
        (it, place) => faults.check(row, it, "count", (place === 0 ? readHeld : readCount)(at(it))) ?? 0,
      ),
    ),
  }));
  faults.throwIfAny();
  checkLimit(layout.sheet.name, "slots", sum(holdings.map(({ held }) => held)));

  const byCarrier = [...groupBy(holdings, ({ carrier }) => keyOf(carrier)).values()];
  const totals = byCarrier.map((own) => ({ ...own[0], held: sum(own.map(({ held }) => held)) }));
  return { slots: [], totals, needsListSheet: false, day };
}
