// A header may stand in two rows, as `Arrival` over `Flight` and `Time`. It is read as one row.
import { fromTo, groupBy, keyOf } from "../../common";
import { looksLikeTime } from "../../slot-list/cells/time";
import { isFilled, textOf } from "../../slot-list/cells/values";
import { meaningsOf, roleOf } from "../../slot-list/header-meanings";
import type { Cell, Sheet, Workbook } from "../../spreadsheet/cells";

type Cells = (Cell | undefined)[];

const ROWS_SEARCHED = 30;

/** The workbook with each header of two rows joined in the lower one. Any other row stays the same object. */
export function withHeadersJoined(workbook: Workbook): Workbook {
  return { ...workbook, sheets: workbook.sheets.map(withHeaderJoined) };
}

function withHeaderJoined(sheet: Sheet): Sheet {
  for (let row = 1; row < Math.min(sheet.rows.length, ROWS_SEARCHED); row++) {
    const [upper = [], lower = []] = [sheet.rows[row - 1], sheet.rows[row]];
    if (![upper, lower].every(holdsOnlyWords) || sheet.tables.some(({ area }) => area.top === row - 1)) continue;
    const joined = joinedHeader(upper, lower);
    const isBetter = countRoles(joined) > Math.max(countRoles(upper), countRoles(lower), 1);
    if (isBetter) return { ...sheet, rows: Object.assign(sheet.rows.slice(), { [row - 1]: [], [row]: joined }) };
  }
  return sheet;
}

/** A title is a single cell, and a row of slots has a time or a number in it. */
function holdsOnlyWords(cells: Cells): boolean {
  const filled = cells.filter(isFilled);
  return filled.length > 1 && filled.every((cell) => /^\p{L}/u.test(textOf(cell)) && !looksLikeTime(cell));
}

function countRoles(cells: Cells): number {
  return new Set(cells.flatMap((cell) => roleOf(cell)?.role ?? [])).size;
}

/** An upper cell heads the columns up to the next one. A lower header that is clear by itself is left as it is. */
function joinedHeader(upper: Cells, lower: Cells): Cells {
  const namesakes = groupBy(lower, (cell) => keyOf(textOf(cell)));
  let group = "";
  return fromTo(0, Math.max(upper.length, lower.length) - 1).map((column) => {
    group = textOf(upper[column]) || group;
    const own = textOf(lower[column]);
    if (own === "" || own === group) return upper[column];
    const joined = { value: `${group} ${own}`.trim() };
    return meaningsOf(joined).length > 0 || namesakes.get(keyOf(own))!.length > 1 ? joined : lower[column];
  });
}
