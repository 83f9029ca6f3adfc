// Where a table that has been mapped stands now. Rows and columns may have been inserted, and the sheet renamed.
import { cellName, keyOf, parseArea } from "../../common";
import { ownColumns } from "../../markers/our-columns";
import type { Answers } from "../../slot-list/answers";
import { textOf } from "../../slot-list/cells/values";
import type { KnownMapping } from "../../slot-list/mapping";
import { findSheet, type Sheet, type Workbook } from "../../spreadsheet/cells";

/** The table's headers tell its place, or else our columns beside it. A sheet that is gone is forgotten. */
export function placeNow(
  workbook: Workbook,
  { answers, headers = [] }: KnownMapping,
): Pick<Answers, "sheet" | "header"> {
  const ours = ownColumns(workbook).at(-1);
  const sheet = findSheet(workbook, answers.sheet ?? "") ?? findSheet(workbook, ours?.sheet ?? "");
  if (!sheet) return { sheet: undefined, header: undefined };
  const besideOurs = ours?.sheet === sheet.name ? cellName(ours.headerRow, ours.column) : undefined;
  return { sheet: sheet.name, header: cellOfHeaders(sheet, headers, answers.header) ?? besideOurs ?? answers.header };
}

/** A cell of the row that has the most of these headers, if that is more than half. The old place wins a tie. */
function cellOfHeaders(sheet: Sheet, headers: string[], oldPlace = "A1"): string | undefined {
  const wanted = new Set(headers.filter(Boolean).map(keyOf));
  const { top = 0, left = 0 } = parseArea(oldPlace) ?? {};
  const keysIn = (row: number): string[] => Array.from(sheet.rows[row] ?? [], (cell) => keyOf(textOf(cell)));
  const score = (row: number): number => new Set(keysIn(row).filter((key) => wanted.has(key))).size;
  let [row, most] = [top, score(top)];
  for (let other = 0; most < wanted.size && other < sheet.rows.length; other++) {
    if (score(other) > most) [row, most] = [other, score(other)];
  }
  if (most * 2 <= wanted.size) return undefined;
  const columns = keysIn(row).flatMap((key, column) => (wanted.has(key) ? column : []));
  return cellName(row, columns.find((column) => column >= left) ?? columns[0]);
}
