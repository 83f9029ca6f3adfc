import { describeSlotChange } from "../analysis/changes";
import { explainSlot } from "../analysis/explain";
import { fromTo, keyOf, type CellRef } from "../common";
import { markedSheet } from "../markers/markers";
import { ownColumnsOn, type ColumnRole } from "../markers/our-columns";
import { SHEET_ROLES } from "../markers/our-sheets";
import { listWithResults, type ListedSlot, type Reading } from "../slot-list/reading";
import type { Drawn } from "../record/drawn";
import type { Opened } from "../record/opened";
import { PICK_SOURCE_NAMES } from "../sheets/pick-origins";
import { valueAt, type Scalar, type Workbook } from "../spreadsheet/cells";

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
 * The ids of the slots in a selected row, which holds these values. Beside the list, that is the row's own id, if the row
 * has a result: another day's row may have the same id. A row of the table behind our list sheet may have several slots.
 * On any other sheet of ours, any id of the draw will do.
 */
export function slotsInRow(
  { workbook }: Opened,
  drawn: Drawn,
  reading: Reading,
  cell: CellRef,
  values: Scalar[],
): string[] {
  const list = listWithResults(reading) ?? reading;
  const table = reading.source ?? reading.formerSource?.reading;
  if (cell.sheet === list.layout.sheet.name) return [slotBesideResults(workbook, list, cell.row, values) ?? []].flat();
  if (cell.sheet === table?.layout.sheet.name) return slotsOfTableRow(table, values);
  const isOurs = SHEET_ROLES.some((role) => markedSheet(workbook, role)?.name === cell.sheet);
  return drawn.record.slots
    .filter(({ id }) => isOurs && values.includes(id))
    .slice(0, 1)
    .map(({ id }) => id);
}

/** A sort may have come unannounced, so the row is known by what it holds. Of rows that are alike, all are meant. */
function slotsOfTableRow({ layout, slots }: Reading, values: Scalar[]): string[] {
  const columns = fromTo(layout.left, layout.right);
  const isSelected = (row: number): boolean =>
    columns.every((column) => valueAt(layout.sheet, row, column) === (values[column] ?? ""));
  return slots.filter(({ row }) => isSelected(row)).map(({ id }) => id);
}

function slotBesideResults(
  workbook: Workbook,
  { layout, columns, slots }: Reading,
  row: number,
  values: Scalar[],
): string | undefined {
  const columnOf = (role: ColumnRole): number =>
    ownColumnsOn(workbook, layout.sheet).find((it) => it.role === role)?.column ?? -1;
  const idColumn = columns.id ?? columnOf("id");
  // A sort may have come unannounced, so the row is known by its id and not by its number.
  const hasId = (it: ListedSlot): boolean => valueAt(layout.sheet, it.row, idColumn) === values[idColumn];
  return row > layout.headerRow && values[columnOf("category")] ? slots.find(hasId)?.id : undefined;
}
