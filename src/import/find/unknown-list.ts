import { spansColumn } from "../../common";
import type { Cell } from "../../spreadsheet/cells";
import { hasWrittenTime } from "../../slot-list/cells/grid-header";
import { looksLikeTime, readTime } from "../../slot-list/cells/time";
import { Fault, textOf } from "../../slot-list/cells/values";
import type { Candidate } from "./candidate";
import { layoutAt, spansOf, type Search } from "./find-tables";

const ROWS_SEARCHED = 200;

/** A time that could not as well be a count: one that is written as a time, or a number such as 715 or 1230. */
function isPlainlyTime(cell: Cell | undefined): boolean {
  if (!looksLikeTime(cell) || readTime(cell) instanceof Fault) return false;
  return hasWrittenTime([cell]) || (Number(cell!.value) >= 500 && Number(cell!.value) % 5 === 0);
}

/** A table with a column of times and a column of names, under a header that we know too little of to read it. */
export function findUnknownList(search: Search, found: Candidate[]): Candidate | undefined {
  const { sheet } = search;
  const known = found.filter((it) => it.sheet === sheet && it.shape !== "partial");
  const isName = (cell: Cell | undefined): boolean => /\p{L}/u.test(textOf(cell)) && !looksLikeTime(cell);
  for (let row = 0; row < Math.min(sheet.rows.length, ROWS_SEARCHED); row++) {
    const [header = [], first = [], second = []] = [0, 1, 2].map((below) => sheet.rows[row + below]);
    const column = header.findIndex(
      (cell, at) =>
        isName(cell) &&
        isPlainlyTime(first[at]) &&
        isPlainlyTime(second[at]) &&
        !known.some(
          (it) => spansColumn(it, at) && it.headerRow <= row && (it.shape !== "totals" || it.headerRow === row),
        ),
    );
    const span = column < 0 ? undefined : spansOf(sheet, row).find((it) => spansColumn(it, column));
    if (span && first.slice(span.left, span.right + 1).some(isName)) return layoutAt(search, row, span);
  }
  return undefined;
}
