import { columnName, groupBy, keyOf, timeName } from "../../common";
import { formatShows, type Cell } from "../../spreadsheet/cells";
import { isEitherWay, looksLikeDate, readDate, readDateText } from "../cells/dates";
import { readTime } from "../cells/time";
import { Fault, formulaFault, textOf } from "../cells/values";
import { headerAt, type BodyRow } from "../reading";
import { columnCalled, type OpenTable } from "./table";

/** A cell as the user would type it: a date as it is shown, a time as `07:30`, and anything else as its value. */
export function shownText(cell: Cell | undefined): string {
  if (cell?.text !== undefined) return cell.text;
  const time = typeof cell?.value === "number" && formatShows(cell.format).time ? readTime(cell) : undefined;
  return !time || time instanceof Fault ? textOf(cell) : timeName(time.minutes).replace(/\d\d$/, ":$&");
}

export function meetsValue(cell: Cell | undefined, value: string): boolean {
  if (keyOf(shownText(cell)) === keyOf(value)) return true;
  if (looksLikeDate(cell) && !isEitherWay(value)) return readDate(cell, "mdy") === readDateText(value, "mdy");
  return typeof cell?.value === "number" && value !== "" && cell.value === Number(value);
}

/** The distinct texts in a column, the commonest first. */
export function commonestIn(rows: BodyRow[], column: number): string[] {
  const groups = groupBy(
    rows.map(({ at }) => shownText(at(column))),
    keyOf,
  );
  return [...groups.values()].sort((a, b) => b.length - a.length).map(([text]) => text);
}

/** The user's conditions on rows, by column. Those on one column are alternatives, and each column must be met. */
export function conditionsOf({ layout, recipe }: OpenTable): { column: number; header: string; values: string[] }[] {
  return [...groupBy(recipe.answers.only ?? [], (it) => columnCalled(layout, it.column))].map(
    ([column, conditions]) => ({
      column,
      header: headerAt(layout, column) || columnName(column),
      values: conditions.map(({ value }) => value),
    }),
  );
}

export const eitherOf = (values: string[]): string => values.map((value) => value || "blank").join(" or ");

/** The rows that meet the user's conditions. */
export function rowsChosen<Row extends BodyRow>(table: OpenTable, rows: Row[]): Row[] {
  const { leftOut, faults } = table;
  return conditionsOf(table).reduce((kept, { column, header, values }) => {
    for (const { row, at } of kept) faults.check(row, column, "only", formulaFault(at(column)));
    faults.throwIfAny();
    const meets = ({ at }: Row): boolean => values.some((value) => meetsValue(at(column), value));
    return leftOut.keep(kept, meets, `${header} is not ${eitherOf(values)}`);
  }, rows);
}
