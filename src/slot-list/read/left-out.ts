import { listOf, plural, sortedUnique } from "../../common";
import type { Notice } from "../questions";
import { cellOf, type Layout } from "../reading";

/** The rows under a header that are not read, by reason. */
export class LeftOut {
  private readonly rows = new Map<string, Set<number>>();

  constructor(private readonly layout: Layout) {}

  add(row: number, reason: string): void {
    if (!this.rows.has(reason)) this.rows.set(reason, new Set());
    this.rows.get(reason)!.add(row);
  }

  /** Gives the rows that pass, and leaves the others out. */
  keep<Row extends { row: number }>(rows: Row[], passes: (row: Row, at: number) => boolean, reason: string): Row[] {
    return rows.filter((row, at) => {
      if (passes(row, at)) return true;
      this.add(row.row, reason);
      return false;
    });
  }

  byReason(): { reason: string; rows: number[] }[] {
    return [...this.rows].map(([reason, rows]) => ({ reason, rows: sortedUnique(rows) }));
  }

  notices(): Notice[] {
    const { layout } = this;
    return this.byReason().map(({ reason, rows }) => {
      const message = `${plural(rows.length, "row")} of ${layout.sheet.name} left out (${reason}): ${rowRanges(rows)}.`;
      return {
        code: "rows-left-out",
        cell: cellOf(layout, rows[0], layout.left),
        message,
        isRoutine: reason !== NOTE && !reason.includes(UNTIMED),
      };
    });
  }
}

// The reasons for leaving a row out, in the words that the notice gives.
export const TOTAL = "a total or subtotal";
export const PAGE_HEADER = "the header again";
export const NOTE = "a note or title, not a slot";
export const FOOTER = "at the foot, and unlike the slots above";
export const TITLE = "above the header";
export const BESIDE = "empty under the header, though not beside it";
export const BY_YOUR_ANSWER = "by your answer on";
export const BLANK = "blank";
export const UNTIMED = "for which no column has the time";

/** Whether rows that were left out for this reason are no slots of any day or under any answer. */
export function isNoSlotRow(reason: string): boolean {
  return [TOTAL, PAGE_HEADER, NOTE, FOOTER, BESIDE].includes(reason);
}

/** `row 4`, `rows 4-6 and 9`, of rows in rising order. */
export function rowRanges(rows: number[]): string {
  const ranges: [number, number][] = [];
  for (const row of rows) {
    const last = ranges.at(-1);
    if (last?.[1] === row) last[1]++;
    else ranges.push([row + 1, row + 1]);
  }
  const names = ranges.map(([first, last]) => (first === last ? `${first}` : `${first}-${last}`));
  return `${rows.length > 1 ? "rows" : "row"} ${listOf(names, names.length > 60 ? 8 : 60)}`;
}
