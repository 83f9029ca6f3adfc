import { keyOf, listOf, problemAt } from "../../common";
import type { Cell } from "../../spreadsheet/cells";
import { hasWrittenTime, isGridHeader } from "../cells/grid-header";
import { looksLikeTime, readTime } from "../cells/time";
import { Fault, isFilled, isTotalLabel, readCount, readName, textOf } from "../cells/values";
import { checkLimit } from "../limits";
import { ask } from "../questions";
import { cellOf, headerAt, type BodyRow, type Layout, type Placed } from "../reading";
import { CELL_WORDS } from "../vocabulary/words";
import { chooseAirportAndDay } from "./choose-airport";
import { isStatistic, withoutFoot } from "./foot";
import { NOTE, PAGE_HEADER, TOTAL } from "./left-out";
import { repeat, type TableSlots } from "./list";
import { rowsChosen } from "./only";
import { bodyRows } from "./rows";
import type { OpenTable } from "./table";

/** A filled cell of a grid, with the cells that head its column and its row. */
interface Entry {
  body: Placed;
  head: Placed;
  label: Placed;
}

interface GridRow extends BodyRow {
  entries: Entry[];
}

export function hasWindowsAcross({ sheet, headerRow }: Layout): boolean {
  return sheet.rows[headerRow].filter(looksLikeTime).length > 1;
}

/** Beside its carriers, a matrix often shows their total and what is left of the cap. */
function isSummary(cell: Cell | undefined): boolean {
  return isTotalLabel(cell) || CELL_WORDS.capacity.test(textOf(cell));
}

/** The rows of a grid. One that is too wide for its page goes on further down, under a header of its own. */
function gridRows(table: OpenTable): GridRow[] {
  const { layout, answers, leftOut } = table;
  const { sheet, left, right } = layout;
  const windowsAcross = hasWindowsAcross(layout);
  const place = (row: number, column: number): Placed => ({ row, column, cell: sheet.rows[row][column] });
  const textsIn = (row: number): string => sheet.rows[row].filter(isFilled).map(textOf).join();
  const corner = headerAt(layout, left);
  const headsEntries = (head: Cell | undefined, column: number): boolean =>
    windowsAcross
      ? looksLikeTime(head)
      : column > left &&
        column <= right &&
        isFilled(head) &&
        !isSummary(head) &&
        (!!answers.keepFoot || !isStatistic(head));

  let headRow = layout.headerRow;
  return bodyRows(table).flatMap(({ row, at }) => {
    const cells = sheet.rows[row];
    const hasCorner = textOf(at(left)) === corner;
    const hasWindows = isGridHeader(cells, () => hasCorner);
    const isHeader = windowsAcross
      ? (hasWindows && hasCorner) ||
        (hasWrittenTime(cells) && (hasWindows || cells.filter(isFilled).every(looksLikeTime)))
      : hasCorner;
    if (isHeader) {
      if (textsIn(row) === textsIn(headRow)) leftOut.add(row, PAGE_HEADER);
      else headRow = row;
      return [];
    }
    const entries = [...sheet.rows[headRow].entries()]
      .filter(([column, head]) => headsEntries(head, column) && isFilled(at(column)) && !at(column)!.merged)
      .map(([column]) => ({ body: place(row, column), head: place(headRow, column), label: place(row, left) }));
    return { row, at, entries };
  });
}

const PROSE = /\S+ \S+ \S|:|^\D+$|^(page|table|note|figure|sheet) /i;

