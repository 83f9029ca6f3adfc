import { groupBy, keyOf, type CellRef } from "../common";
import { sha256hex } from "../engine/random";
import { valueAt, type Sheet, type Workbook } from "../spreadsheet/cells";
import { readInputSheet } from "../record/read-input";
import type { StoredRun } from "../record/read-run";
import type { State, WrittenRow } from "../record/state";
import { ownColumnsOn, RESULT_COLUMNS, type ColumnRole, type OwnColumn } from "../markers/our-columns";
import { readName, textOf } from "../reading/cells/values";
import { rowsThatLookOurs } from "./looks";

// A cell in one of our columns is ours only if we wrote it. The state has a record of what we wrote beside each slot,
// and this file finds those cells again after the user has sorted, inserted, deleted and typed.

/** What we wrote beside one slot. */
export interface Written {
  row: number;
  id: string;
  carrier: string;
  values: Partial<Record<ColumnRole, string | number>>;
}

/** By the row that it is in now: what we wrote beside a slot, less any value that has been changed since. */
export type OurCells = Map<number, Written>;

/** What is needed to tell our cells from the user's. */
export interface Owned {
  workbook: Workbook;
  state: State;
  run?: StoredRun;
}

export function findOurCells({ workbook, state, run }: Owned, sheet: Sheet): OurCells {
  const columns = ownColumnsOn(workbook, sheet);
  if (columns.length === 0) return new Map();
  const found = findRecorded(sheet, columns, state.writtenRows ?? []);
  const hasRecord = state.writtenRows && run?.complete !== false;
  // An earlier format kept no record, and a write that broke off may have left it behind.
  return hasRecord ? found : new Map([...found, ...findByLooks(workbook, sheet, columns, run?.complete !== false)]);
}

/** The cells of a row as they would read as ids or carriers, by column. Our picks and results are left blank. */
function namesIn(sheet: Sheet, row: number, columns: OwnColumn[]): string[] {
  return Array.from(sheet.rows[row] ?? [], (cell, column) => {
    const name = columns.some((it) => it.column === column && it.role !== "id") ? "" : readName(cell, "id");
    return typeof name === "string" ? keyOf(name) : "";
  });
}

/** A short hash of the user's cells in a row. It tells apart the rows of several days that share an id. */
function rowKey(sheet: Sheet, row: number, columns: { column: number }[]): string {
  const theirs = sheet.rows[row]?.slice(0, Math.min(...columns.map(({ column }) => column))) ?? [];
  return sha256hex(theirs.map(textOf).join("\t").trimEnd()).slice(0, 6);
}

/**
 * The record to store, once these values stand in these columns of one sheet. Its rows are lists, which keeps the state
 * small. They need not name the sheet, since each of our columns stands on only one.
 */
export function recordOf(sheet: Sheet, columns: { column: number }[], written: Written[]): WrittenRow[] {
  return written
    .filter(({ values }) => Object.keys(values).length > 0)
    .map(({ row, id, carrier, values }) => [row, id, carrier, rowKey(sheet, row, columns), values]);
}

/** Those of a row's values that belong to these columns. */
export function valuesIn(columns: { role: ColumnRole }[], values: Written["values"] = {}): Written["values"] {
  const kept: Written["values"] = {};
  for (const { role } of columns) if (role in values) kept[role] = values[role];
  return kept;
}

/** A row of the record. `name` is its id as a key, and `key` is the hash of the user's cells. */
type Recorded = Written & { name: string; key: string };

