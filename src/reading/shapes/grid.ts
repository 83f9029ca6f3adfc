import { keyOf, listOf, problemAt } from "../../common";
import type { Cell } from "../../spreadsheet/cells";
import { checkLimit } from "../../spreadsheet/limits";
import { looksLikeTime, readTime } from "../cells/time";
import type { TableContext } from "../context";
import { hasWrittenTime, isGridHeader } from "../find/grid-header";
import { bodyRow, cellOf, Question, type Layout, type ListedSlot, type Placed, type TableSlots } from "../reading";
import { chooseAirport } from "../rows/airport";
import { isStatistic, withoutFoot } from "../rows/foot";
import { NOTE, PAGE_HEADER, TOTAL } from "../rows/left-out";
import { rowsChosen } from "../rows/only";
import { bodyRows } from "../rows/slot-rows";
import { Fault, isFilled, isTotalLabel, readCount, readName, textOf } from "../cells/values";
import { placeholderDoubts, struckRows } from "../warnings/doubts";
import { giveIds } from "./ids";
import { repeat } from "./list";

/** A filled cell of a grid, with the cells that head its column and its row. */
interface Entry {
  body: Placed;
  head: Placed;
  label: Placed;
}

/** Windows across with slot ids under them, as in the report's Table 1, or a matrix of counts by carrier and window. */
export function readGrid(context: TableContext): TableSlots {
  const { layout, faults, notices, mapping } = context;
  const header = layout.sheet.rows[layout.headerRow];
  const windowsAcross = hasWindowsAcross(layout);
  const hasLabels = !looksLikeTime(header[layout.left]);
  let entries = entriesOf(context, windowsAcross);
  const counts = entries.filter(({ body }) => /^(\d+|-)$/.test(textOf(body.cell)));
  const isMatrix = hasLabels && counts.length * 2 > entries.length;

  let rows = [...new Set(entries.map(({ body }) => body.row))].map((row) => bodyRow(layout, row));
  if (isMatrix && windowsAcross) rows = withoutFoot(context, { carrier: layout.left }, rows);
  const kept = new Set(rowsChosen(context, rows).map(({ row }) => row));
  entries = entries.filter(({ body }) => kept.has(body.row));
  if (mapping.airport !== undefined) chooseAirport(context, {}, []);

  const time = ({ row, column, cell }: Placed): number =>
    faults.check(row, column, "time", readTime(cell, true))?.minutes ?? 0;
  let slots: ListedSlot[];
  if (isMatrix) {
    const kinds = entries.map(({ body, head, label }) => {
      const [when, { row, column, cell }] = windowsAcross ? [head, label] : [label, head];
      const carrier = faults.check(row, column, "carrier", readName(cell, "carrier")) ?? "";
      return { row: body.row, id: "", time: time(when), carrier };
    });
    const numbers = entries.map(
      ({ body: { row, column, cell } }) => faults.check(row, column, "count", readCount(cell)) ?? 0,
    );
    faults.throwIfAny();
    slots = repeat(layout, kinds, numbers);
    giveIds(slots, context);
  } else {
    checkLimit(layout.sheet.name, "slots", entries.length);
    const cells = entries.map(({ body, head }) => ({ ...body, time: time(head) }));
    slots = slotsOfIds(cells, context);
  }
  const names = entries.map(({ head, label }) => (windowsAcross ? label : head));
  const bodyOfGrid = entries.map(({ body }) => body);
  notices.push(...(isMatrix ? placeholderDoubts(layout, names) : []), ...struckRows(layout, bodyOfGrid));
  return { columns: {}, slots, totals: [], madeIds: isMatrix, needsListSheet: true };
}

function hasWindowsAcross({ sheet, headerRow }: Layout): boolean {
  return sheet.rows[headerRow].filter(looksLikeTime).length > 1;
}

/** A grid's columns have no roles. A matrix may leave the corner above its carriers empty, and so start further left. */
export function gridLayout(found: Layout): Layout {
  const startsWithWindow = hasWindowsAcross(found) && looksLikeTime(found.sheet.rows[found.headerRow][found.left]);
  return { ...found, left: startsWithWindow ? Math.max(0, found.left - 1) : found.left, roles: {} };
}

const PROSE = /\S+ \S+ \S|:|^\D+$|^(page|table|note|figure|sheet) /i;

