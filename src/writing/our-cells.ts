// One rule tells our cells from the user's: a cell in our columns is ours if it holds what the record gives.
import { fromTo, groupBy, keyOf, mapValues, orProblems, type CellRef } from "../common";
import { readTable } from "../import/read-table";
import { markedSheet } from "../markers/markers";
import { ownColumnNumbers, ownColumnsOn, RESULT_COLUMNS, type ColumnRole } from "../markers/our-columns";
import { SEE_ALL } from "../slot-list/answers";
import { readName, textOf } from "../slot-list/cells/values";
import { columnNamed } from "../slot-list/column-names";
import { partsOfMadeId } from "../slot-list/ids/made-ids";
import { NO_COLUMN } from "../slot-list/roles";
import { resultsById, type Drawn, type ResultCells } from "../record/drawn";
import { LIST_HEADERS } from "../slot-list/list-sheet";
import type { Opened } from "../record/opened";
import { hasBrokenOff } from "../record/run-sheet";
import type { Sheet } from "../spreadsheet/cells";

/** A workbook with the result of its record, which is what tells our cells from the user's. */
export type Owned = Opened & { drawn?: Drawn };

/** Whether the cell of one of our columns in a row is filled, and ours. */
export type IsOurs = (row: number, role: ColumnRole) => boolean;

/** What each of our columns can hold. */
export const VALUES_OF_COLUMN: Record<ColumnRole, RegExp> = {
  id: /_\d+$/,
  pick: /^(x|\d+)$/,
  category: /^(Common|Limited|Unused|Not regulated|Added)$/,
  step: /^[1-3]$/,
  year: /^[0-4]$/,
};

export function ourCellsOn(owned: Owned, sheet: Sheet): IsOurs {
  const { workbook, state, drawn } = owned;
  const columns = ownColumnsOn(workbook, sheet);
  if (columns.length === 0) return () => false;
  const columnOf = new Map(columns.map(({ role, column }) => [role, column]));
  /** A formula is never ours, so it gives a text that no value has. */
  const textAt = (row: number, role: ColumnRole): string => {
    const cell = sheet.rows[row]?.[columnOf.get(role) ?? -1];
    return cell?.formula ?? textOf(cell);
  };
  const idColumn = columnOf.get("id") ?? theirIdColumn(owned, sheet, columns[0].headerRow);
  const idAt = (row: number): string => {
    const id = readName(sheet.rows[row]?.[idColumn], "id");
    return typeof id === "string" ? keyOf(id) : "";
  };

  const results = drawn ? resultsById(drawn) : new Map<string, ResultCells>();
  const rows = fromTo(columns[0].headerRow + 1, sheet.rows.length - 1);
  const heldIn = (row: number): ResultCells => mapValues(NO_RESULTS, (_, role) => textAt(row, role));
  const resultsIn = resultsByRow(results, rows, idAt, heldIn, () => rowsOfDraw(owned, sheet));
  const picks = new Map(
    state.recordedPicks?.flatMap(({ picks = [] }) => picks).map(([id, pick]) => [keyOf(id), `${pick}`]),
  );
  // The state may have no copy of a carrier's picks, and a write that broke off may be ahead of the record.
  const isUnrecorded = (role: ColumnRole): boolean =>
    hasBrokenOff(owned) || (role === "pick" && !!state.recordedPicks?.some((it) => !it.picks));

  return (row, role) => {
    const text = textAt(row, role);
    if (text === "") return false;
    if (isUnrecorded(role) && VALUES_OF_COLUMN[role].test(text)) return true;
    // A pick stays on its row when the ids that we made go to another day.
    if (role === "pick")
      return text === "0" || text === picks.get(idAt(row)) || (idAt(row) === "" && [...picks.values()].includes(text));
    if (role !== "id") return text === `${resultsIn.get(row)?.[role]}`;
    // An id that the user has typed here stays theirs, even once it has been drawn under that name.
    const [carrier, number] = partsOfMadeId(text) ?? [];
    return carrier !== undefined && (results.has(keyOf(text)) || number! <= (state.numbering?.last[carrier] ?? 0));
  };
}

