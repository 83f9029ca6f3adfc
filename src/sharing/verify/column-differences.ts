import { keyOf, type Problem } from "../../common";
import { columnMarker, isTitle, markedCell } from "../../markers/markers";
import { COLUMN_TITLES, RESULT_COLUMNS, type ResultColumn } from "../../markers/our-columns";
import type { Reading } from "../../slot-list/reading";
import { resultsById, type Drawn } from "../../record/drawn";
import type { Opened } from "../../record/opened";
import { compareCell, doublesOfHidden, RESULT_CHANGED } from "../../sheets/compare/compare-cell";
import { valueAt, type Scalar } from "../../spreadsheet/cells";
import { VALUES_OF_COLUMN } from "../../writing/our-cells";

/** The result columns, slot by slot. Slots that the record lacks are a matter for `inputDifferences`. */
export function columnDifferences(
  { workbook, lastWrite }: Opened,
  { layout, slots }: Reading,
  drawn: Drawn,
): Problem[] {
  const { sheet } = layout;
  const results = resultsById(drawn);
  const slotRows = new Set(slots.map(({ row }) => row));
  const category = markedCell(workbook, columnMarker("category"));
  // A category beside the user's cells, or directly under the list, would be taken for a slot's result.
  const strays = [...sheet.rows.keys()].filter(
    (row) =>
      !slotRows.has(row) &&
      VALUES_OF_COLUMN.category.test(`${valueAt(sheet, row, category?.column ?? -1)}`) &&
      (slotRows.has(row - 1) || sheet.rows[row].slice(0, category!.column).some(Boolean)),
  );

  return RESULT_COLUMNS.flatMap((role) => {
    const title = COLUMN_TITLES[role];
    const header = markedCell(workbook, columnMarker(role));
    if (header?.sheet !== sheet.name)
      return { code: RESULT_CHANGED, message: `The column ${title} is missing from ${sheet.name}.` };
    const { row, column } = header;
    const compare = (at: number, value: Scalar): Problem[] => compareCell(sheet, at, column, { value });
    const hasTitle = (it: ResultColumn): boolean => isTitle(`${valueAt(sheet, row, column)}`, COLUMN_TITLES[it]);
    // Where the wording is not known, any title will do but that of another of our columns.
    const isRetitled = !hasTitle(role) && (lastWrite.isWordingKnown || RESULT_COLUMNS.some(hasTitle));
    return [
      ...(isRetitled ? compare(row, title) : []),
      ...doublesOfHidden(sheet, row, column, title),
      ...slots.flatMap(({ id, row }) => (results.has(keyOf(id)) ? compare(row, results.get(keyOf(id))![role]) : [])),
      ...strays.flatMap((it) => compare(it, "")),
    ];
  });
}
