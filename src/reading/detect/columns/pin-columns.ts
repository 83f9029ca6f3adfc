import type { Workbook } from "../../../spreadsheet/cells";
import type { Answers } from "../../answers";
import { columnsOf } from "../../column-names";
import type { Columns } from "../../reading";
import { NO_COLUMN, ROLES, type Role } from "../../roles";
import { chooseTable } from "../find/choose-table";
import { likeliestColumns } from "./choose-columns";

/**
 * The answers, with as few more answers as make the table's columns have just these roles. Settling one role can free a
 * column or shift another role, so it looks again until nothing is left to settle.
 */
export function pinColumns(workbook: Workbook, answers: Answers, wanted: Columns): Answers {
  const columns = { ...answers.columns };
  for (;;) {
    const pinned = { ...answers, columns };
    const table = chooseTable(workbook, pinned, []);
    const [got, all] = [likeliestColumns(table, pinned), columnsOf(table)];
    const nameFor = (role: Role): string => all.find(({ column }) => column === wanted[role])?.name ?? NO_COLUMN;
    const astray = ROLES.filter((role) => got[role] !== wanted[role] && columns[role] !== nameFor(role));
    if (astray.length === 0) return pinned;
    for (const role of astray) columns[role] = nameFor(role);
  }
}
