import { columnName, groupBy, keyOf, listOf, timeName } from "../../common";
import { formatShows, sameName, type Cell } from "../../spreadsheet/cells";
import { isEitherWay, looksLikeDate, readDate, readDateText } from "../cells/dates";
import { readTime } from "../cells/time";
import { Fault, formulaFault, textOf } from "../cells/values";
import { columnsOf, nameOfColumn } from "../columns/names";
import type { TableContext } from "../context";
import { columnNamed } from "../find/find-tables";
import { NO_COLUMN } from "../mapping";
import { headerAt, headerProblem, Question, type BodyRow, type Choice } from "../reading";

/** A cell as the user would type it: a date as it is shown, a time as `07:30`, and anything else as its value. */
export function shownText(cell: Cell | undefined): string {
  if (cell?.text !== undefined) return cell.text;
  const time = typeof cell?.value === "number" && formatShows(cell.format).time ? readTime(cell) : undefined;
  return !time || time instanceof Fault ? textOf(cell) : timeName(time.minutes).replace(/\d\d$/, ":$&");
}

function holds(cell: Cell | undefined, value: string): boolean {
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

/** For each of a column's commonest values, the answer that counts only its rows. */
export function onlyChoices({ layout, mapping }: TableContext, rows: BodyRow[], column: number): Choice[] {
  const name = nameOfColumn(layout, column);
  const others = (mapping.only ?? []).filter((it) => !sameName(it.column, name));
  return commonestIn(rows, column)
    .slice(0, 6)
    .map((value) => ({
      label: `Only ${name} = ${value || "blank"}`,
      mapping: { only: [...others, { column: name, value }] },
    }));
}

/** The rows that meet the user's conditions. Conditions on one column are alternatives; each column must be met. */
export function rowsChosen<Row extends BodyRow>(context: TableContext, rows: Row[]): Row[] {
  const { layout, mapping, leftOut, faults, scope } = context;
  let kept = rows;
  for (const [column, conditions] of groupBy(mapping.only ?? [], (it) => columnNamed(layout, it.column))) {
    const countAll = { label: "Count all rows", mapping: { only: [] } };
    const flag = `--only HEADER=VALUE, or --only ${NO_COLUMN}`;
    if (column === undefined) {
      const text = `The header has no column "${conditions[0].column}" to choose rows by. It has ${listOf(columnsOf(layout).map(({ label }) => label))}.`;
      throw new Question(headerProblem(layout, layout.left, "which-rows", text), flag, [countAll]);
    }
    for (const { row, at } of kept) faults.check(row, column, "only", formulaFault(at(column)));
    faults.throwIfAny();

    const header = headerAt(layout, column) || columnName(column);
    const unmet = conditions.find(({ value }) => !rows.some(({ at }) => holds(at(column), value)));
    if (unmet) {
      const values = listOf(commonestIn(rows, column).map((text) => `"${text}"`));
      const text = `No row has "${unmet.value}" under "${header}". That column holds ${values}.`;
      throw new Question(headerProblem(layout, column, "which-rows", text), flag, [
        ...onlyChoices(context, rows, column),
        countAll,
      ]);
    }
    const values = conditions.map(({ value }) => value || "blank").join(" or ");
    scope.only.push(`${header} is ${values}`);
    context.otherUses.set(column, "chooses rows");
    kept = leftOut.keep(
      kept,
      ({ at }) => conditions.some(({ value }) => holds(at(column), value)),
      `${header} is not ${values}`,
    );
  }
  return kept;
}
