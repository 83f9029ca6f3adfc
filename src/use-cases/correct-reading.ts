import { groupBy, keyOf, orProblems } from "../common";
import { ownColumnNumbers } from "../markers/our-columns";
import { likeliestColumns } from "../reading/columns/choose-columns";
import { cellsUnder } from "../reading/columns/contents";
import { pinColumns } from "../reading/columns/pin-columns";
import { columnUses } from "../reading/describe";
import { chooseTable, inputSheets, placeOf } from "../reading/find/choose-table";
import {
  flagOf,
  NO_COLUMN,
  ROLE_NOUNS,
  ROLES,
  TIME_ROLES,
  type DateOrder,
  type Mapping,
  type Role,
} from "../reading/mapping";
import { asShown } from "../reading/read-slots";
import type { Columns, ColumnUse, Reading } from "../reading/reading";
import { shownText } from "../reading/rows/only";
import type { Opened } from "./open-workbook";
import { answersOnTable } from "./read-slots";

/** Each role that a column can have, with its name in words and its flag. */
export const COLUMN_ROLE_NAMES = ROLES.map((role) => ({ role, noun: ROLE_NOUNS[role], flag: flagOf(role) }));

export { NO_COLUMN };

export const DATE_ORDER_NAMES: Record<DateOrder, string> = { mdy: "Month first", dmy: "Day first" };

/** Where the table is taken to be and what each of its columns is for, along with all else that could be chosen. */
export interface MappingOffer {
  mapping: Mapping;
  sheets: string[];
  /** A grid has none. `examples` are the first few texts that a column holds. */
  columns: (ColumnUse & { examples: string[] })[];
  /** The distinct texts in a column, the commonest first. */
  valuesIn(column: number): string[];
  /** The answer that gives a column this role, or none, and leaves the other columns as they are. */
  assign(column: number, role: Role | undefined): Mapping;
}

/** It works without a `reading` too, since a table that cannot be read is when the user needs it most. */
export function offerMapping(opened: Opened, chosen: Mapping, reading: Reading | undefined): MappingOffer {
  const workbook = asShown(opened.workbook);
  const answers = answersOnTable(opened, chosen);
  const table = orProblems(() => chooseTable(workbook, answers, [])).value;
  const mapping = { ...answers, ...(table && placeOf(table)) };
  const sheets = inputSheets(workbook).map(({ name }) => name);
  if (!table || table.shape === "grid") return { mapping, sheets, columns: [], valuesIn: () => [], assign: () => ({}) };

  const roles = likeliestColumns(table, mapping);
  const ours = ownColumnNumbers(workbook, table.sheet);
  const textsIn = (column: number, most?: number): string[] =>
    cellsUnder(table.sheet, table.headerRow, column, most).map(shownText);
  const uses = (reading?.source ?? reading)?.uses ?? columnUses(table, roles, new Map(), ours);
  return {
    mapping,
    sheets,
    columns: uses.map((use) => ({ ...use, examples: [...new Set(textsIn(use.column, 20))].slice(0, 3) })),
    valuesIn: (column) =>
      [...groupBy(textsIn(column), keyOf).values()].sort((a, b) => b.length - a.length).map(([text]) => text),
    assign(column, role) {
      const wanted: Columns = Object.fromEntries(Object.entries(roles).filter(([, it]) => it !== column));
      if (role) wanted[role] = column;
      // A table has either one time column, or a departure time and an arrival time, so choosing one kind clears the other.
      if (role === "time") wanted.departureTime = wanted.arrivalTime = undefined;
      else if (role && TIME_ROLES.includes(role)) wanted.time = undefined;
      const named = role && { [role]: uses.find((use) => use.column === column)!.name };
      return {
        columns: pinColumns(workbook, { ...mapping, columns: { ...mapping.columns, ...named } }, wanted).columns,
      };
    },
  };
}
