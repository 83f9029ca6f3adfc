import { listOf } from "../../common";
import { sameName } from "../../spreadsheet/cells";
import { formulaFault } from "../cells/values";
import { columnNamed, columnsOf, nameOfColumn } from "../column-names";
import { commonestIn, meetsValue } from "../extract/only";
import { ask, type Choice, type Questions } from "../questions";
import { headerProblem, type BodyRow } from "../reading";
import { NO_COLUMN } from "../roles";
import type { Draft } from "./draft";

/** For each of a column's commonest values, the answer that counts only its rows. */
export function onlyChoices({ layout, answers }: Draft, rows: BodyRow[], column: number): Choice[] {
  const name = nameOfColumn(layout, column);
  const others = (answers.only ?? []).filter((it) => !sameName(it.column, name));
  return commonestIn(rows, column)
    .slice(0, 4)
    .map((value) => ({
      label: `Count only rows where ${name} is ${value || "blank"}`,
      answers: { only: [...others, { column: name, value }] },
    }));
}

/** Asks again where a condition of the user's names a column or a value that the table does not have. */
export function checkConditions(draft: Draft, rows: BodyRow[]): void {
  const { layout, answers } = draft;
  const refuse = (column: number, text: string, choices: Choice[] = []): Questions =>
    ask(headerProblem(layout, column, "which-rows", text), `--only HEADER=VALUE, or --only ${NO_COLUMN}`, [
      ...choices,
      { label: "Count all rows", answers: { only: [] } },
    ]);
  for (const { column: name, value } of answers.only ?? []) {
    const column = columnNamed(layout, name);
    if (column === undefined) {
      const labels = listOf(columnsOf(layout).map(({ label }) => label));
      throw refuse(layout.left, `The header has no column "${name}" to choose rows by. It has ${labels}.`);
    }
    if (rows.some(({ at }) => meetsValue(at(column), value) || formulaFault(at(column)))) continue;
    const values = listOf(commonestIn(rows, column).map((text) => `"${text}"`));
    const text = `No row has "${value}" under "${nameOfColumn(layout, column)}". That column holds ${values}.`;
    throw refuse(column, text, onlyChoices(draft, rows, column));
  }
}
