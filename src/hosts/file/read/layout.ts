import { fromTo, parseArea, type Area } from "../../../common";
import { SPARE_COLUMNS, type SheetLayout } from "../../../spreadsheet/cells";
import { areaOf } from "../book";
import { SHEET_COLUMNS } from "../excel-limits";
import { isTrue } from "../xml/escape";
import type { TablePart } from "./tables";

/** Gathers a worksheet's merges, hidden columns and filter from the elements that lie outside its cells. */
export class LayoutListener {
  private readonly merges: Area[] = [];
  private readonly hiddenRuns: { first: number; last: number }[] = [];
  private readonly filteredRows: Area[] = [];
  private filter?: Area;
  private inCustomViews = false;

  open(name: string, attributes: Record<string, string | undefined>): void {
    const area = parseArea(attributes.ref ?? "");
    if (name === "mergeCell" && area) this.merges.push(area);
    if (name === "col" && (isTrue(attributes.hidden) || Number(attributes.width) === 0)) {
      this.hiddenRuns.push({ first: Number(attributes.min) - 1, last: Number(attributes.max) - 1 });
    }
    // The sheet's own filter comes before its custom views, whose filters hide nothing until such a view is shown.
    if (name === "customSheetViews") this.inCustomViews = true;
    if (name === "autoFilter" && !this.inCustomViews) this.filter = area;
    if (FILTER_CRITERIA.includes(name) && this.filter && !this.inCustomViews) this.filteredRows[0] = this.filter;
  }

  /** `lastColumn` is the last column that holds a value, or -1 on an empty sheet. */
  finish(lastColumn: number): Omit<SheetLayout, "hiddenRows"> {
    const count = lastColumn < 0 ? 0 : Math.min(lastColumn + 1 + SPARE_COLUMNS, SHEET_COLUMNS);
    const isHidden = (column: number): boolean =>
      this.hiddenRuns.some((run) => run.first <= column && column <= run.last);
    const hiddenColumns = fromTo(0, count - 1).filter(isHidden);
    return { merges: this.merges, hiddenColumns, filteredRows: this.filteredRows };
  }
}

const FILTER_CRITERIA = ["filters", "customFilters", "top10", "dynamicFilter", "colorFilter", "iconFilter"];

/** The range of a table's filter, if that has criteria. */
export function activeFilterOf({ root }: TablePart): Area[] {
  const area = areaOf(root.child("autoFilter"));
  const hasCriteria = root.all("autoFilter", "filterColumn").some(({ children }) => children.length > 0);
  return area && hasCriteria ? [area] : [];
}
