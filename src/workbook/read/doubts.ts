import type { Problem } from "../../engine/problem";
import { listOf, plural } from "../../engine/text";
import type { Cell } from "../cells";
import { roleOf } from "./headers";
import { cellOf, problemAt, type Columns, type Layout } from "./reading";
import type { SlotRow } from "./slot-rows";
import { isFilled, quoted, readStatus, readValue, textOf } from "./values";

const MONTH = "(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";

/** What Excel saves to CSV once it has turned an id into a number or a date. */
const CONVERTED = new RegExp(
  String.raw`^(\d\.\d+E[+-]\d+|\d\d?/\d\d?/\d{4}|\d{4}-\d\d-\d\d|\d\d?-${MONTH}|${MONTH}-\d\d)$`,
);

const PLACEHOLDER = /^([^\p{L}\p{N}]+|n\/a|tb[acd]|none|null|unknown|unassigned|open|ditto|\(.*\))$/iu;

const DOUBTS: { role: keyof Columns; code: string; holds(cell: Cell | undefined): boolean; text: string }[] = [
  {
    role: "id",
    code: "id-converted",
    holds: (cell) => CONVERTED.test(textOf(cell)),
    text: "Excel may have turned an id into a date or a number. Check against the source.",
  },
  {
    role: "carrier",
    code: "carrier-placeholder",
    holds: (cell) => PLACEHOLDER.test(textOf(cell)),
    text: "this counts as a carrier, with a base of its own. Write the holder's name, or Unused.",
  },
  {
    role: "status",
    code: "status-unknown",
    holds: (cell) => !readStatus(cell),
    text: "such a slot counts as held. Write Unused for a slot that nobody holds.",
  },
  {
    role: "value",
    code: "value-unread",
    holds: (cell) => readValue(cell) === undefined,
    text: "this is not a number, so the slot has no value. No draw depends on it.",
  },
];

/** What was read in a list, but perhaps not as it was meant. */
export function doubts(layout: Layout, columns: Columns, rows: SlotRow[]): Problem[] {
  const { sheet, headerRow, right, table } = layout;
  const problems = DOUBTS.flatMap(({ role, code, holds, text }) => {
    const column = columns[role];
    const found = rows.filter(({ at }) => isFilled(at(column)) && holds(at(column)));
    if (found.length === 0) return [];
    const examples = listOf([...new Set(found.map(({ at }) => quoted(at(column))))], 4);
    return problemAt(
      cellOf(layout, found[0].row, column!),
      code,
      `${plural(found.length, "cell")} in this column, with ${examples}: ${text}`,
    );
  });
  if (table && roleOf(sheet.rows[headerRow][right + 1])) {
    const text = `This column is outside the table ${table.name}, so it is not read. Resize the table to take it in.`;
    problems.push(problemAt(cellOf(layout, headerRow, right + 1), "column-outside", text));
  }
  if (sheet.hasHiddenRows) {
    problems.push({
      code: "hidden-rows",
      message: `${sheet.name} has hidden or filtered rows. They count like the others.`,
    });
  }
  return problems;
}
