import { columnName, groupBy, keyOf, listOf, timeName } from "../../common";
import { formatShows, sameName, type Cell } from "../../spreadsheet/cells";
import { isEitherWay, looksLikeDate, readDate, readDateText } from "../cells/dates";
import { readTime } from "../cells/time";
import { Fault, formulaFault, textOf } from "../cells/values";
import { columnNamed, columnsOf, nameOfColumn } from "../column-names";
import { ask, type Choice, type Questions } from "../questions";
import { headerAt, headerProblem, type BodyRow } from "../reading";
import { NO_COLUMN } from "../roles";
import type { OpenTable } from "./table";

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
export function conditionsOf({ layout, answers }: OpenTable): { column: number; header: string; values: string[] }[] {
  return [...groupBy(answers.only ?? [], (it) => columnNamed(layout, it.column)!)].map(([column, conditions]) => ({
    column,
    header: headerAt(layout, column) || columnName(column),
    values: conditions.map(({ value }) => value),
  }));
}

export const eitherOf = (values: string[]): string => values.map((value) => value || "blank").join(" or ");

/** The rows that meet the user's conditions. */
export function rowsChosen<Row extends BodyRow>(table: OpenTable, rows: Row[]): Row[] {
  const { leftOut, faults } = table;
  checkConditions(table, rows);
  return conditionsOf(table).reduce((kept, { column, header, values }) => {
    for (const { row, at } of kept) faults.check(row, column, "only", formulaFault(at(column)));
    faults.throwIfAny();
    const meets = ({ at }: Row): boolean => values.some((value) => meetsValue(at(column), value));
    return leftOut.keep(kept, meets, `${header} is not ${eitherOf(values)}`);
  }, rows);
}

/** The answer that counts only the rows which have one of these values in a column. */
export function onlyChoice({ layout, answers }: OpenTable, column: number, values: string[]): Choice {
  const name = nameOfColumn(layout, column);
  const others = (answers.only ?? []).filter((condition) => !sameName(condition.column, name));
  return {
    label: `Count only rows where ${name} is ${eitherOf(values)}`,
    answers: { only: [...others, ...values.map((value) => ({ column: name, value }))] },
  };
}

/** That answer for each of a column's commonest values. */
export function onlyChoices(table: OpenTable, rows: BodyRow[], column: number): Choice[] {
  return commonestIn(rows, column)
    .slice(0, 4)
    .map((value) => onlyChoice(table, column, [value]));
}

/** Asks again where a condition of the user's names a column or a value that the table does not have. */
function checkConditions(table: OpenTable, rows: BodyRow[]): void {
  const { layout, answers } = table;
  const refuse = (column: number, text: string, choices: Choice[] = []): Questions =>
    ask(headerProblem(layout, column, "which-rows", text), `--only HEADER=VALUE, or --only ${NO_COLUMN}`, [
      ...choices,
      { label: "Count all rows", answers: { only: [] } },
    ]);
  for (const [name, conditions] of groupBy(answers.only ?? [], ({ column }) => column)) {
    const wanted = conditions.map(({ value }) => value);
    const column = columnNamed(layout, name);
    if (column === undefined) {
      const labels = listOf(columnsOf(layout).map(({ label }) => label));
      throw refuse(layout.left, `The header has no column "${name}" to choose rows by. It has ${labels}.`);
    }
    if (rows.some(({ at }) => wanted.some((value) => meetsValue(at(column), value)) || formulaFault(at(column))))
      continue;
    const values = listOf(commonestIn(rows, column).map((text) => `"${text}"`));
    const text = `No row has "${wanted.join('" or "')}" under "${nameOfColumn(layout, column)}". That column holds ${values}.`;
    throw refuse(column, text, onlyChoices(table, rows, column));
  }
}
