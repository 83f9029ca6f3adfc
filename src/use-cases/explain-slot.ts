import { explainSlot } from "../analysis/explain";
import { fromTo, type CellRef } from "../common";
import type { Allocation } from "../engine/allocate";
import { findSheet, valueAt } from "../spreadsheet/cells";
import { markedSheet } from "../markers/markers";
import { ownColumnNumbers } from "../markers/our-columns";
import { SHEET_ROLES } from "../sheets/registry";
import type { Reading } from "../reading/reading";
import type { Opened } from "./open-workbook";

/** Why a slot has its category, step and year, in a few sentences. */
export function whyThisSlot(allocation: Allocation, id: string): string {
  return explainSlot(allocation, id).join(" ");
}

/**
 * The id of the run's slot in a selected row. On the list's sheet the whole row must match,
 * since another day's row may have the same id. On a sheet of ours the id is enough. Any other row has no slot of the run.
 */
export function slotInRow(
  { workbook }: Opened,
  { layout, slots }: Reading,
  { sheet, row: selected }: CellRef,
): string | undefined {
  const values = Array.from(findSheet(workbook, sheet)?.rows[selected] ?? [], (cell) => cell?.value);
  if (sheet !== layout.sheet.name) {
    const isOurs = SHEET_ROLES.some((role) => markedSheet(workbook, role)?.name === sheet);
    return isOurs ? slots.find(({ id }) => values.includes(id))?.id : undefined;
  }
  const ours = ownColumnNumbers(workbook, layout.sheet);
  const columns = fromTo(layout.left, layout.right).filter((column) => !ours.includes(column));
  return slots.find(({ row }) =>
    columns.every((column) => valueAt(layout.sheet, row, column) === (values[column] ?? "")),
  )?.id;
}
