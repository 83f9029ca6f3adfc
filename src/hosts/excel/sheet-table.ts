import { fromTo, type Area } from "../../common";
import { caseless } from "../../spreadsheet/cells";
import { TABLE_STYLE, type SheetTable, type WriteSheet } from "../../spreadsheet/plan";
import { fill } from "../areas";
import { checkTableHeader } from "../file/excel-limits";
import { hasApiSet } from "./batch";
import type { Draft } from "./draft";
import type { SheetState } from "./survey";

const TABLING = "make the table, with its name and filter buttons";

/**
 * Makes the table of a sheet, or fits the one that is there. That is never made anew, since the formulas that name it
 * would be turned into plain references. Call this before the sheet's cells are written.
 */
export function fitTable(draft: Draft, sheet: SheetState, { name, area }: SheetTable, rows: WriteSheet["rows"]): void {
  for (const column of fromTo(area.left, area.right)) {
    checkTableHeader({ sheet: sheet.name, row: area.top, column }, `${rows[area.top][column]!.value}`);
  }
  const old = draft.survey.tables.get(caseless(name));
  if (!old) {
    return draft.addLook(TABLING, 8, (batch) => {
      if (sheet.filter) batch.sheet(sheet.name).autoFilter.remove();
      const table = batch.workbook.tables.add(batch.range(sheet.name, area), true);
      table.name = name;
      table.style = TABLE_STYLE;
    });
  }
  // A filter would go on hiding the rows that it hid of the last run.
  if (sheet.hiddenRows.includes(true)) draft.add(2, (batch) => batch.workbook.tables.getItem(name).clearFilters());
  if (!hasApiSet("1.13")) return addOrDeleteRows(draft, sheet, name, old.area, area.bottom);
  draft.addLook(TABLING, 4, (batch) => batch.workbook.tables.getItem(name).resize(batch.range(sheet.name, area)));
}

/** Before ExcelApi 1.13 a table cannot be resized. Rows come and go at its end, and the cells below it move with them. */
function addOrDeleteRows(draft: Draft, sheet: SheetState, name: string, old: Area, bottom: number): void {
  if (bottom < old.bottom) {
    draft.add(3, (batch) => batch.range(sheet.name, { ...old, top: bottom + 1 }).delete("Up"));
  } else if (bottom > old.bottom) {
    const blanks = fill({ ...old, top: old.bottom + 1, bottom }, () => "");
    draft.add(3, (batch) => batch.workbook.tables.getItem(name).rows.add(-1, blanks), 3 * blanks.flat().length);
    sheet.formatted &&= { ...sheet.formatted, bottom: sheet.formatted.bottom + blanks.length };
  }
}
