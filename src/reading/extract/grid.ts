import { keyOf } from "../../common";
import type { Cell } from "../../spreadsheet/cells";
import { hasWrittenTime, isGridHeader } from "../cells/grid-header";
import { looksLikeTime, readTime } from "../cells/time";
import { Fault, isFilled, readCount, readName, textOf } from "../cells/values";
import { checkLimit } from "../limits";
import { headerAt, type BodyRow, type Layout, type Placed } from "../reading";
import { PAGE_HEADER } from "./left-out";
import { repeat, type TableSlots } from "./list";
import { rowsChosen } from "./only";
import { bodyRows, withoutLeftOut } from "./rows";
import type { OpenTable } from "./table";

/** A filled cell of a grid, with the cells that head its column and its row. */
interface Entry {
  body: Placed;
  head: Placed;
  label: Placed;
}

export interface GridRow extends BodyRow {
  entries: Entry[];
}

export function hasWindowsAcross({ sheet, headerRow }: Layout): boolean {
  return sheet.rows[headerRow].filter(looksLikeTime).length > 1;
}

/** The rows of a grid. One that is too wide for its page goes on further down, under a header of its own. */
export function gridRows(table: OpenTable): GridRow[] {
  const { layout, recipe, leftOut } = table;
  const { sheet, left, right } = layout;
  const windowsAcross = hasWindowsAcross(layout);
  const place = (row: number, column: number): Placed => ({ row, column, cell: sheet.rows[row][column] });
  const textsIn = (row: number): string => sheet.rows[row].filter(isFilled).map(textOf).join();
  const corner = headerAt(layout, left);
  const headsEntries = (head: Cell | undefined, column: number): boolean =>
    windowsAcross
      ? looksLikeTime(head)
      : column > left && column <= right && isFilled(head) && !recipe.summaryColumns?.includes(textOf(head));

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

/** The entries of the rows that count. */
export function gridEntries(table: OpenTable): Entry[] {
  return rowsChosen(table, withoutLeftOut(table, gridRows(table))).flatMap(({ entries }) => entries);
}

function timeIn({ faults }: OpenTable, { row, column, cell }: Placed): number {
  return faults.check(row, column, "time", readTime(cell, true))?.minutes ?? 0;
}

/** Counts by carrier and window, with either of the two across. */
export function readMatrix(table: OpenTable): TableSlots {
  const { layout, faults } = table;
  const [entries, windowsAcross] = [gridEntries(table), hasWindowsAcross(layout)];
  const kinds = entries.map(({ body, head, label }) => {
    const [when, { row, column, cell }] = windowsAcross ? [head, label] : [label, head];
    const carrier = faults.check(row, column, "carrier", readName(cell, "carrier")) ?? "";
    return { row: body.row, id: "", time: timeIn(table, when), carrier };
  });
  const counts = entries.map(
    ({ body: { row, column, cell } }) => faults.check(row, column, "count", readCount(cell)) ?? 0,
  );
  faults.throwIfAny();
  return { slots: repeat(layout, kinds, counts), totals: [], needsListSheet: true };
}

/** Windows across with slot ids under them, as in the report's Table 1. */
export function readGrid(table: OpenTable): TableSlots {
  const { layout, faults, recipe } = table;
  const entries = gridEntries(table);
  checkLimit(layout.sheet.name, "slots", entries.length);
  const slots = entries.map(({ body: { row, column, cell }, head }) => {
    const time = timeIn(table, head);
    const id = faults.checkId(row, column, readName(cell, "id")) ?? "";
    const carrier = carrierOfId(id, recipe.answers.codes);
    const text = `"${id}" is not a carrier code followed by a number. Write it like XX1 or B6_1.`;
    if (id && !carrier) faults.check(row, column, "id", new Fault(text));
    return { row, id, carrier: carrier ?? "", time };
  });
  faults.throwIfAny();
  return { slots, totals: [], needsListSheet: true };
}

/** A separator ends the code; so does a code that the user gave, or the last of two or more letters. */
export function carrierOfId(id: string, codes: string[] = []): string | undefined {
  const given = codes
    .map(keyOf)
    .filter((code) => keyOf(id).startsWith(code) && /^\d/.test(keyOf(id).slice(code.length)));
  return (
    /^(.+?)[-_ /#.]\d+$/.exec(id)?.[1] ??
    given.sort((a, b) => b.length - a.length)[0] ??
    /^([\p{L}\d]+\p{L}|\p{L}(?=\d$))\d+$/u.exec(id)?.[1]
  );
}
