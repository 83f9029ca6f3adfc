import { groupBy, keyOf, orProblems, withoutUndefined } from "../common";
import { ownColumnNumbers } from "../markers/our-columns";
import type { Answers } from "../reading/answers";
import { asShown } from "../reading/cells/merged";
import { columnsOf } from "../reading/column-names";
import { likeliestColumns } from "../reading/detect/columns/choose-columns";
import { cellsUnder } from "../reading/detect/columns/contents";
import { pinColumns } from "../reading/detect/columns/pin-columns";
import { chooseTable, inputSheets, placeOf } from "../reading/detect/find/choose-table";
import { shownText } from "../reading/extract/only";
import { headerAt, type Columns, type ColumnUse, type Reading } from "../reading/reading";
import { flagOf, NO_COLUMN, ROLE_NOUNS, ROLES, TIME_ROLES, type DateOrder, type Role } from "../reading/roles";
import type { Opened } from "../record/opened";
import { recipeToRead } from "../record/read-table";

/** Each role that a column can have, with its name in words and its flag. */
export const COLUMN_ROLE_NAMES = ROLES.map((role) => ({ role, noun: ROLE_NOUNS[role], flag: flagOf(role) }));

export { NO_COLUMN };

export const DATE_ORDER_NAMES: Record<DateOrder, string> = { mdy: "Month first", dmy: "Day first" };

/** Where the table is taken to be and what each of its columns is for, along with all else that could be chosen. */
export interface ReadingOffer {
  answers: Answers;
  sheets: string[];
  /** A grid has none. `examples` are the first few texts that a column holds. */
  columns: (ColumnUse & { examples: string[] })[];
  /** The distinct texts in a column, the commonest first. */
  valuesIn(column: number): string[];
  /** The answer that gives a column this role, or none, and leaves the other columns as they are. */
  assign(column: number, role: Role | undefined): Answers;
}

/** It works without a `reading` too, since a table that cannot be read is when the user needs it most. */
export function offerReading(opened: Opened, chosen: Answers, reading: Reading | undefined): ReadingOffer {
  const workbook = asShown(opened.workbook);
  const known = recipeToRead(opened, opened.state.recipe, chosen).answers;
  const table = orProblems(() => chooseTable(workbook, known, [])).value;
  const answers = { ...known, ...(table && placeOf(table)) };
  const sheets = inputSheets(workbook).map(({ name }) => name);
  if (!table || table.shape === "grid") return { answers, sheets, columns: [], valuesIn: () => [], assign: () => ({}) };

  const read = reading?.source ?? reading;
  const roles = read
    ? withoutUndefined({ ...read.columns, recordedPick: undefined })
    : likeliestColumns(table, answers);
  const ours = ownColumnNumbers(workbook, table.sheet);
  const textsIn = (column: number, most?: number): string[] =>
    cellsUnder(table.sheet, table.headerRow, column, most).map(shownText);
  const roleOfColumn = (column: number): Role | undefined => ROLES.find((role) => roles[role] === column);
  const theirs = columnsOf(table).filter(
    ({ column }) => !ours.includes(column) && (roleOfColumn(column) || headerAt(table, column)),
  );
  const uses = read?.uses ?? theirs.map((it) => ({ ...it, role: roleOfColumn(it.column) }));
  return {
    answers,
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
        columns: pinColumns(workbook, { ...answers, columns: { ...answers.columns, ...named } }, wanted).columns,
      };
    },
  };
}
