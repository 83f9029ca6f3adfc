import { areaName, columnName, keyOf, plural, problemAt, type Area, type Problem } from "../../common";
import type { Cell, Scalar, Sheet, Workbook } from "../cells";
import { columnMarker, freeTitle } from "../marks";
import { COLUMN_TITLES, ownColumns, type ColumnRole } from "../our-columns";
import type { OurCells } from "../ownership/written-cells";
import { quoted, textOf } from "../slot-table/cells/values";
import type { ListedSlot, Reading } from "../slot-table/reading";
import type { ColumnPlace } from "./plan";

/** Where one of our columns stands, or is to stand, beside a list. */
export interface Place extends ColumnPlace {
  role: ColumnRole;
  header: string;
  isNew: boolean;
}

/** The places of these columns: where they are already, or else the first free ones to the right of the list. */
export function placeColumns(workbook: Workbook, { layout, slots }: Reading, roles: ColumnRole[]): Place[] {
  const { sheet, headerRow, table } = layout;
  const here = ownColumns(workbook).filter(
    (it) => it.sheet === sheet.name && it.headerRow === headerRow && it.column > layout.left,
  );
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
    const inTable = own?.table ?? (adjoins ? table?.name : undefined);
    return {
      role,
      isNew: !own,
      sheet: sheet.name,
      column,
      headerRow,
      header,
      marker: columnMarker(role),
      table: inTable,
    };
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
      area.left <= column && column <= area.right && area.top <= bottom && area.bottom >= headerRow;
    const isTheirs = (row: number): boolean => {
      const [cell, value] = [sheet.rows[row]?.[column], valueFor(at, row)];
      return (
        !!cell &&
        value !== null &&
        ours.get(row)?.values[role] === undefined &&
        (!!cell.formula || cell.value !== value)
      );
    };
    const firstFilled = sheet.rows.findIndex((cells, row) => row >= headerRow && row <= bottom && cells?.[column]);
    const cells = isNew
      ? [firstFilled]
          .filter((row) => row >= 0)
          .map((row) => inTheWay(row, `This cell is in the way of our columns. ${makeRoom}`))
      : slots
          .filter(({ row }) => isTheirs(row))
          .map(({ row }) =>
            inTheWay(
              row,
              `We did not write ${shownCell(sheet.rows[row][column]!)}, and this slot's ${header} goes here. Move it or clear it.`,
            ),
          );
    return [
      ...cells,
      ...sheet.merges
        .filter(isAcross)
        .map((area) =>
          inTheWay(
            area.top,
            `The merged cells ${areaName(area)} are in the way of our columns. Unmerge them.`,
            area.left,
          ),
        ),
      ...sheet.tables
        .filter(({ name, area }) => name !== table && isAcross(area))
        .map(({ name, area }) =>
          inTheWay(area.top, `The table ${name} is in the way of our columns. Move it.`, area.left),
        ),
    ];
  });
  return [...new Map(problems.map((it) => [it.message, it])).values()];
}

const shownCell = (cell: Cell): string => (cell.formula ? `the formula ${cell.formula}` : quoted(cell));
