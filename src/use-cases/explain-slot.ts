import { explainSlot } from "../analysis/explain";
import type { Allocation } from "../engine/allocate";
import { valueAt, type Scalar } from "../workbook/cells";
import type { Reading } from "../workbook/slot-table/reading";

/** Why a slot has its category, step and year, in a few sentences. */
export function whyThisSlot(allocation: Allocation, id: string): string {
  return explainSlot(allocation, id).join(" ");
}

/** The id of the slot in a row with these values: from the list's own id column, or on any other sheet from any cell. */
export function slotInRow({ layout, columns, slots }: Reading, sheet: string, values: Scalar[]): string | undefined {
  const column = sheet === layout.sheet.name ? columns.id : undefined;
  if (column === undefined) return slots.find(({ id }) => values.includes(id))?.id;
  return slots.find(({ row }) => valueAt(layout.sheet, row, column) === values[column])?.id;
}
