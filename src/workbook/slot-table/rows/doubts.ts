import { listOf, plural, problemAt, type Problem } from "../../../common";
import type { Cell } from "../../cells";
import { spareColumns } from "../choose-columns";
import { roleOf } from "../find/headers";
import type { Role } from "../mapping";
import { cellOf, headerAt, headerProblem, type Columns, type Layout, type SlotRow } from "../reading";
import { isFilled, quoted, readCurrency, readStatus, readValue, textOf } from "../values";

const MONTH = "(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";

/** What Excel saves to CSV once it has turned an id into a number or a date. */
const CONVERTED = new RegExp(
  String.raw`^(\d\.\d+E[+-]\d+|\d\d?/\d\d?/\d{4}|\d{4}-\d\d-\d\d|\d\d?-${MONTH}|${MONTH}-\d\d)$`,
);

const PLACEHOLDER = /^([^\p{L}\p{N}]+|n\/a|tb[acd]|none|null|unknown|unassigned|open|ditto|\(.*\))$/iu;

const WORDS = /^[A-Z][A-Za-z :]{3,}$/;
const SMALL_NUMBER = /^[1-9]\d{0,2}$/;
const PERIOD = /\b(eff(ective)?|disc(ontinued?)?|valid|season|(start|end|from|to) date)\b/i;

/** What was read in a list, but perhaps not as it was meant. */
export function doubts(layout: Layout, columns: Columns, rows: SlotRow[]): Problem[] {
  const { sheet, headerRow, right, table } = layout;
  const problems: Problem[] = [];
  /** Warns once of all the cells in a role's column that fit. `share` is the part of the column at which they are usual. */
  const doubt = (
    role: Role,
    code: string,
    fits: RegExp | ((cell?: Cell) => boolean),
    text: string,
    share = Infinity,
  ): void => {
    const column = columns[role];
    const test = fits instanceof RegExp ? (cell?: Cell) => fits.test(textOf(cell)) : fits;
    const found = rows.filter(({ at }) => isFilled(at(column)) && test(at(column)));
    if (found.length === 0 || found.length / rows.length >= share) return;
    const examples = listOf([...new Set(found.map(({ at }) => quoted(at(column))))], 4);
    const message = `${plural(found.length, "cell")} in this column, with ${examples}: ${text}`;
    problems.push(problemAt(cellOf(layout, found[0].row, column!), code, message));
  };
  doubt(
    "id",
    "id-converted",
    CONVERTED,
    "Excel may have turned an id into a date or a number. Check against the source.",
  );
  const note = "this is unlike the other ids, but its row counts as a slot. If it is a note, delete it.";
  doubt("id", "row-doubted", WORDS, note, 0.1);
  const summary = "this is unlike the other times, but is read as one. If its row is a summary, move that away.";
  doubt("time", "row-doubted", SMALL_NUMBER, summary, 0.1);
  const placeholder = "this counts as a carrier, with a base of its own. Write the holder's name, or Unused.";
  doubt("carrier", "carrier-placeholder", PLACEHOLDER, placeholder);
  const held = "such a slot counts as held. Write Unused for a slot that nobody holds.";
  doubt("status", "status-unknown", (cell) => !readStatus(cell), held);
  const worthless = "this is not a number, so the slot has no value. No draw depends on it.";
  doubt("value", "value-unread", (cell) => readValue(cell) === undefined, worthless);
  const currency = rows.map(({ at }) => readCurrency(at(columns.value))).find(Boolean);
  const unconverted = `this is not in ${currency} like the first value, but is counted as if it were. Use one currency.`;
  doubt("value", "value-currency", (cell) => (readCurrency(cell) ?? currency) !== currency, unconverted);

  const period = spareColumns(layout).find(
    (column) => PERIOD.test(headerAt(layout, column)) && new Set(rows.map(({ at }) => textOf(at(column)))).size > 1,
  );
  if (period !== undefined) {
    const text = "This column differs between rows, and is not read: every row counts, whatever its period.";
    problems.push(headerProblem(layout, period, "periods-differ", text));
  }
  if (columns.id === undefined && columns.count !== undefined) {
    const text = "Each row counts as this many slots. If this column means something else, map it to none.";
    problems.push(headerProblem(layout, columns.count, "rows-counted", text));
  }
  if (table && roleOf(sheet.rows[headerRow][right + 1])) {
    const text = `This column is outside the table ${table.name}, so it is not read. Resize the table to take it in.`;
    problems.push(headerProblem(layout, right + 1, "column-outside", text));
  }
  if (sheet.hasHiddenRows) {
    const message = `${sheet.name} has hidden or filtered rows. They count like the others.`;
    problems.push({ code: "hidden-rows", message });
  }
  return problems;
}