const NO_RESULTS: ResultCells = { category: "", step: "", year: "" };

/** The rows that the draw's mapping reads, such as those of its day. None is known once the mapping no longer fits. */
function rowsOfDraw({ workbook, drawn }: Owned, sheet: Sheet): Set<number> {
  if (!drawn) return new Set();
  const { record, settings } = drawn;
  const reading = orProblems(() => readTable(workbook, record.mapping, SEE_ALL, { settings, isOfDraw: true })).value;
  return new Set(reading?.layout.sheet.name === sheet.name ? reading.slots.map(({ row }) => row) : []);
}

/**
 * The results that belong in each row. Those of a slot belong in one row that has its id: the one that agrees with them
 * best, or else the one that the draw reads. Beside an id that the record lacks, results that equal those of a slot now
 * missing are that slot's, as when an id has been retyped.
 */
function resultsByRow(
  results: Map<string, ResultCells>,
  rows: number[],
  idAt: (row: number) => string,
  heldIn: (row: number) => ResultCells,
  findRowsOfDraw: () => Set<number>,
): Map<number, ResultCells> {
  const textOfCells = (cells: ResultCells): string => RESULT_COLUMNS.map((role) => cells[role]).join("\t");
  const rowsById = groupBy(rows, idAt);
  const found = new Map<number, ResultCells>();
  const missing = groupBy(
    [...results].filter(([id]) => !rowsById.has(id)),
    ([, cells]) => textOfCells(cells),
  );
  const isRepeated = [...rowsById].some(([id, own]) => results.has(id) && own.length > 1);
  const ofDraw = isRepeated ? findRowsOfDraw() : new Set();
  const isOfDraw = (row: number): number => Number(ofDraw.has(row));
  for (const [id, own] of rowsById) {
    const cells = results.get(id);
    if (cells) {
      const agreement = (row: number): number =>
        RESULT_COLUMNS.filter((role) => cells[role] !== "" && heldIn(row)[role] === `${cells[role]}`).length;
      found.set(own.toSorted((a, b) => agreement(b) - agreement(a) || isOfDraw(b) - isOfDraw(a))[0], cells);
    }
    for (const row of cells ? [] : own) {
      const [, ofMissing] = missing.get(textOfCells(heldIn(row)))?.pop() ?? [];
      if (ofMissing) found.set(row, ofMissing);
    }
  }
  return found;
}

/** The user's column of ids, by the name that a mapping has for it. It is -1 if none is known. */
function theirIdColumn({ workbook, state, record }: Owned, sheet: Sheet, headerRow: number): number {
  const isList = sheet.name === markedSheet(workbook, "list")?.name;
  const name = isList ? LIST_HEADERS.id : (record?.mapping.columns?.id ?? state.mapping.columns?.id ?? NO_COLUMN);
  const right = Math.min(...ownColumnNumbers(workbook, sheet)) - 1;
  const before = fromTo(0, right).reverse();
  return (
    columnNamed({ sheet, headerRow, lastRow: headerRow, left: 0, right }, name, [
      ...before,
      ...fromTo(right + 1, sheet.rows[headerRow].length),
    ]) ?? -1
  );
}

/** The cells in our columns of a sheet that are the user's. */
export function theirCellsInOurColumns(owned: Owned, sheet: Sheet): CellRef[] {
  const isOurs = ourCellsOn(owned, sheet);
  return ownColumnsOn(owned.workbook, sheet).flatMap(({ role, column, headerRow }) =>
    [...sheet.rows.keys()]
      .filter((row) => row > headerRow && sheet.rows[row]?.[column] && !isOurs(row, role))
      .map((row) => ({ sheet: sheet.name, row, column })),
  );
}
