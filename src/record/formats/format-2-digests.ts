// Format 2's digests did not tell formulas apart, and had a brief's price in points. Format 3 passed them on as they were.
import * as v from "valibot";
import { cellName, mapValues } from "../../common";
import { markedSheet } from "../../markers/markers";
import type { SheetRole } from "../../markers/our-sheets";
import { digestOfSheet, typedCells } from "../../sheets/compare/digest";
import type { Sheet, Workbook } from "../../spreadsheet/cells";
import { withTruePercents } from "./format-2-percents";

const WithDigests = v.looseObject({ writtenSheets: v.record(v.string(), v.string()) });

/** Adds to each digest, in today's form, the formulas and converted cells that it shows to be ours. */
export function withTodaysDigests(stored: Record<string, unknown>, workbook: Workbook): Record<string, unknown> {
  if (!v.is(WithDigests, stored)) return stored;
  const converted = withTruePercents(workbook);
  const writtenSheets = mapValues(stored.writtenSheets, (digest, role) => {
    const [before, after] = [workbook, converted].map((book) => markedSheet(book, role as SheetRole));
    return before && after ? digest + digestOfSheet(ourRows(before, after, digest)) : digest;
  });
  return { ...stored, writtenSheets };
}

/** The rows that would be hashed otherwise today, without what the user has typed in them. */
function ourRows(before: Sheet, after: Sheet, digest: string): Sheet["rows"] {
  const rows = after.rows.map((cells) => (cells?.some((cell) => cell?.formula || cell?.storedScale) ? cells : []));
  const asHashed = rows.map((cells, row) =>
    cells.length > 0 ? before.rows[row].map((cell) => (cell?.formula ? { ...cell, formula: "=" } : cell)) : [],
  );
  const typed = new Set(
    typedCells({ ...before, rows: asHashed }, digest).map(({ row, column }) => cellName(row, column)),
  );
  return rows.flatMap((cells, row) =>
    cells.length > 0 ? [cells.map((cell, column) => (typed.has(cellName(row, column)) ? undefined : cell))] : [],
  );
}
