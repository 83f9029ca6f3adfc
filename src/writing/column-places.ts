import { hasTimes } from "../analysis/input";
import { areaName, keyOf, problemAt, spansColumn, withoutRepeats, type Area, type Problem } from "../common";
import { columnMarker, freeTitle, markedSheet } from "../markers/markers";
import { COLUMN_TITLES, ownColumnsOn, RESULT_COLUMNS, type ColumnRole } from "../markers/our-columns";
import { textOf } from "../slot-list/cells/values";
import type { Reading } from "../slot-list/reading";
import type { Workbook } from "../spreadsheet/cells";
import type { ColumnPlace } from "../spreadsheet/plan";

/** Where one of our columns stands, or is to stand, beside a list. */
export interface Place extends ColumnPlace {
  role: ColumnRole;
  header: string;
  isNew: boolean;
}

/** The places of these columns: where they are already, or else the first free ones to the right of the list. */
export function placeColumns(workbook: Workbook, { layout, slots }: Reading, roles: ColumnRole[]): Place[] {
  const { sheet, headerRow, table } = layout;
  const here = ownColumnsOn(workbook, sheet).filter((it) => it.headerRow === headerRow && it.column > layout.left);
  const lastRow = Math.max(slots.at(-1)!.row, table?.area.bottom ?? 0);
  const isInUse = (column: number): boolean =>
    sheet.rows.some((cells, row) => row >= headerRow && row <= lastRow && cells?.[column]);
  // Our columns must touch the list, or a sort would leave them behind. A plain range takes in the filled columns next to it.
  let next = layout.right + 1;
  while (table ? here.some(({ column }) => column === next) : isInUse(next)) next++;
  const headers = new Set(sheet.rows[headerRow].slice(layout.left, next).map((cell) => keyOf(textOf(cell))));

  return roles.map((role) => {
    const own = here.find((it) => it.role === role);
    const column = own?.column ?? next++;
    const header = own?.header ?? freeTitle(COLUMN_TITLES[role], (title) => headers.has(keyOf(title)));
    const adjoins = !own || column - layout.right <= roles.length;
    const place = { sheet: sheet.name, column, headerRow, table: own?.table ?? (adjoins ? table?.name : undefined) };
    return { ...place, role, isNew: !own, header, marker: columnMarker(role) };
  });
}

/** All that stands in the way of these columns: a cell where a new one is to go, a merged area or another table. */
export function obstaclesIn({ layout: { sheet }, slots }: Reading, places: Place[]): Problem[] {
  const problems = places.flatMap(({ isNew, column, headerRow, table }) => {
    const bottom = Math.max(slots.at(-1)!.row, sheet.tables.find(({ name }) => name === table)?.area.bottom ?? 0);
    const inTheWay = (row: number, left: number, text: string): Problem =>
      problemAt({ sheet: sheet.name, row, column: left }, "in-the-way", text);
    const isAcross = (area: Area): boolean =>
      spansColumn(area, column) && area.top <= bottom && area.bottom >= headerRow;
    const filled = isNew
      ? sheet.rows.findIndex((cells, row) => row >= headerRow && row <= bottom && cells?.[column])
      : -1;
    return [
      ...(filled < 0 ? [] : [inTheWay(filled, column, "This cell is in the way of our columns. Move it.")]),
      ...sheet.merges
        .filter(isAcross)
        .map((area) =>
          inTheWay(
            area.top,
            area.left,
            `The merged cells ${areaName(area)} are in the way of our columns. Unmerge them.`,
          ),
        ),
      ...sheet.tables
        .filter(({ name, area }) => name !== table && isAcross(area))
        .map(({ name, area }) =>
          inTheWay(area.top, area.left, `The table ${name} is in the way of our columns. Move it.`),
        ),
    ];
  });
  return withoutRepeats(problems);
}

/** The columns that a write of results puts beside a list. */
export function rolesWithResults({ madeIds }: Reading): ColumnRole[] {
  return madeIds ? ["id", ...RESULT_COLUMNS] : [...RESULT_COLUMNS];
}

/** What leaves no room beside a list that has no column of ours yet. Its results then go on our list sheet. */
export function lackOfRoom(workbook: Workbook, reading: Reading): Problem | undefined {
  const isBare =
    hasTimes(reading) && !reading.needsListSheet && ownColumnsOn(workbook, reading.layout.sheet).length === 0;
  if (!isBare || reading.layout.sheet.name === markedSheet(workbook, "list")?.name) return undefined;
  return obstaclesIn(reading, placeColumns(workbook, reading, rolesWithResults(reading)))[0];
}
