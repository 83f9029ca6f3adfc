import { columnName, keyOf, plural, problemAt, throwIfAny, type Problem } from "../../common";
import { valueAt, type Scalar, type Workbook } from "../cells";
import { columnMarker, freeTitle } from "../marks";
import { COLUMN_ROLES, COLUMN_TITLES, ownColumns, type ColumnRole, type OwnColumn } from "../our-columns";
import { textOf } from "../slot-table/cells/values";
import { cellOf, timeColumns, type Layout, type Reading } from "../slot-table/reading";
import type { Guard, RemoveColumn, Step, WriteColumn } from "./plan";

/** For each of our columns, a value by slot id. Where it gives none, the cell stays as it is. */
export type ColumnValues = Partial<Record<ColumnRole, (id: string) => Scalar | undefined>>;

/**
 * Puts our columns beside a list. Values find their rows by slot id, and the guards make sure that those rows have not
 * moved by the time they are written.
 */
export function planColumns(
  workbook: Workbook,
  list: Reading,
  given: ColumnValues,
): { steps: Step[]; guards: Guard[] } {
  const { layout, slots } = list;
  const { sheet, headerRow } = layout;
  const wanted: ColumnValues = list.madeIds ? { id: (id) => id, ...given } : given;
  const all = ownColumns(workbook);
  const here = all.filter((it) => it.sheet === sheet.name && it.headerRow === headerRow && it.column > layout.left);
  const roles = COLUMN_ROLES.filter((role) => wanted[role]);
  const fresh = roles.filter((role) => !here.some((it) => it.role === role));
  const lastRow = Math.max(slots.at(-1)!.row, layout.table?.area.bottom ?? 0);
  const first = firstFreeColumn(layout, here, lastRow, fresh.length);

  const headers = new Set(sheet.rows[headerRow].slice(layout.left, first).map((cell) => keyOf(textOf(cell))));
  const idAt = new Map(slots.map(({ row, id }) => [row, id]));
  const writes = roles.map((role): WriteColumn => {
    const own = here.find((it) => it.role === role);
    const column = own?.column ?? first + fresh.indexOf(role);
    const header = own?.header ?? freeTitle(COLUMN_TITLES[role], (title) => headers.has(keyOf(title)));
    // Picks on rows that are left out may belong to another day, and stay.
    const stale = role === "pick" ? [] : (own?.rows ?? []).filter((row) => row <= layout.lastRow);
    const end = Math.max(slots.at(-1)!.row, stale.at(-1) ?? 0);
    const cleared = new Set(stale);
    const values = Array.from({ length: end - headerRow }, (_, at) => {
      const row = headerRow + 1 + at;
      const id = idAt.get(row);
      return id === undefined ? (cleared.has(row) ? "" : null) : (wanted[role]!(id) ?? null);
    });
    const adjoins = !own || column - layout.right <= roles.length;
    const table = own?.table ?? (adjoins ? layout.table?.name : undefined);
    const width = Math.max(header.length + 4, role === "category" ? 14 : 8);
    return {
      kind: "writeColumn",
      sheet: sheet.name,
      column,
      headerRow,
      marker: columnMarker(role),
      table,
      header,
      values,
      width,
    };
  });

  const elsewhere = all.filter((it) => !here.includes(it) && wanted[it.role]);
  return { steps: [...removeColumns(elsewhere), ...writes], guards: guardsOf(list) };
}

export function removeColumns(columns: OwnColumn[]): RemoveColumn[] {
  return columns.toReversed().map(({ sheet, column, headerRow, marker, table, rows, lastRow }) => {
    return { kind: "removeColumn", sheet, column, headerRow, marker, table, rows, lastRow };
  });
}

/** The ids, carriers and times. Made ids are left out, since they may be about to be written. */
function guardsOf({ layout, columns, slots, madeIds }: Reading): Guard[] {
  const { sheet, headerRow } = layout;
  return [...(madeIds ? [] : [columns.id!]), columns.carrier!, ...timeColumns(columns)].map((column) => ({
    ...cellOf(layout, headerRow, column),
    values: Array.from({ length: slots.at(-1)!.row - headerRow + 1 }, (_, at) =>
      valueAt(sheet, headerRow + at, column),
    ),
  }));
}

/**
 * Our columns must touch the table, or a sort would leave them behind. So a plain range takes in the filled columns
 * next to it, and anything else in the way is refused.
 */
function firstFreeColumn(layout: Layout, ours: OwnColumn[], lastRow: number, count: number): number {
  const { sheet, headerRow, table } = layout;
  const firstFilled = (column: number): number =>
    sheet.rows.findIndex((cells, row) => row >= headerRow && row <= lastRow && cells?.[column]);
  let first = layout.right + 1;
  while (table ? ours.some(({ column }) => column === first) : firstFilled(first) >= 0) first++;

  const problems: Problem[] = [];
  for (let column = first; column < first + count; column++) {
    const row = firstFilled(column);
    const remedy = `Insert ${plural(count, "empty column")} before column ${columnName(first)}, or move it.`;
    if (row >= 0)
      problems.push(
        problemAt(cellOf(layout, row, column), "in-the-way", `This cell is in the way of our columns. ${remedy}`),
      );
  }
  throwIfAny(problems);
  return first;
}
