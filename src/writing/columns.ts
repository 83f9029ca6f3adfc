import { fromTo, groupBy, keyOf, throwIfAny } from "../common";
import { COLUMN_ROLES, ownColumns, RESULT_COLUMNS, type ColumnRole, type OwnColumn } from "../markers/our-columns";
import { textOf } from "../slot-list/cells/values";
import { isSameNumbering } from "../slot-list/ids/made-ids";
import { cellOf, timeColumns, type Reading } from "../slot-list/reading";
import { resultsById, type Drawn } from "../record/drawn";
import type { State, Subject } from "../record/state";
import { headingOfList, type PageLabel } from "../sheets/subject";
import { findSheet, valueAt, type Scalar } from "../spreadsheet/cells";
import type { ColumnPlace, Guard, Plan, RemoveColumn, WriteColumn } from "../spreadsheet/plan";
import { obstaclesIn, placeColumns, type Place } from "./column-places";
import { ourCellsOn, VALUES_OF_COLUMN, type Owned } from "./our-cells";

/** A plan, and the state that the workbook is to remember with it. */
export type Change = Plan & {
  state: State;
  /** The draw that it writes, if it writes one. */
  drawn?: Drawn;
  /** What the printed pages of its sheets are about, if not the workbook's draw. */
  label?: PageLabel;
};

/** For each of our columns, a value by slot id. Where it gives none, the cell stays as it is. */
export type ColumnValues = Partial<Record<ColumnRole, (id: string) => Scalar | undefined>>;

/**
 * Puts our columns beside a list. Values find their rows by slot id, and the guards make sure that those rows have not
 * moved by the time they are written.
 */
export function planColumns(owned: Owned, state: State, list: Reading, given: ColumnValues, subject?: Subject): Change {
  const { workbook } = owned;
  const { layout, slots, numbering } = list;
  const { sheet, headerRow } = layout;
  const wanted: ColumnValues = list.madeIds ? { id: (id) => id, ...given } : given;
  const places = placeColumns(
    workbook,
    list,
    COLUMN_ROLES.filter((role) => wanted[role]),
  );
  throwIfAny(obstaclesIn(list, places));

  const isOurs = ourCellsOn(owned, sheet);
  const slotAt = new Map(slots.map((slot) => [slot.row, slot]));
  const ids = new Set(slots.map(({ id }) => id));
  const goesOn = isSameNumbering(state.numbering ?? {}, numbering ?? {});
  // A row that is left out may count again: it keeps its pick, and its id while the numbering goes on.
  const stays = (row: number, { role, column }: Place): boolean =>
    role === "pick" || (role === "id" && goesOn && !ids.has(textOf(sheet.rows[row][column])));
  // A copy that is left out loses its original's id, and so it must lose the results that came with that id.
  const idColumn = places.find(({ role }) => role === "id")?.column ?? -1;
  const isCopiedResult = (row: number, { role, column }: Place): boolean =>
    ids.has(textOf(sheet.rows[row]?.[idColumn])) && VALUES_OF_COLUMN[role].test(textOf(sheet.rows[row][column]));
  const rows = fromTo(headerRow + 1, sheet.rows.length - 1);
  const writes = places.map((place): WriteColumn => {
    const { role, isNew, ...where } = place;
    const all = rows.map((row) => {
      if (slotAt.has(row)) return wanted[role]!(slotAt.get(row)!.id) ?? null;
      return !isNew && (isOurs(row, role) || isCopiedResult(row, place)) && !stays(row, place) ? "" : null;
    });
    const values = all.slice(0, Math.max(slots.at(-1)!.row - headerRow, all.lastIndexOf("") + 1));
    const width = Math.max(place.header.length + 4, role === "category" ? 14 : 8);
    // A CSV file has no page set-up, and would print its results on pages of their own.
    const setsUpPage = role === "category" && isNew && (workbook.savedAsCsv || workbook.fromCsv);
    const page = setsUpPage ? { pageHeader: subject && headingOfList(subject), labelSize: 11 } : undefined;
    const clearsShadeFill = owned.lastWrite.hasShadeAsFill;
    return { kind: "writeColumn", ...where, values, width, page, clearsShadeFill };
  });

  const moving = ownColumns(workbook).filter(
    (it) => wanted[it.role] && !places.some((place) => isSamePlace(place, it)),
  );
  const steps = [...removeColumns(owned, moving), ...writes];
  return { steps, guards: guardsOf(list), state: { ...state, numbering: numbering ?? state.numbering } };
}

/** The three result columns. A slot that the record lacks gets `unknown`, which by default leaves its cells alone. */
export function resultValues(drawn: Drawn, unknown: (id: string) => "" | undefined = () => undefined): ColumnValues {
  const results = resultsById(drawn);
  return Object.fromEntries(
    RESULT_COLUMNS.map((role) => [role, (id: string) => results.get(keyOf(id))?.[role] ?? unknown(id)]),
  );
}

function isSamePlace(one: ColumnPlace, other: ColumnPlace): boolean {
  return one.sheet === other.sheet && one.column === other.column && one.headerRow === other.headerRow;
}

/** Takes out these columns of ours, from right to left. Cells in them that we did not write stay. */
export function removeColumns(owned: Owned, columns: OwnColumn[]): RemoveColumn[] {
  return [...groupBy(columns.toReversed(), (it) => it.sheet)].flatMap(([name, onSheet]) => {
    const sheet = findSheet(owned.workbook, name)!;
    const isOurs = ourCellsOn(owned, sheet);
    return onSheet.map(({ role, column, headerRow, marker, table }): RemoveColumn => {
      const rows = fromTo(headerRow + 1, sheet.rows.length - 1).filter((row) => isOurs(row, role));
      const lastRow = sheet.tables.find((it) => it.name === table)?.area.bottom ?? rows.at(-1) ?? headerRow;
      const clearsShadeFill = owned.lastWrite.hasShadeAsFill;
      return { kind: "removeColumn", sheet: name, column, headerRow, marker, table, rows, lastRow, clearsShadeFill };
    });
  });
}

/** The ids, carriers and times. Made ids are left out, since they may be about to be written. */
function guardsOf({ layout, columns, slots, madeIds }: Reading): Guard[] {
  const { sheet, headerRow } = layout;
  return [...(madeIds ? [] : [columns.id!]), columns.carrier!, ...timeColumns(columns)].map((column) => ({
    ...cellOf(layout, headerRow, column),
    values: fromTo(headerRow, slots.at(-1)!.row).map((row) => valueAt(sheet, row, column)),
  }));
}
