import { keyOf, listOf } from "../../engine/text";
import type { Cell } from "../cells";
import { checkSlotCount, Faults } from "./faults";
import { LeftOut, NOTE, PAGE_HEADER, TOTAL } from "./left-out";
import { giveIds, repeat, type ListContext } from "./list";
import { cellOf, problemAt, Question, type Layout, type ListedSlot, type SlotList } from "./reading";
import { bodyRows, type SlotRow } from "./slot-rows";
import { looksLikeTime, readTime } from "./time";
import { Fault, isFilled, isTotalLabel, readCount, readName, textOf } from "./values";

type Row = Omit<SlotRow, "time">;

/** Windows across with slot ids under them, as in the report's Table 1, or a matrix of counts by carrier and window. */
export function readGrid(found: Layout, context: ListContext): SlotList {
  const header = found.sheet.rows[found.headerRow];
  const windowsAcross = !found.roles.time || header.filter(looksLikeTime).length > 1;
  // A matrix may leave the corner above its carriers empty.
  const left = windowsAcross && looksLikeTime(header[found.left]) ? Math.max(0, found.left - 1) : found.left;
  const layout = { ...found, left, roles: {} };
  const across = [...header.keys()].filter((column) =>
    windowsAcross
      ? looksLikeTime(header[column])
      : column > left && column <= layout.right && isFilled(header[column]) && !isTotalLabel(header[column]),
  );
  const label = across.includes(left) ? undefined : left;

  const leftOut = new LeftOut(layout);
  const rows = [...bodyRows(layout, leftOut)].filter(({ row, at }) => {
    const filled = across.filter((column) => isFilled(at(column)));
    const isProse = filled.length === 1 && /\S+ \S+ \S|:|^\D+$/.test(textOf(at(filled[0]))) && !isFilled(at(label));
    const repeats = across.every((column) => textOf(at(column)) === textOf(header[column]));
    const reason = isTotalLabel(at(label)) ? TOTAL : repeats ? PAGE_HEADER : filled.length === 0 || isProse ? NOTE : "";
    if (reason) leftOut.add(row, reason);
    return !reason;
  });

  const faults = new Faults(layout);
  const cells = rows.flatMap((row) =>
    across.filter((it) => isFilled(row.at(it))).map((column) => ({ ...row, column })),
  );
  const isMatrix =
    label !== undefined &&
    cells.filter(({ at, column }) => /^(\d+|-)$/.test(textOf(at(column)))).length * 2 > cells.length;
  const time = (row: number, column: number, cell: Cell | undefined): number =>
    faults.check(row, column, "time", readTime(cell, true))?.minutes ?? 0;
  const carrier = (row: number, column: number, cell: Cell | undefined): string =>
    faults.check(row, column, "carrier", readName(cell, "carrier")) ?? "";
  const heads = <T>(read: (row: number, column: number, cell: Cell | undefined) => T): Map<number, T> =>
    new Map(across.map((column) => [column, read(layout.headerRow, column, header[column])]));
  const labels = <T>(read: (row: number, column: number, cell: Cell | undefined) => T): Map<number, T> =>
    new Map(rows.map(({ row, at }) => [row, read(row, label!, at(label))]));

  let slots: ListedSlot[];
  if (isMatrix) {
    const [times, carriers] = windowsAcross ? [heads(time), labels(carrier)] : [labels(time), heads(carrier)];
    const counts = cells.map(({ row, column, at }) => faults.check(row, column, "count", readCount(at(column))) ?? 0);
    faults.throwIfAny();
    const kinds = cells.map(({ row, column }) => {
      const [forTime, forCarrier] = windowsAcross ? [column, row] : [row, column];
      return { row, id: "", time: times.get(forTime)!, carrier: carriers.get(forCarrier)! };
    });
    slots = repeat(layout, kinds, counts);
    giveIds(layout, slots, context);
  } else {
    checkSlotCount(layout, cells.length);
    slots = slotsOfIds(layout, cells, heads(time), faults, context.mapping.codes ?? []);
  }
  const { notices } = context;
  notices.push(...leftOut.notices());
  return { kind: "list", layout, columns: {}, slots, madeIds: isMatrix, derived: true, notices };
}

function slotsOfIds(
  layout: Layout,
  cells: (Row & { column: number })[],
  times: Map<number, number>,
  faults: Faults,
  codes: string[],
): ListedSlot[] {
  const unclear: { id: string; row: number; column: number }[] = [];
  const slots = cells.map(({ row, column, at }) => {
    const id = faults.checkId(row, column, readName(at(column), "id")) ?? "";
    const carrier = carrierOf(id, codes);
    if (id && !carrier && /^[A-Z]\d\d+$/i.test(id)) unclear.push({ id, row, column });
    else if (id && !carrier) {
      const text = `"${id}" is not a carrier code followed by a number. Write it like XX1 or B6_1.`;
      faults.check(row, column, "id", new Fault(text));
    }
    return { row, id, carrier: carrier ?? "", time: times.get(column)! };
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
