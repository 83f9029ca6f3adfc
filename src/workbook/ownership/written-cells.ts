import { keyOf } from "../../common";
import { sha256hex } from "../../engine/random";
import { valueAt, type Sheet, type Workbook } from "../cells";
import { readInputSheet } from "../formats/read-input";
import type { StoredRun } from "../formats/read-run";
import type { State, WrittenRow } from "../formats/state";
import { columnMarker, markedCell } from "../marks";
import { ownColumns, RESULT_COLUMNS, type ColumnRole, type OwnColumn } from "../our-columns";
import { readName, textOf } from "../slot-table/cells/values";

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
  const columns = ownColumns(workbook).filter((it) => it.sheet === sheet.name);
  if (columns.length === 0) return new Map();
  const found = findRecorded(sheet, columns, state.writtenRows ?? []);
  const hasRecord = state.writtenRows && run?.complete !== false;
  // An earlier format kept no record, and a write that broke off may have left it behind.
  return hasRecord ? found : new Map([...found, ...findByLooks(workbook, sheet, columns, run?.complete !== false)]);
}

const textsIn = (sheet: Sheet, row: number, skipped: OwnColumn[]): string[] =>
  (sheet.rows[row] ?? []).flatMap((cell, column) => {
    const name = skipped.some((it) => it.column === column && it.role !== "id") ? "" : readName(cell, "id");
    return typeof name === "string" && name ? keyOf(name) : [];
  });

/** A short hash of the user's cells in a row. It tells apart the rows of several days that share an id. */
function rowKey(sheet: Sheet, row: number, columns: { column: number }[]): string {
  const theirs = sheet.rows[row]?.slice(0, Math.min(...columns.map(({ column }) => column))) ?? [];
  return sha256hex(theirs.map(textOf).join("\t").trimEnd()).slice(0, 6);
}

/** The record to store, once these values stand in these columns. Its rows are lists, which keeps the state small. */
export function recordOf(sheet: Sheet, columns: { column: number }[], written: Written[]): WrittenRow[] {
  return written.map(({ row, id, carrier, values }) => [row, id, carrier, rowKey(sheet, row, columns), values]);
}

function findRecorded(sheet: Sheet, columns: OwnColumn[], stored: WrittenRow[]): OurCells {
  const record = stored.map(([row, id, carrier, key, values]) => ({ row, id, carrier, key, values }));
  const rowsWithId = new Map(record.map(({ id }): [string, number[]] => [keyOf(id), []]));
  for (let row = columns[0].headerRow + 1; row < sheet.rows.length; row++) {
    for (const text of new Set(textsIn(sheet, row, columns))) rowsWithId.get(text)?.push(row);
  }
  const slotRows = new Set([...rowsWithId.values()].flat());
  const standing = ({ values }: Written, row: number): Written["values"] =>
    Object.fromEntries(
      columns.flatMap(({ role, column }) => {
        const cell = sheet.rows[row]?.[column];
        return cell && !cell.formula && `${cell.value}` === `${values[role]}` ? [[role, values[role]]] : [];
      }),
    );
  const isWhole = (it: Written, row: number): boolean =>
    Object.keys(standing(it, row)).length === Object.keys(it.values).length;

  /** The row that a slot is in now. It has the slot's id, and either reads as the slot's row did or has all our values. */
  const rowOfSlot = (it: Written & { key: string }): number | undefined => {
    const rows = rowsWithId.get(keyOf(it.id))!.toSorted((a, b) => Math.abs(a - it.row) - Math.abs(b - it.row));
    if (rows.length === 1 && rows[0] === it.row) return it.row;
    return rows.find((row) => rowKey(sheet, row, columns) === it.key) ?? rows.find((row) => isWhole(it, row));
  };
  /** Our cells stay where they were when the user's columns alone are sorted, and when an id is retyped or cleared. */
  const hasStayed = (it: Written): boolean => {
    const texts = textsIn(sheet, it.row, columns);
    const hasLostId =
      rowsWithId.get(keyOf(it.id))!.length === 0 && (texts.length === 0 || texts.includes(keyOf(it.carrier)));
    return isWhole(it, it.row) && (slotRows.has(it.row) || hasLostId);
  };

  const found: OurCells = new Map();
  const claim = (it: Written, row: number | undefined): boolean =>
    row !== undefined && !found.has(row) && !!found.set(row, { ...it, row, values: standing(it, row) });
  const unplaced = record.every(hasStayed) ? record : record.filter((it) => !claim(it, rowOfSlot(it)));
  for (const it of unplaced.filter(hasStayed)) claim(it, it.row);
  return found;
}

/** Takes for ours what looks like it. After a complete run, a result must also stand beside a slot of that run. */
function findByLooks(workbook: Workbook, sheet: Sheet, columns: OwnColumn[], isComplete: boolean): OurCells {
  const slots = isComplete ? readInputSheet(workbook)?.slots : undefined;
  const ofRun = new Map(slots?.map((slot) => [keyOf(slot.id), slot]));
  const found: OurCells = new Map();
  for (const own of columns) {
    for (const row of rowsThatLookOurs(workbook, sheet, own)) {
      const texts = textsIn(sheet, row, columns);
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

const LOOKS: Record<ColumnRole, RegExp> = {
  id: /_\d+$/,
  pick: /^(x|\d+)$/,
  category: /^(Common|Limited|Unused|Not regulated)$/,
  step: /^[1-3]$/,
  year: /^[0-4]$/,
};

/**
 * The rows in which a reader would take a cell of our column for ours. It holds one of the column's values, and stands
 * beside the user's cells or directly under another such cell. A step or a year needs its category too.
 */
export function rowsThatLookOurs(workbook: Workbook, sheet: Sheet, { role, column, headerRow }: OwnColumn): number[] {
  const holds = (row: number, at: number, pattern: RegExp): boolean =>
    !sheet.rows[row]?.[at]?.formula && pattern.test(`${valueAt(sheet, row, at)}`);
  const category = markedCell(workbook, columnMarker("category"));
  const needsCategory = (role === "step" || role === "year") && category?.sheet === sheet.name;
  const [lead, pattern] = needsCategory ? [category.column, LOOKS.category] : [column, LOOKS[role]];
  const rows = [];
  for (let row = headerRow + 1, last = headerRow; row < sheet.rows.length; row++) {
    if (!holds(row, lead, pattern) || !(row === last + 1 || sheet.rows[row].slice(0, lead).some(Boolean))) continue;
    last = row;
    if (holds(row, column, LOOKS[role])) rows.push(row);
  }
  return rows;
}
