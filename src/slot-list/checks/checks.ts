import { DOUBTS } from "../doubt-kinds";
import { BY_YOUR_ANSWER } from "../read/left-out";
import type { TableSlots } from "../read/list";
import type { OpenTable } from "../read/table";
import { rowsOf, type ColumnUse } from "../reading";
import { carrierAliases, flightsAsCarriers, placeholderCarriers } from "./carriers";
import { spareColumnsOf, type Check, type CheckContext } from "./context";
import type { Decisions } from "./doubt";
import { codeShares, repeatedFlights, surfaceTransport } from "./flights";
import { footer, lastTotal, oddRows, struckRows } from "./rows";
import { notesThatExclude, unknownStatuses } from "./statuses";
import { actualTimes, crowdedHours, slotsAtNight, timesInUtc, turnarounds } from "./times";
import { routesWithoutAirport, unusedColumns } from "./unused-columns";

/** Every check of every reading. Those that can leave rows out come first, so that the others see only what counts. */
const CHECKS: Check[] = [
  footer,
  oddRows,
  lastTotal,
  struckRows,
  unknownStatuses,
  notesThatExclude,
  surfaceTransport,
  repeatedFlights,
  codeShares,
  slotsAtNight,
  crowdedHours,
  carrierAliases,
  placeholderCarriers,
  flightsAsCarriers,
  unusedColumns,
  routesWithoutAirport,
  timesInUtc,
  actualTimes,
  turnarounds,
];

/** Notes every doubt in `decisions`, and gives the list without the rows that the user has decided against. */
export function runChecks(
  { uses, ...given }: Pick<CheckContext, "table" | "list" | "settings"> & { uses: ColumnUse[] },
  decisions: Decisions,
): TableSlots {
  const { table } = given;
  let context = { ...given, rows: rowsOf(table.layout, given.list), spareColumns: spareColumnsOf(table, uses) };
  for (const check of CHECKS) {
    for (const doubt of context.rows.length > 0 ? [check(context)].flat() : []) {
      const rejected = decisions.decide(doubt).flatMap(({ decision, rows }) => (decision === "reject" ? rows : []));
      const list = withoutRows(table, context.list, rejected, `${BY_YOUR_ANSWER} ${DOUBTS[doubt.code]}`);
      if (list !== context.list) context = { ...context, list, rows: rowsOf(table.layout, list) };
    }
  }
  return context.list;
}

export function withoutRows({ leftOut }: OpenTable, list: TableSlots, rows: number[], reason: string): TableSlots {
  if (rows.length === 0) return list;
  const gone = new Set(rows);
  const stays = ({ row }: { row: number }): boolean => !gone.has(row);
  return { ...list, slots: leftOut.keep(list.slots, stays, reason), totals: leftOut.keep(list.totals, stays, reason) };
}
