import type { ColumnPlace } from "../../workbook/plans/plan";
import type { Draft } from "./draft";
import type { SheetState } from "./survey";

/**
 * Moves the right edge of a plain range's AutoFilter, if it is at `from`. A filter can only be resized by making it
 * anew, and not every criterion can be read and set again, so one that has criteria is left as it is.
 */
export function moveFilterEdge(draft: Draft, sheet: SheetState, place: ColumnPlace, from: number, to: number): void {
  const { filter } = sheet;
  if (!filter || filter.hasCriteria || filter.area.top !== place.headerRow) return;
  if (filter.area.right !== from || to < filter.area.left) return;
  const area = (filter.area = { ...filter.area, right: to });
  draft.add(4, (batch) => {
    const range = batch.range(sheet.name, area);
    const { autoFilter } = batch.sheet(sheet.name);
    autoFilter.remove();
    autoFilter.apply(range);
  });
}
