import type { KnownMapping } from "../../slot-list/mapping";
import type { Workbook } from "../../spreadsheet/cells";
import type { Answers } from "../../slot-list/answers";
import { columnsOf } from "../../slot-list/column-names";
import type { Columns } from "../../slot-list/reading";
import { NO_COLUMN, ROLES, type Role } from "../../slot-list/roles";
import { findTable } from "../map-table";
import { likeliestColumns } from "./choose-columns";

/**
 * The answers on columns, with as few more as make the table's columns have just these roles. Settling one role can free a
 * column or shift another role, so it looks again until nothing is left to settle.
 */
export function pinColumns(
  workbook: Workbook,
  known: KnownMapping,
  answers: Answers,
  wanted: Columns,
): Answers["columns"] {
  const columns = { ...answers.columns };
  for (;;) {
    const pinned = { ...answers, columns };
    const table = findTable(workbook, known, pinned).layout;
    const [got, all] = [likeliestColumns(table, pinned), columnsOf(table)];
    const nameFor = (role: Role): string => all.find(({ column }) => column === wanted[role])?.name ?? NO_COLUMN;
    const astray = ROLES.filter((role) => got[role] !== wanted[role] && columns[role] !== nameFor(role));
    if (astray.length === 0) return columns;
    for (const role of astray) columns[role] = nameFor(role);
  }
}
