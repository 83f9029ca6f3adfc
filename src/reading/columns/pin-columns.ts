import type { Workbook } from "../../spreadsheet/cells";
import { chooseTable } from "../find/choose-table";
import { columnsOf } from "./names";
import { NO_COLUMN, ROLES, type Mapping, type Role } from "../mapping";
import type { Columns } from "../reading";
import { likeliestColumns } from "./choose-columns";

/**
 * The mapping, with as few more answers as make the table's columns have just these roles. Settling one role can free a
 * column or shift another role, so it looks again until nothing is left to settle.
 */
export function pinColumns(workbook: Workbook, mapping: Mapping, wanted: Columns): Mapping {
  const columns = { ...mapping.columns };
  for (;;) {
    const pinned = { ...mapping, columns };
    const table = chooseTable(workbook, pinned, []);
    const [got, all] = [likeliestColumns(table, pinned), columnsOf(table)];
    const nameFor = (role: Role): string => all.find(({ column }) => column === wanted[role])?.name ?? NO_COLUMN;
    const astray = ROLES.filter((role) => got[role] !== wanted[role] && columns[role] !== nameFor(role));
    if (astray.length === 0) return pinned;
    for (const role of astray) columns[role] = nameFor(role);
  }
}
