import { columnName, holdsCell, throwIfAny } from "../../../common";
import { sameName, type PivotOrSlicer } from "../../../spreadsheet/cells";
import { referencesOf, type Reference } from "../../../spreadsheet/formulas";
import type { ColumnPlace } from "../../../spreadsheet/plan";
import type { Book, Tab } from "../book";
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
    const covers = ({ sheets, area }: Reference): boolean =>
      !!area && sameName(sheets[0], place.sheet) && holdsCell(area, place.headerRow, place.column);
    return referencesBehind(book, source).some(covers) || sameName(source, tableColumn);
  });
}

/** Refuses to delete a sheet that holds a pivot table or a slicer, or the cells or the table that one rests on. */
export function refuseIfSheetIsUsed(book: Book, tab: Tab): void {
  const tables = tablesOf(book, tab);
  const isOnSheet = ({ sheets, name }: Reference): boolean =>
    sameName(sheets[0], tab.name) || tables.some((table) => sameName(table.name, name));
  refuse(`the sheet ${tab.name}`, pivotsAndSlicers(book), ({ sheet, source }) => {
    return sameName(sheet, tab.name) || referencesBehind(book, source).some(isOnSheet);
  });
}

function refuse(what: string, all: PivotOrSlicer[], needsIt: (one: PivotOrSlicer) => boolean): void {
  const problems = all.filter(needsIt).map(({ kind, name, sheet }) => ({
    code: "would-dangle" as const,
    message: `The ${kind} ${name} on ${sheet} needs ${what}, which would be removed. In Excel, delete it or point it elsewhere, save, and try again.`,
  }));
  throwIfAny(problems);
}

/** What a source refers to, by itself or as a defined name. */
function referencesBehind(book: Book, source: string): Reference[] {
  return referencesOf(decodeCodes(findName(book, source)?.text ?? "") || source);
}
