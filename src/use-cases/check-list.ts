// All that the screen Check the list shows of a table, and the answers that its controls give.
import { capitalized, fromTo, keyOf, orProblems, withoutUndefined } from "../common";
import { inputSheets } from "../import/find/choose-table";
import { findTable, type FoundTable } from "../import/map-table";
import { mappingToRead } from "../import/read-workbook";
import { likeliestColumns } from "../import/suggest/choose-columns";
import { pinColumns } from "../import/suggest/pin-columns";
import type { Opened } from "../record/opened";
import { mergeAnswers, type Answers } from "../slot-list/answers";
import { isFilled } from "../slot-list/cells/values";
import { shownRow } from "../slot-list/checks/doubt";
import { markStatus, STATUS_MARKS, statusMark, type StatusMark } from "../slot-list/status-marks";
import { CELLS_PROFILED, cellsUnder, FEW_VALUES, kindsOf, rolesFor } from "../slot-list/column-kinds";
import { columnsOf } from "../slot-list/column-names";
import { knownLayoutOf } from "../slot-list/header-meanings";
import { isNoSlotRow } from "../slot-list/read/left-out";
import { meetsValue, shownText } from "../slot-list/read/only";
import { headerAt, type Columns, type Reading } from "../slot-list/reading";
import {
  DAY_ROLES,
  flagOf,
  NO_COLUMN,
  ROLE_NOUNS,
  ROLES,
  TIME_ROLES,
  type DateOrder,
  type Role,
} from "../slot-list/roles";
import { sameName, type Cell, type Sheet } from "../spreadsheet/cells";

/** Each role that a column can have, with its name in words and its flag. */
export const COLUMN_ROLE_NAMES = ROLES.map((role) => ({ role, noun: ROLE_NOUNS[role], flag: flagOf(role) }));

export { markStatus, NO_COLUMN, ROLE_NOUNS, STATUS_MARKS, type StatusMark };

export const DATE_ORDER_NAMES: Record<DateOrder, string> = { mdy: "Month first", dmy: "Day first" };

/** One of a column's few values. A status has a `mark`, unless it is in question. Any other value is ticked or not. */
export interface ColumnValue {
  text: string;
  rows: number;
  isTicked: boolean;
  mark?: StatusMark;
}

export interface ColumnView {
  column: number;
  name: string;
  label: string;
  examples: string[];
  role?: Role;
  /** What it is used for besides a role, such as marking a day of the week. */
  otherUse?: string;
  /** The roles that suit its kind, and the one that it has. */
  roles: Role[];
  /** Absent unless it has few. */
  values?: ColumnValue[];
  /** Only rows with one of these values count. If there are none, the column leaves no row out. */
  wanted: string[];
}

export interface TableView {
  answers: Answers;
  sheets: string[];
  /** The export that the table was recognised as, if any. */
  layoutName?: string;
  /** A grid has none. */
  columns: ColumnView[];
  /** The answer that gives a column this role, or none, and leaves the other columns as they are. */
  assign(column: ColumnView, role: Role | undefined): Answers;
  /** The answer that counts only the rows with these values in a column. */
  tick(column: ColumnView, values: string[]): Answers;
}

