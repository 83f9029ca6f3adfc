import { keyOf, listOf, plural, problemAt } from "../../common";
import { unusedKeys } from "../../engine/carriers";
import type { Cell } from "../../spreadsheet/cells";
import { isFilled, quoted, readCurrency, readStatus, readValue, textOf } from "../cells/values";
import type { TableContext } from "../context";
import { roleOf } from "../columns/headers";
import {
  cellOf,
  headerProblem,
  timeColumns,
  type BodyRow,
  type Columns,
  type Layout,
  type Notice,
  type Placed,
} from "../reading";
import { rowRanges } from "../rows/left-out";
import { onlyChoices } from "../rows/only";

const MONTH = "(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";

/** What Excel saves to CSV once it has turned an id into a number or a date. */
const CONVERTED = new RegExp(
  String.raw`^(\d\.\d+E[+-]\d+|\d\d?/\d\d?/\d{4}|\d{4}-\d\d-\d\d|\d\d?-${MONTH}|${MONTH}-\d\d)$`,
);

/** What stands in a carrier column where nobody holds the slot, or nobody knows who does. */
const PLACEHOLDER =
  /^([^\p{L}\p{N}]+|\(.*\)|n\/?a|tb[acd]|none|null|nil|nobody|unknown|open|ditto|others?|x{3,})$|\b(available|(not |un-?|non-?)(allocated|assigned|held|used|claimed)|returned|pool|reserved?|withdrawn|surrendered|revoked|retired|vacant|spare|free|empty|blank|pending|no (carrier|holder|owner))\b/iu;
const NOBODY = "this counts as a carrier, with a base of its own. Write the holder's name, or Unused.";

const WORDS = /^[A-Z][A-Za-z :]{3,}$/;
const SMALL_NUMBER = /^[1-9]\d{0,2}$/;

/** One warning for all of these cells. */
function doubt(layout: Layout, cells: Placed[], code: string, text: string): Notice[] {
  if (cells.length === 0) return [];
  const examples = listOf([...new Set(cells.map(({ cell }) => quoted(cell)))], 4);
  const message = `${plural(cells.length, "cell")} in this column, with ${examples}: ${text}`;
  return [problemAt(cellOf(layout, cells[0].row, cells[0].column), code, message)];
}

export function placeholderDoubts(layout: Layout, names: Placed[]): Notice[] {
  const isPlaceholder = (text: string): boolean =>
    PLACEHOLDER.test(text) && !unusedKeys([]).has(keyOf(text)) && !/\bair/i.test(text);
  const cells = new Map(
    names.filter(({ cell }) => isPlaceholder(textOf(cell))).map((it) => [`${it.row} ${it.column}`, it]),
  );
  return doubt(layout, [...cells.values()], "carrier-placeholder", NOBODY);
}

export function struckRows(layout: Layout, cells: Placed[]): Notice[] {
  const struck = cells.filter(({ cell }) => cell?.struck);
  const rows = [...new Set(struck.map(({ row }) => row))].sort((a, b) => a - b);
  if (rows.length === 0) return [];
  const text = `What is struck through counts like the rest: ${rowRanges(rows)}. To leave a row out, mark it in a column and choose rows by that.`;
  return [
    {
      ...problemAt(cellOf(layout, struck[0].row, struck[0].column), "struck-through", text),
      flag: "--only HEADER=VALUE",
    },
  ];
}

/** What was read in a list, but perhaps not as it was meant. */
export function doubts(context: TableContext, columns: Columns, rows: BodyRow[]): Notice[] {
  const { layout } = context;
  const { sheet, headerRow, right, table } = layout;
  const cellsIn = (column: number | undefined, fits: (cell: Cell) => boolean = () => true): Placed[] =>
    rows.flatMap(({ row, at }) =>
      isFilled(at(column)) && fits(at(column)!) ? { row, column: column!, cell: at(column) } : [],
    );
  const matching = (column: number | undefined, pattern: RegExp): Placed[] =>
    cellsIn(column, (cell) => pattern.test(textOf(cell)));
  const ifRare = (cells: Placed[]): Placed[] => (cells.length * 10 < rows.length ? cells : []);
  const clocks = timeColumns(columns);

  const converted = "Excel may have turned an id into a date or a number. Check against the source.";
  const note = "this is unlike the other ids, but its row counts as a slot. If it is a note, move it to another sheet.";
  const summary = "this is unlike the other times, but is read as one. If its row is a summary, move that away.";
  const held =
    "such a slot counts as held. Write Unused for a slot that nobody holds, or count only the rows with one status.";
  const worthless = "this is not a number, so the slot has no value. No draw depends on it.";
  const currency = rows.map(({ at }) => readCurrency(at(columns.value))).find(Boolean);
  const inOtherCurrency = cellsIn(columns.value, (cell) => (readCurrency(cell) ?? currency) !== currency);
  const unconverted = `this is not in ${currency} like the first value, but is counted as if it were. Use one currency.`;
  const problems: Notice[] = [
    ...doubt(layout, matching(columns.id, CONVERTED), "id-converted", converted),
    ...doubt(layout, ifRare(matching(columns.id, WORDS)), "row-doubted", note),
    ...doubt(layout, clocks.length === 1 ? ifRare(matching(clocks[0], SMALL_NUMBER)) : [], "row-doubted", summary),
    ...placeholderDoubts(layout, cellsIn(columns.carrier)),
    ...doubt(
      layout,
      cellsIn(columns.status, (cell) => !readStatus(cell) && !context.otherUses.has(columns.status!)),
      "status-unknown",
      held,
    ).map((notice) => ({
      ...notice,
      flag: "--only HEADER=VALUE",
      choices: onlyChoices(context, rows, columns.status!),
    })),
    ...doubt(
      layout,
      cellsIn(columns.value, (cell) => readValue(cell) === undefined),
      "value-unread",
      worthless,
    ),
    ...doubt(layout, inOtherCurrency, "value-currency", unconverted),
    ...struckRows(
      layout,
      [columns.id, columns.carrier, ...clocks].flatMap((column) => cellsIn(column, (cell) => !!cell.struck)),
    ),
  ];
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
