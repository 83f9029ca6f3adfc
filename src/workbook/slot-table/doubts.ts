import { problemAt, type Problem } from "../../common/problem";
import { listOf, plural } from "../../common/text";
import type { Cell } from "../cells";
import { headerAt, spareColumns } from "./choose-columns";
import { roleOf } from "./headers";
import { cellOf, type Columns, type Layout } from "./reading";
import type { SlotRow } from "./slot-rows";
import { isFilled, quoted, readStatus, readValue, textOf } from "./values";

const MONTH = "(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";

/** What Excel saves to CSV once it has turned an id into a number or a date. */
const CONVERTED = new RegExp(
  String.raw`^(\d\.\d+E[+-]\d+|\d\d?/\d\d?/\d{4}|\d{4}-\d\d-\d\d|\d\d?-${MONTH}|${MONTH}-\d\d)$`,
);

const PLACEHOLDER = /^([^\p{L}\p{N}]+|n\/a|tb[acd]|none|null|unknown|unassigned|open|ditto|\(.*\))$/iu;

const PERIOD = /\b(eff(ective)?|disc(ontinued?)?|valid|season|(start|end|from|to) date)\b/i;

/** Whether the cell is among less than a tenth of its column that fit a pattern. */
type IsRare = (pattern: RegExp) => boolean;

const DOUBTS: {
  role: keyof Columns;
  code: string;
  holds(cell: Cell | undefined, isRare: IsRare): boolean;
  text: string;
}[] = [
  {
    role: "id",
    code: "id-converted",
    holds: (cell) => CONVERTED.test(textOf(cell)),
    text: "Excel may have turned an id into a date or a number. Check against the source.",
  },
  {
    role: "id",
    code: "row-doubted",
    holds: (_, isRare) => isRare(/^[A-Z][A-Za-z :]{3,}$/),
    text: "this is unlike the other ids, but its row counts as a slot. If it is a note, delete it.",
  },
  {
    role: "time",
    code: "row-doubted",
    holds: (_, isRare) => isRare(/^[1-9]\d{0,2}$/),
    text: "this is unlike the other times, but is read as one. If its row is a summary, move that away.",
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
    const fitting = new Map<string, number>();
    const isRare = (cell: Cell | undefined) => (pattern: RegExp) => {
      if (!pattern.test(textOf(cell))) return false;
      if (!fitting.has(pattern.source))
        fitting.set(pattern.source, rows.filter(({ at }) => pattern.test(textOf(at(column)))).length);
      return fitting.get(pattern.source)! * 10 < rows.length;
    };
    const found = rows.filter(({ at }) => isFilled(at(column)) && holds(at(column), isRare(at(column))));
    if (found.length === 0) return [];
    const examples = listOf([...new Set(found.map(({ at }) => quoted(at(column))))], 4);
    return problemAt(
      cellOf(layout, found[0].row, column!),
      code,
      `${plural(found.length, "cell")} in this column, with ${examples}: ${text}`,
    );
  });
  const period = spareColumns(layout).find(
    (column) => PERIOD.test(headerAt(layout, column)) && new Set(rows.map(({ at }) => textOf(at(column)))).size > 1,
  );
  if (period !== undefined) {
    const text = "This column differs between rows, and is not read: every row counts, whatever its period.";
    problems.push(problemAt(cellOf(layout, headerRow, period), "periods-differ", text));
  }
  if (columns.id === undefined && columns.count !== undefined) {
    const text = "Each row counts as this many slots. If this column means something else, map it to none.";
    problems.push(problemAt(cellOf(layout, headerRow, columns.count), "rows-counted", text));
  }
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