/** It works without a `reading` too, since a table that cannot be read is when the user needs it most. */
export function viewOfTable({ workbook, state }: Opened, chosen: Answers, reading: Reading | undefined): TableView {
  const known = mappingToRead(workbook, state, chosen);
  const found = orProblems(() => findTable(workbook, known, chosen)).value;
  const sheets = inputSheets(workbook).map(({ name }) => name);
  const answers = found?.answers ?? mergeAnswers(known.answers, chosen);
  const tick: TableView["tick"] = ({ name, values = [] }, ticked) => {
    const others = (answers.only ?? []).filter(({ column }) => !sameName(column, name));
    const own = ticked.length === values.length ? [] : ticked.map((value) => ({ column: name, value }));
    return { only: [...others, ...own] };
  };
  if (!found || found.layout.shape === "grid") return { answers, sheets, columns: [], assign: () => ({}), tick };

  const { layout, userColumns } = found;
  const table = reading?.source ?? reading;
  const roles: Columns = table
    ? withoutUndefined({ ...table.columns, recordedPick: undefined })
    : likeliestColumns(layout, answers);
  const shown = userColumns.filter((column) => headerAt(layout, column) || Object.values(roles).includes(column));
  return {
    answers,
    sheets,
    layoutName: knownLayoutOf(userColumns.map((column) => layout.sheet.rows[layout.headerRow][column]))?.name,
    columns: viewsOfColumns(found, shown.slice(0, MOST_COLUMNS), roles, table),
    tick,
    assign({ column, name }, role) {
      const wanted: Columns = Object.fromEntries(Object.entries(roles).filter(([, other]) => other !== column));
      if (role) wanted[role] = column;
      // A table has either one time column, or a departure time and an arrival time, so choosing one kind clears the other.
      if (role === "time") wanted.departureTime = wanted.arrivalTime = undefined;
      else if (role && TIME_ROLES.includes(role)) wanted.time = undefined;
      const named = role && { [role]: name };
      return {
        columns: pinColumns(workbook, known, { ...answers, columns: { ...answers.columns, ...named } }, wanted),
      };
    },
  };
}

const MOST_COLUMNS = 300;

function viewsOfColumns(
  { layout, answers }: FoundTable,
  columns: number[],
  roles: Columns,
  table?: Reading,
): ColumnView[] {
  const { sheet, headerRow, lastRow, left } = layout;
  const noSlots = new Set(table?.leftOut.flatMap(({ reason, rows }) => (isNoSlotRow(reason) ? rows : [])));
  const body = sheet.rows.filter(
    (cells, row) => row > headerRow && row <= lastRow && !noSlots.has(row) && cells?.some(isFilled),
  );
  const named = columnsOf(layout);
  return columns.map((column) => {
    const { name, label } = named[column - left];
    const cells = cellsUnder(sheet, headerRow, column, CELLS_PROFILED);
    const kinds = kindsOf(cells);
    const role = ROLES.find((one) => roles[one] === column);
    const wanted = (answers.only ?? []).filter((condition) => sameName(condition.column, name));
    const isFiltered = wanted.length > 0;
    // The day and the airport have their own question, so tick boxes would show rows as counting that do not.
    const isChosenElsewhere = !!role && [...DAY_ROLES, "airport"].includes(role);
    const isOffered = isFiltered || role === "status" || (kinds.includes("few values") && !isChosenElsewhere);
    const values = (isOffered ? fewValuesIn(body, column) : undefined)?.map(({ cell, rows }) => {
      const isTicked = !isFiltered || wanted.some(({ value }) => meetsValue(cell, value));
      const mark = role === "status" ? statusMark(table?.mapping.answers ?? answers, shownText(cell)) : undefined;
      return { text: shownText(cell), rows, isTicked, mark };
    });
    return {
      column,
      name,
      label,
      examples: [...new Set(cells.map(shownText))].slice(0, 3),
      role,
      otherUse: role ? undefined : table?.uses.find((use) => use.column === column)?.use,
      roles: [...new Set([...(role ? [role] : []), ...rolesFor(cells)])],
      values,
      wanted: wanted.map(({ value }) => value),
    };
  });
}

/** A cell for each distinct value in a column, with its number of rows, the commonest first. There are none past a few. */
function fewValuesIn(rows: Sheet["rows"], column: number): { cell?: Cell; rows: number }[] | undefined {
  const counts = new Map<string, { cell?: Cell; rows: number }>();
  for (const cells of rows) {
    const key = keyOf(shownText(cells[column]));
    counts.set(key, { cell: cells[column], rows: (counts.get(key)?.rows ?? 0) + 1 });
    if (counts.size > FEW_VALUES) return undefined;
  }
  return [...counts.values()].sort((one, other) => other.rows - one.rows);
}

/** A row that is left out, as its number and its first few cells. */
export function describeRow({ layout, uses }: Reading, row: number): string {
  const userColumns = uses.length > 0 ? uses.map(({ column }) => column) : fromTo(layout.left, layout.right);
  return capitalized(shownRow({ layout, userColumns }, row));
}
