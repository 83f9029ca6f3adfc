import {
  areaName,
  columnName,
  keyOf,
  plural,
  problemAt,
  spansColumn,
  withoutRepeats,
  type Area,
  type Problem,
} from "../common";
import type { Cell, Scalar, Sheet, Table, Workbook } from "../spreadsheet/cells";
import { columnMarker, freeTitle } from "../markers/markers";
import { COLUMN_TITLES, ownColumnsOn, type ColumnRole } from "../markers/our-columns";
import type { OurCells } from "./written-cells";
import { quoted, textOf } from "../reading/cells/values";
import type { ListedSlot, Reading } from "../reading/reading";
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

/**
 * All that stands in the way of these columns: a cell of the user's, a merged area or another table.
 * `valueFor` gives what a column is to hold in a row, if that is known yet. A cell that holds it already is no obstacle.
 */
export function obstaclesIn(
  sheet: Sheet,
  places: Place[],
  slots: ListedSlot[],
  ours: OurCells,
  valueFor: (place: number, row: number) => Scalar | null | undefined = () => undefined,
): Problem[] {
  const newOnes = places.filter(({ isNew }) => isNew);
  const makeRoom = `Insert ${plural(newOnes.length, "empty column")} before column ${columnName(newOnes[0]?.column ?? 0)}, or move it.`;
  const problems = places.flatMap(({ role, isNew, column, headerRow, header, table }, at) => {
    const bottom = Math.max(slots.at(-1)!.row, sheet.tables.find(({ name }) => name === table)?.area.bottom ?? 0);
    const inTheWay = (row: number, text: string, left = column): Problem =>
      problemAt({ sheet: sheet.name, row, column: left }, "in-the-way", text);
    const isAcross = (area: Area): boolean =>
      spansColumn(area, column) && area.top <= bottom && area.bottom >= headerRow;
    const isTheirs = (row: number): boolean => {
      const [cell, value] = [sheet.rows[row]?.[column], valueFor(at, row)];
      const isOurs = ours.get(row)?.values[role] !== undefined;
      return !!cell && value !== null && !isOurs && (!!cell.formula || cell.value !== value);
    };
    const firstFilled = sheet.rows.findIndex((cells, row) => row >= headerRow && row <= bottom && cells?.[column]);
    const inNewColumn = (row: number): Problem => inTheWay(row, `This cell is in the way of our columns. ${makeRoom}`);
    const besideSlot = ({ row }: ListedSlot): Problem => {
      const what = shownCell(sheet.rows[row][column]!);
      return inTheWay(row, `We did not write ${what}, and this slot's ${header} goes here. Move it or clear it.`);
    };
    const merge = (area: Area): Problem =>
      inTheWay(area.top, `The merged cells ${areaName(area)} are in the way of our columns. Unmerge them.`, area.left);
    const otherTable = ({ name, area }: Table): Problem =>
      inTheWay(area.top, `The table ${name} is in the way of our columns. Move it.`, area.left);
    return [
      ...(isNew && firstFilled >= 0 ? [inNewColumn(firstFilled)] : []),
      ...(isNew ? [] : slots.filter(({ row }) => isTheirs(row)).map(besideSlot)),
      ...sheet.merges.filter(isAcross).map(merge),
      ...sheet.tables.filter(({ name, area }) => name !== table && isAcross(area)).map(otherTable),
    ];
  });
  return withoutRepeats(problems);
}

const shownCell = (cell: Cell): string => (cell.formula ? `the formula ${cell.formula}` : quoted(cell));
