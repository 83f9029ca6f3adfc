import { fromTo, keyOf, type Area, type CellRef } from "../common";
import { sameName, valueAt, type Sheet, type Workbook } from "./cells";
import { referencesOf, sheetsSpanned } from "./formulas";

/**
 * The formulas whose saved results a change to these cells puts out of date, directly or through other formulas. A cell
 * with no column stands for a row that was deleted there, which changes only the ranges that ran across it.
 */
export function outdatedBy(workbook: Workbook, changed: (Omit<CellRef, "column"> & { column?: number })[]): CellRef[] {
  /** The changed rows of each column of each sheet. */
  const rowsIn = new Map<string, Map<number | undefined, Set<number>>>();
  const note = ({ sheet, row, column }: (typeof changed)[number]): void => {
    const columns = rowsIn.get(keyOf(sheet)) ?? new Map<number | undefined, Set<number>>();
    rowsIn.set(keyOf(sheet), columns.set(column, (columns.get(column) ?? new Set()).add(row)));
  };
  changed.forEach(note);
  const isChanged = ({ sheet, top, bottom, left, right }: Area & { sheet: string }): boolean =>
    [...(rowsIn.get(keyOf(sheet)) ?? [])].some(([column, rows]) => {
      if (column !== undefined && (column < left || column > right)) return false;
      if (top === bottom) return column !== undefined && rows.has(top);
      return [...rows].some((row) => top <= row && row <= bottom + (column === undefined ? 1 : 0));
    });

  const unchanged = new Map(
    workbook.sheets.flatMap((sheet) =>
      sheet.rows.flatMap((cells = [], row) =>
        cells.flatMap((cell, column) =>
          cell?.formula
            ? [[{ sheet: sheet.name, row, column }, areasOf(workbook, cell.formula, sheet, row)] as const]
            : [],
        ),
      ),
    ),
  );
  const outdated: CellRef[] = [];
  for (let found = -1; found < outdated.length;) {
    found = outdated.length;
    for (const [cell, areas] of unchanged) {
      if (!areas.some(isChanged)) continue;
      unchanged.delete(cell);
      outdated.push(cell);
      note(cell);
    }
  }
  return outdated;
}

/** The cells that a formula in this row refers to: by address, by a defined name, or through a table. */
function areasOf({ sheets, names }: Workbook, formula: string, home: Sheet, row: number): (Area & { sheet: string })[] {
  return referencesOf(formula).flatMap((reference) => {
    const { area, name, columns, text } = reference;
    if (area)
      return (
        reference.sheets.length > 0
          ? sheetsSpanned(
              reference,
              sheets.map((it) => it.name),
            )
          : [home.name]
      ).map((sheet) => ({ ...area, sheet }));
    const named = names
      .filter((it) => it.area && sameName(it.name, name))
      .map((it) => ({ ...it.area!, sheet: it.sheet! }));
    const inTables = (name ? sheets : [home]).flatMap((sheet) =>
      sheet.tables
        .filter((table) => (name ? sameName(table.name, name) : table.area.top <= row && row <= table.area.bottom))
        .map(({ area }) => {
          const places = fromTo(area.left, area.right).filter((at) =>
            columns.some((it) => sameName(it, `${valueAt(sheet, area.top, at)}`)),
          );
          const rows = /@|#This Row/i.test(text) ? { top: row, bottom: row } : area;
          return {
            sheet: sheet.name,
            top: rows.top,
            bottom: rows.bottom,
            left: places[0] ?? area.left,
            right: places.at(-1) ?? area.right,
          };
        }),
    );
    return [...named, ...inTables];
  });
}
