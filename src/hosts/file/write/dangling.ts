import { columnName, holdsCell, parseArea, parseRef, throwIfAny, type Area } from "../../../common";
import { sameName, type PivotOrSlicer } from "../../../spreadsheet/cells";
import type { ColumnPlace } from "../../../spreadsheet/plan";
import type { Book, Tab } from "../book";
import { SHEET_ROWS } from "../excel-limits";
import { pivotsAndSlicers } from "../read/pivots";
import { tablesOf } from "../read/tables";
import { decodeCodes } from "../xml/escape";
import { findName } from "./names";

/**
 * Excel can call a file corrupt in which a pivot cache or a slicer points at something that is gone. They are the
 * user's, so they are not deleted along with it: the step is refused.
 */

/** Refuses to remove a column of ours on which a slicer rests, or whose header a pivot table's range needs. */
export function refuseIfColumnIsUsed(book: Book, place: ColumnPlace, tableColumn: string | undefined): void {
  refuse(`the column ${columnName(place.column)} of ${place.sheet}`, pivotsAndSlicers(book), ({ source }) => {
    const range = rangeOf(book, source);
    const covers = !!range && sameName(range.sheet, place.sheet) && holdsCell(range, place.headerRow, place.column);
    return covers || sameName(source, tableColumn);
  });
}

/** Refuses to delete a sheet that holds a pivot table or a slicer, or the cells or the table that one rests on. */
export function refuseIfSheetIsUsed(book: Book, tab: Tab): void {
  const tables = tablesOf(book, tab);
  refuse(`the sheet ${tab.name}`, pivotsAndSlicers(book), ({ sheet, source }) => {
    const isOnTable = tables.some(({ name }) => sameName(name, source.split("[")[0]));
    return isOnTable || sameName(sheet, tab.name) || sameName(rangeOf(book, source)?.sheet, tab.name);
  });
}

function refuse(what: string, all: PivotOrSlicer[], needsIt: (one: PivotOrSlicer) => boolean): void {
  const problems = all.filter(needsIt).map(({ kind, name, sheet }) => ({
    code: "would-dangle",
    message: `The ${kind} ${name} on ${sheet} needs ${what}, which would be removed. In Excel, delete it or point it elsewhere, save, and try again.`,
  }));
  throwIfAny(problems);
}

/** The cells of a source that is a range, whole columns such as `Slots!A:F`, or a defined name for either. */
function rangeOf(book: Book, source: string): (Area & { sheet: string }) | undefined {
  const reference = decodeCodes(findName(book, source)?.text ?? "") || source;
  const withRows = reference.replace(
    /!(\$?[A-Z]+):(\$?[A-Z]+)$/,
    (_, left, right) => `!${left}1:${right}${SHEET_ROWS}`,
  );
  const [cell, area] = [parseRef(withRows), parseArea(withRows.slice(withRows.lastIndexOf("!") + 1))];
  return cell && area && { ...area, sheet: cell.sheet };
}