function findRecorded(sheet: Sheet, columns: OwnColumn[], stored: WrittenRow[]): OurCells {
  const record = stored
    .map(([row, id, carrier, key, all]) => ({ row, id, carrier, key, name: keyOf(id), values: valuesIn(columns, all) }))
    .filter(({ values }) => Object.keys(values).length > 0);
  const holds = (row: number, { role, column }: OwnColumn, { values }: Written): boolean => {
    const cell = sheet.rows[row]?.[column];
    return !!cell && !cell.formula && `${cell.value}` === `${values[role]}`;
  };
  const isWhole = (it: Written, row: number): boolean =>
    columns.every((own) => !(own.role in it.values) || holds(row, own, it));
  const rowsWithId = rowsById(sheet, columns, record, isWhole);
  const slotRows = new Set([...rowsWithId.values()].flat());

  /** Our cells stay where they were when the user's columns alone are sorted, and when an id is retyped or cleared. */
  const hasStayed = (it: Recorded): boolean => {
    if (!isWhole(it, it.row)) return false;
    if (slotRows.has(it.row)) return true;
    const names = namesIn(sheet, it.row, columns).filter(Boolean);
    return !rowsWithId.has(it.name) && (names.length === 0 || names.includes(keyOf(it.carrier)));
  };
  if (record.every(hasStayed)) return new Map(record.map((it) => [it.row, it]));

  const found: OurCells = new Map();
  let unplaced: Recorded[] = record;
  /** Gives each slot that is still unplaced the nearest free row among those that `rowsOf` offers. */
  const place = (rowsOf: (it: Recorded) => number[]): void => {
    unplaced = unplaced.filter((it) => {
      const free = rowsOf(it).filter((row) => !found.has(row));
      if (free.length === 0) return true;
      const row = free.reduce((a, b) => (Math.abs(b - it.row) < Math.abs(a - it.row) ? b : a));
      const standing = columns.filter((own) => holds(row, own, it));
      found.set(row, { ...it, row, values: valuesIn(standing, it.values) });
      return false;
    });
  };
  const withId = (it: Recorded): number[] => rowsWithId.get(it.name) ?? [];

  // The surest signs come first, so that a weak likeness never takes a row from its own slot.
  place((it) => withId(it).filter((row) => rowKey(sheet, row, columns) === it.key));
  place((it) => withId(it).filter((row) => isWhole(it, row)));
  place((it) => (withId(it).length === 1 ? withId(it).filter((row) => row === it.row) : []));
  // A row with no id, as when ids that we made have been deleted or have gone to another day, is known by its cells.
  const signOfRow = (row: number): string =>
    [rowKey(sheet, row, columns), ...columns.map(({ column }) => valueAt(sheet, row, column))].join("\t");
  const signOfRecord = ({ key, values }: Recorded): string =>
    [key, ...columns.map(({ role }) => values[role])].join("\t");
  const hasCells = (row: number): boolean => columns.some(({ column }) => sheet.rows[row]?.[column]);
  const freeRows = [...sheet.rows.keys()].filter((row) => !found.has(row) && hasCells(row));
  const bySign = groupBy(freeRows, signOfRow);
  place((it) => bySign.get(signOfRecord(it))?.splice(-1) ?? []);
  place((it) => (hasStayed(it) ? [it.row] : []));
  return found;
}

/**
 * The rows that have each recorded id. Ids that are numbers turn up in other columns too, so only one column counts:
 * that in which the most ids stand beside the values that we wrote for them.
 */
function rowsById(
  sheet: Sheet,
  columns: OwnColumn[],
  record: Recorded[],
  isWhole: (it: Written, row: number) => boolean,
): Map<string, number[]> {
  const recorded = groupBy(record, ({ name }) => name);
  const sightings: { row: number; column: number; name: string }[] = [];
  for (let row = Math.min(...columns.map((it) => it.headerRow)) + 1; row < sheet.rows.length; row++) {
    namesIn(sheet, row, columns).forEach((name, column) => {
      if (name && recorded.has(name)) sightings.push({ row, column, name });
    });
  }
  const [best] = [...groupBy(sightings, ({ column }) => column).values()]
    .map((inColumn) => {
      const agreeing = inColumn.filter(({ row, name }) => recorded.get(name)!.some((it) => isWhole(it, row)));
      return { inColumn, score: new Set(agreeing.map(({ name }) => name)).size };
    })
    .sort((a, b) => b.score - a.score);
  const byName = groupBy(best?.inColumn ?? [], ({ name }) => name);
  return new Map([...byName].map(([name, seen]) => [name, seen.map(({ row }) => row)]));
}

/** Takes for ours what looks like it. After a complete run, a result must also stand beside a slot of that run. */
function findByLooks(workbook: Workbook, sheet: Sheet, columns: OwnColumn[], isComplete: boolean): OurCells {
  const slots = isComplete ? readInputSheet(workbook)?.slots : undefined;
  const ofRun = new Map(slots?.map((slot) => [keyOf(slot.id), slot]));
  const found: OurCells = new Map();
  for (const own of columns) {
    for (const row of rowsThatLookOurs(workbook, sheet, own)) {
      const texts = namesIn(sheet, row, columns).filter(Boolean);
      const slot = texts.map((text) => ofRun.get(text)).find(Boolean);
      const isResult = RESULT_COLUMNS.some((role) => role === own.role);
      if (slots && isResult && !slot && texts.length > 0) continue;
      if (!found.has(row))
        found.set(row, { row, id: slot?.id ?? texts[0] ?? "", carrier: slot?.carrier ?? "", values: {} });
      found.get(row)!.values[own.role] = valueAt(sheet, row, own.column) as string | number;
    }
  }
  return found;
}

/** The cells in our columns of a sheet that we did not write. */
export function theirCellsInOurColumns(owned: Owned, sheet: Sheet): CellRef[] {
  const ours = findOurCells(owned, sheet);
  return ownColumnsOn(owned.workbook, sheet).flatMap(({ role, column, headerRow }) =>
    [...sheet.rows.keys()]
      .filter((row) => row !== headerRow && sheet.rows[row]?.[column] && ours.get(row)?.values[role] === undefined)
      .map((row) => ({ sheet: sheet.name, row, column })),
  );
}
