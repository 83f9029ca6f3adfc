import { describeSlotChange } from "../analysis/changes";
import { explainSlot } from "../analysis/explain";
import { keyOf, type CellRef } from "../common";
import { markedSheet } from "../markers/markers";
import { ownColumnsOn, type ColumnRole } from "../markers/our-columns";
import { SHEET_ROLES } from "../markers/our-sheets";
import type { ListedSlot, Reading } from "../reading/reading";
import type { Drawn } from "../record/drawn";
import type { Opened } from "../record/opened";
import { listWithResults } from "../record/read-table";
import { PICK_SOURCE_NAMES } from "../sheets/pick-origins";
import { valueAt, type Scalar } from "../spreadsheet/cells";

/** Why a slot has its category, step and year, in a few sentences. */
export function whyThisSlot(drawn: Drawn, id: string): string {
  const { record, allocation } = drawn;
  const isIt = (it: { id: string }): boolean => keyOf(it.id) === keyOf(id);
  const carrier = allocation!.slots.find(isIt)?.carrier;
  const source = record.pickOrigins?.find((it) => it.carrier === carrier)?.source;
  const since = record.recordings.flatMap(({ on, changes }) =>
    changes.filter(isIt).map((it) => `On ${on}, ${describeSlotChange(it)}`),
  );
  const asDrawn =
    carrier === undefined && since.length > 0
      ? [`${id} was not in the draw, so it does not revert.`]
      : explainSlot(allocation!, id, source && PICK_SOURCE_NAMES[source]);
  return [...asDrawn, ...since].join(" ");
}

/**
 * The id of the slot in a selected row, which holds these values. Beside the list, it is the row's own id, if the row has
 * a result: another day's row may have the same id. On a sheet of ours any id of the draw will do.
 */
export function slotInRow(
  { workbook }: Opened,
  drawn: Drawn,
  reading: Reading,
  { sheet, row }: CellRef,
  values: Scalar[],
): string | undefined {
  const { layout, columns, slots } = listWithResults(reading) ?? reading;
  if (sheet !== layout.sheet.name) {
    const isOurs = SHEET_ROLES.some((role) => markedSheet(workbook, role)?.name === sheet);
    return isOurs ? drawn.record.slots.find(({ id }) => values.includes(id))?.id : undefined;
  }
  const columnOf = (role: ColumnRole): number =>
    ownColumnsOn(workbook, layout.sheet).find((it) => it.role === role)?.column ?? -1;
  const idColumn = columns.id ?? columnOf("id");
  // A sort may have come unannounced, so the row is known by its id and not by its number.
  const hasId = (it: ListedSlot): boolean => valueAt(layout.sheet, it.row, idColumn) === values[idColumn];
  return row > layout.headerRow && values[columnOf("category")] ? slots.find(hasId)?.id : undefined;
}