/** Beside its carriers, a matrix often shows their total and what is left of the cap. */
function isSummary(cell: Cell | undefined): boolean {
  return isTotalLabel(cell) || /^(hourly )?(cap|capacity|limit|available|remaining|over( cap)?)$/i.test(textOf(cell));
}

/** A grid that is too wide for its page goes on further down, under a header of its own. */
function entriesOf({ layout, leftOut, mapping }: TableContext, windowsAcross: boolean): Entry[] {
  const { sheet, left } = layout;
  const place = (row: number, column: number): Placed => ({ row, column, cell: sheet.rows[row][column] });
  const corner = textOf(sheet.rows[layout.headerRow][left]);
  let headRow = layout.headerRow;
  return [...bodyRows(layout, leftOut)].flatMap(({ row, at }) => {
    const cells = sheet.rows[row];
    const filled = cells.filter(isFilled);
    const isHeader = windowsAcross
      ? (hasWrittenTime(cells) && (isGridHeader(cells) || filled.every(looksLikeTime))) ||
        (textOf(at(left)) === corner && isGridHeader(cells))
      : textOf(at(left)) === corner;
    const isRepeat = isHeader && filled.map(textOf).join() === sheet.rows[headRow].filter(isFilled).map(textOf).join();
    if (isHeader && !isRepeat) {
      headRow = row;
      return [];
    }
    const columns = [...sheet.rows[headRow].entries()].flatMap(([column, head]) => {
      const heads = windowsAcross
        ? looksLikeTime(head)
        : column > left &&
          column <= layout.right &&
          isFilled(head) &&
          !isSummary(head) &&
          (mapping.keepFoot || !isStatistic(head));
      return heads && isFilled(at(column)) && !at(column)!.merged ? column : [];
    });
    const isProse = columns.length === 0 || (filled.length === 1 && PROSE.test(textOf(filled[0])));
    const reason = isRepeat ? PAGE_HEADER : isSummary(at(left)) ? TOTAL : isProse ? NOTE : undefined;
    if (reason) leftOut.add(row, reason);
    if (reason) return [];
    return columns.map((it) => ({ body: place(row, it), head: place(headRow, it), label: place(row, left) }));
  });
}

function slotsOfIds(cells: (Placed & { time: number })[], { layout, faults, mapping }: TableContext): ListedSlot[] {
  const codes = mapping.codes ?? [];
  const unclear: { id: string; row: number; column: number }[] = [];
  const slots = cells.map(({ row, column, cell, time }) => {
    const id = faults.checkId(row, column, readName(cell, "id")) ?? "";
    const carrier = carrierOf(id, codes);
    if (id && !carrier && /^[A-Z]\d\d+$/i.test(id)) unclear.push({ id, row, column });
    else if (id && !carrier) {
      const text = `"${id}" is not a carrier code followed by a number. Write it like XX1 or B6_1.`;
      faults.check(row, column, "id", new Fault(text));
    }
    return { row, id, carrier: carrier ?? "", time };
  });
  faults.throwIfAny();
  if (unclear.length === 0) return slots;

  const { id, row, column } = unclear[0];
  const text = `"${id}" does not show where its carrier code ends: it could be ${id.slice(0, 2)} or ${id[0]}. Say which, or write ids like ${id.slice(0, 2)}_${id.slice(2)}.`;
  const choices = [2, 1].map((length) => {
    const guesses = [...new Set(unclear.map((it) => keyOf(it.id.slice(0, length))))];
    return { label: listOf(guesses), mapping: { codes: [...codes, ...guesses] } };
  });
  throw new Question(problemAt(cellOf(layout, row, column), "which-code", text), "--code CODE for each", choices);
}

/** A separator ends the code; so does a code that the user gave, or the last of two or more letters. */
function carrierOf(id: string, codes: string[]): string | undefined {
  const given = codes
    .map(keyOf)
    .filter((code) => keyOf(id).startsWith(code) && /^\d/.test(keyOf(id).slice(code.length)));
  return (
    /^(.+?)[-_ /#.]\d+$/.exec(id)?.[1] ??
    given.sort((a, b) => b.length - a.length)[0] ??
    /^([\p{L}\d]+\p{L}|\p{L}(?=\d$))\d+$/u.exec(id)?.[1]
  );
}
