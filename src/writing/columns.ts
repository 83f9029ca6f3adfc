import { fromTo, groupBy, sortedUnique, throwIfAny } from "../common";
import { findSheet, valueAt, type Scalar } from "../spreadsheet/cells";
import type { WrittenRow } from "../record/state";
import { COLUMN_ROLES, ownColumns, type ColumnRole, type OwnColumn } from "../markers/our-columns";
import { findOurCells, recordOf, valuesIn, type Owned, type Written } from "./written-cells";
import { cellOf, timeColumns, type Reading } from "../reading/reading";
import { obstaclesIn, placeColumns } from "./column-places";
import type { ColumnPlace, Guard, RemoveColumn, Step, WriteColumn } from "../spreadsheet/plan";

/** For each of our columns, a value by slot id. Where it gives none, the cell stays as it is. */
export type ColumnValues = Partial<Record<ColumnRole, (id: string) => Scalar | undefined>>;

/** A plan for our columns, and the record of what they hold once it is carried out. */
export interface ColumnsPlan {
  steps: Step[];
  guards: Guard[];
  writtenRows: WrittenRow[];
}

/**
 * Puts our columns beside a list. Values find their rows by slot id, and the guards make sure that those rows have not
 * moved by the time they are written. A cell that we did not write is never written over: the plan is refused.
 */
export function planColumns(owned: Owned, list: Reading, given: ColumnValues): ColumnsPlan {
  const { layout, slots } = list;
  const { sheet, headerRow } = layout;
  const wanted: ColumnValues = list.madeIds ? { id: (id) => id, ...given } : given;
  const roles = COLUMN_ROLES.filter((role) => wanted[role]);
  const places = placeColumns(owned.workbook, list, roles);
  const ours = findOurCells(owned, sheet);
  const slotAt = new Map(slots.map((slot) => [slot.row, slot]));
  const lastRow = [...ours.keys()].reduce((a, b) => Math.max(a, b), slots.at(-1)!.row);
  const rows = fromTo(headerRow + 1, lastRow);

  const writes = places.map(({ role, isNew, ...place }): WriteColumn => {
    const values = rows.map((row) => {
      if (slotAt.has(row)) return wanted[role]!(slotAt.get(row)!.id) ?? null;
      // Picks on rows that are left out may belong to another day, and stay.
      return role !== "pick" && !isNew && ours.get(row)?.values[role] !== undefined ? "" : null;
    });
    const width = Math.max(place.header.length + 4, role === "category" ? 14 : 8);
    // A CSV file has no page set-up, and would print its results on pages of their own.
    const setsUpPage = role === "category" && isNew && (owned.workbook.savedAsCsv || owned.workbook.fromCsv);
    return { kind: "writeColumn", ...place, values, width, setsUpPage };
  });
  throwIfAny(obstaclesIn(sheet, places, slots, ours, (at, row) => writes[at].values[row - headerRow - 1]));

  const own = ownColumns(owned.workbook);
  const moving = own.filter((it) => wanted[it.role] && !places.some((place) => isSamePlace(place, it)));
  const staying = own.filter((it) => !moving.includes(it));
  const stayingHere = staying.filter((it) => it.sheet === sheet.name);
  const written = sortedUnique([...ours.keys(), ...slotAt.keys()]).map((row): Written => {
    const { id, carrier } = slotAt.get(row) ?? ours.get(row)!;
    const values = valuesIn(stayingHere, ours.get(row)?.values);
    places.forEach(({ role }, at) => {
      const value = writes[at].values[row - headerRow - 1] as string | number | null | undefined;
      if (value === "") delete values[role];
      else if (value !== null && value !== undefined) values[role] = value;
    });
    return { row, id, carrier, values };
  });
  const stayingElsewhere = staying.filter((it) => it.sheet !== sheet.name);
  const writtenRows = [
    ...recordOf(sheet, [...places, ...stayingHere], written),
    ...recordAsItStands(owned, stayingElsewhere),
  ];
  return { steps: [...removeColumns(owned, moving), ...writes], guards: guardsOf(list), writtenRows };
}

/** The record of columns that a plan leaves alone, such as the picks beside a list on another sheet. */
function recordAsItStands(owned: Owned, columns: OwnColumn[]): WrittenRow[] {
  return [...groupBy(columns, (it) => it.sheet)].flatMap(([name, onSheet]) => {
    const sheet = findSheet(owned.workbook, name)!;
    const ours = [...findOurCells(owned, sheet).values()].map((it) => ({
      ...it,
      values: valuesIn(onSheet, it.values),
    }));
    return recordOf(sheet, onSheet, ours);
  });
}

function isSamePlace(one: ColumnPlace, other: ColumnPlace): boolean {
  return one.sheet === other.sheet && one.column === other.column && one.headerRow === other.headerRow;
}

/** Takes out these columns of ours, from right to left. Cells in them that we did not write stay. */
export function removeColumns(owned: Owned, columns: OwnColumn[]): RemoveColumn[] {
  return [...groupBy(columns.toReversed(), (it) => it.sheet)].flatMap(([name, onSheet]) => {
    const sheet = findSheet(owned.workbook, name)!;
    const ours = [...findOurCells(owned, sheet).values()];
    return onSheet.map(({ role, column, headerRow, marker, table }): RemoveColumn => {
      const rows = sortedUnique(ours.flatMap(({ row, values }) => (role in values ? row : [])));
      const lastRow = sheet.tables.find((it) => it.name === table)?.area.bottom ?? rows.at(-1) ?? headerRow;
      return { kind: "removeColumn", sheet: name, column, headerRow, marker, table, rows, lastRow };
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
