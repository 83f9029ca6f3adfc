import { problemAt } from "../../common/problem";
import { keyOf, listOf } from "../../common/text";
import type { Cell } from "../cells";
import { checkSlotCount, Faults } from "./faults";
import { hasWrittenTime, isGridHeader } from "./grid-header";
import { LeftOut, NOTE, PAGE_HEADER, TOTAL } from "./left-out";
import { giveIds, repeat, type ListContext } from "./list";
import { cellOf, Question, type Layout, type ListedSlot, type Reading } from "./reading";
import { bodyRows } from "./slot-rows";
import { looksLikeTime, readTime } from "./time";
import { Fault, isFilled, isTotalLabel, readCount, readName, textOf } from "./values";

/** A filled cell of a grid, with the cells that head its column and its row. */
interface Entry {
  body: Placed;
  head: Placed;
  label: Placed;
}

interface Placed {
  row: number;
  column: number;
  cell: Cell | undefined;
}

/** Windows across with slot ids under them, as in the report's Table 1, or a matrix of counts by carrier and window. */
export function readGrid(found: Layout, context: ListContext): Reading {
  const header = found.sheet.rows[found.headerRow];
  const windowsAcross = header.filter(looksLikeTime).length > 1;
  // A matrix may leave the corner above its carriers empty.
  const left = windowsAcross && looksLikeTime(header[found.left]) ? Math.max(0, found.left - 1) : found.left;
  const layout = { ...found, left, roles: {} };
  const leftOut = new LeftOut(layout);
  const entries = entriesOf(layout, windowsAcross, leftOut);

  const faults = new Faults(layout);
  const time = ({ row, column, cell }: Placed): number =>
    faults.check(row, column, "time", readTime(cell, true))?.minutes ?? 0;
  const counts = entries.filter(({ body }) => /^(\d+|-)$/.test(textOf(body.cell)));
  const isMatrix = !looksLikeTime(header[left]) && counts.length * 2 > entries.length;
  let slots: ListedSlot[];
  if (isMatrix) {
    const kinds = entries.map(({ body, head, label }) => {
      const [when, { row, column, cell }] = windowsAcross ? [head, label] : [label, head];
      return {
        row: body.row,
        id: "",
        time: time(when),
        carrier: faults.check(row, column, "carrier", readName(cell, "carrier")) ?? "",
      };
    });
    const numbers = entries.map(
      ({ body: { row, column, cell } }) => faults.check(row, column, "count", readCount(cell)) ?? 0,
    );
    faults.throwIfAny();
    slots = repeat(layout, kinds, numbers);
    giveIds(layout, slots, context);
  } else {
    checkSlotCount(layout, entries.length);
    const cells = entries.map(({ body, head }) => ({ ...body, time: time(head) }));
    slots = slotsOfIds(layout, cells, faults, context.mapping.codes ?? []);
  }
  const { notices } = context;
  notices.push(...leftOut.notices());
  return { layout, columns: {}, slots, totals: [], madeIds: isMatrix, needsListSheet: true, notices };
}

const PROSE = /\S+ \S+ \S|:|^\D+$|^(page|table|note|figure|sheet) /i;

/** Beside its carriers, a matrix often shows their total and what is left of the cap. */
function isSummary(cell: Cell | undefined): boolean {
  return isTotalLabel(cell) || /^(hourly )?(cap|capacity|limit|available|remaining|over( cap)?)$/i.test(textOf(cell));
}

/** A grid that is too wide for its page goes on further down, under a header of its own. */
function entriesOf(layout: Layout, windowsAcross: boolean, leftOut: LeftOut): Entry[] {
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
        : column > left && column <= layout.right && isFilled(head) && !isSummary(head);
      return heads && isFilled(at(column)) ? column : [];
    });
    const isProse = columns.length === 0 || (filled.length === 1 && PROSE.test(textOf(filled[0])));
    const reason = isRepeat ? PAGE_HEADER : isSummary(at(left)) ? TOTAL : isProse ? NOTE : undefined;
    if (reason) leftOut.add(row, reason);
    return reason
      ? []
      : columns.map((column) => ({ body: place(row, column), head: place(headRow, column), label: place(row, left) }));
  });
}

function slotsOfIds(
  layout: Layout,
  cells: (Placed & { time: number })[],
  faults: Faults,
  codes: string[],
): ListedSlot[] {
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