/** A grid holds slot ids under its windows. It is a matrix if most of its cells are counts. */
export function readGridOrMatrix(table: OpenTable): TableSlots {
  const { layout, leftOut } = table;
  const isProse = ({ row, entries }: GridRow): boolean => {
    const filled = layout.sheet.rows[row].filter(isFilled);
    return entries.length === 0 || (filled.length === 1 && PROSE.test(textOf(filled[0])));
  };
  const withoutTotals = leftOut.keep(gridRows(table), ({ at }) => !isSummary(at(layout.left)), TOTAL);
  const rows = leftOut.keep(withoutTotals, (row) => !isProse(row), NOTE);

  const cells = rows.flatMap(({ entries }) => entries.map(({ body }) => body.cell));
  const counts = cells.filter((cell) => /^(\d+|-)$/.test(textOf(cell)));
  const isMatrix = !looksLikeTime(layout.sheet.rows[layout.headerRow][layout.left]) && counts.length * 2 > cells.length;
  const body = isMatrix && hasWindowsAcross(layout) ? withoutFoot(table, { carrier: layout.left }, rows) : rows;
  const entries = rowsChosen(table, body).flatMap((row) => row.entries);
  chooseAirportAndDay(table, [], () => []);
  return isMatrix ? readMatrix(table, entries) : readGrid(table, entries);
}

function timeIn({ faults }: OpenTable, { row, column, cell }: Placed): number {
  return faults.check(row, column, "time", readTime(cell, true))?.minutes ?? 0;
}

/** Counts by carrier and window, with either of the two across. */
function readMatrix(table: OpenTable, entries: Entry[]): TableSlots {
  const { layout, faults } = table;
  const windowsAcross = hasWindowsAcross(layout);
  const kinds = entries.map(({ body, head, label }) => {
    const [when, { row, column, cell }] = windowsAcross ? [head, label] : [label, head];
    const carrier = faults.check(row, column, "carrier", readName(cell, "carrier")) ?? "";
    return { row: body.row, id: "", time: timeIn(table, when), carrier };
  });
  const counts = entries.map(
    ({ body: { row, column, cell } }) => faults.check(row, column, "count", readCount(cell)) ?? 0,
  );
  return { slots: repeat(layout, kinds, counts), totals: [], needsListSheet: true, madeIds: true };
}

/** Windows across with slot ids under them, as in the report's Table 1. */
function readGrid(table: OpenTable, entries: Entry[]): TableSlots {
  const { layout, faults, answers } = table;
  askForCodes(
    table,
    entries.map(({ body }) => body),
  );
  checkLimit(layout.sheet.name, "slots", entries.length);
  const slots = entries.map(({ body: { row, column, cell }, head }) => {
    const time = timeIn(table, head);
    const id = faults.checkId(row, column, readName(cell, "id")) ?? "";
    const carrier = carrierOfId(id, answers.codes);
    const text = `"${id}" is not a carrier code followed by a number. Write it like XX1 or B6_1.`;
    if (id && !carrier) faults.check(row, column, "id", new Fault(text));
    return { row, id, carrier: carrier ?? "", time };
  });
  return { slots, totals: [], needsListSheet: true, madeIds: false };
}

/** A separator ends the code; so does a code that the user gave, or the last of two or more letters. */
function carrierOfId(id: string, codes: string[] = []): string | undefined {
  const given = codes
    .map(keyOf)
    .filter((code) => keyOf(id).startsWith(code) && /^\d/.test(keyOf(id).slice(code.length)));
  return (
    /^(.+?)[-_ /#.]\d+$/.exec(id)?.[1] ??
    given.sort((a, b) => b.length - a.length)[0] ??
    /^([\p{L}\d]+\p{L}|\p{L}(?=\d$))\d+$/u.exec(id)?.[1]
  );
}

function askForCodes({ layout, answers: { codes = [] } }: OpenTable, cells: Placed[]): void {
  const unclear = cells.filter(({ cell }) => /^[A-Z]\d\d+$/i.test(textOf(cell)) && !carrierOfId(textOf(cell), codes));
  if (unclear.length === 0) return;
  const { row, column, cell } = unclear[0];
  const id = textOf(cell);
  const text = `"${id}" does not show where its carrier code ends: it could be ${id.slice(0, 2)} or ${id[0]}. Say which, or write ids like ${id.slice(0, 2)}_${id.slice(2)}.`;
  const choices = [2, 1].map((length) => {
    const guesses = [...new Set(unclear.map((it) => keyOf(textOf(it.cell).slice(0, length))))];
    return { label: listOf(guesses), answers: { codes: [...codes, ...guesses] } };
  });
  throw ask(problemAt(cellOf(layout, row, column), "which-code", text), "--code CODE for each", choices);
}
