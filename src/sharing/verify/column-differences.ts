import type { Problem } from "../../common";
import type { SlotResult } from "../../engine/allocate";
import { valueAt, type Workbook } from "../../spreadsheet/cells";
import { columnMarker, isTitle, markedCell } from "../../markers/markers";
import { COLUMN_TITLES, ownColumns, RESULT_COLUMNS } from "../../markers/our-columns";
import { rowsThatLookOurs } from "../../writing/looks";
import { resultColumns } from "../../writing/result-columns";
import type { Reading } from "../../reading/reading";
import { compareCell, doublesOfHidden, RESULT_CHANGED } from "./compare-cell";

/** The result columns, slot by slot. Slots that the run did not have are a matter for `inputDifferences`. */
export function columnDifferences(workbook: Workbook, { layout, slots }: Reading, results: SlotResult[]): Problem[] {
  const { sheet } = layout;
  const expected = resultColumns(results);
  const known = slots.filter(({ id }) => expected.category(id) !== "");
  const slotRows = new Set(slots.map(({ row }) => row));
  return RESULT_COLUMNS.flatMap((role) => {
    const title = COLUMN_TITLES[role];
    const header = markedCell(workbook, columnMarker(role));
    if (header?.sheet !== sheet.name)
      return { code: RESULT_CHANGED, message: `The column ${title} is missing from ${sheet.name}.` };
    const { row, column } = header;
    const isSwapped = RESULT_COLUMNS.some(
      (it) => it !== role && isTitle(`${valueAt(sheet, row, column)}`, COLUMN_TITLES[it]),
    );
    const own = ownColumns(workbook).find((it) => it.role === role);
    const strays = own ? rowsThatLookOurs(workbook, sheet, own).filter((it) => !slotRows.has(it)) : [];
    return [
      ...(isSwapped ? compareCell(sheet, row, column, title) : []),
      ...doublesOfHidden(sheet, row, column, title),
      ...known.flatMap(({ id, row }) => compareCell(sheet, row, column, expected[role](id))),
      ...strays.flatMap((row) => compareCell(sheet, row, column, "")),
    ];
  });
}
