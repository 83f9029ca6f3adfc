import { boxAddress, LAST_COLUMN, LAST_ROW, parseBox } from "../a1";
import { ExcelError, type Sheet, type Workbook } from "../model";
import { chartCollection } from "./charts";
import { commentCollection } from "./comments";
import { found, oneOf, type ApiObject } from "./common";
import { rangeFormat } from "./format";
import { pageBreaks, pageLayout } from "./pages";
import { Range } from "./range";

export function worksheet(book: Workbook, sheet: Sheet): ApiObject {
  function freeze(rows: number) {
    book.assertFocused();
    sheet.frozenRows = rows;
  }

  const pivots = sheet.pivotTables.map(({ name, source }) => {
    return { type: "PivotTable", Id: name, Name: name, GetDataSourceString: () => source };
  });

  return {
    type: "Worksheet",
    Id: sheet.id,
    Name: sheet.name,
    get Visibility() {
      return sheet.visibility;
    },
    set Visibility(visibility) {
      book.assertStructureOpen();
      const other = book.sheets.find((one) => one !== sheet && one.visibility === "Visible");
      if (visibility !== "Visible" && !other) throw new ExcelError("InvalidOperation");
      book.canUndo = false;
      sheet.visibility = oneOf(visibility, "Visible", "Hidden", "VeryHidden");
      if (visibility !== "Visible" && book.activeSheet === sheet) book.activeSheet = other;
    },
    set Position(position: number) {
      book.assertStructureOpen();
      if (!book.sheets[position]) throw new ExcelError("InvalidArgument");
      book.canUndo = false;
      book.sheets = book.sheets.filter((other) => other !== sheet).toSpliced(position, 0, sheet);
    },
    Protection: { type: "WorksheetProtection", Protected: sheet.protected },
    Charts: chartCollection(sheet),
    Shapes: {
      type: "ShapeCollection",
      items: () =>
        [...sheet.charts.map(({ name }) => name), ...sheet.pictures].map((Name) => ({ type: "Shape", Name })),
    },
    Comments: commentCollection(book, sheet, "Comment"),
    Notes: commentCollection(book, sheet, "Note"),
    Names: {
      type: "NamedItemCollection",
      items: () => sheet.localNames.map(({ name, formula }) => ({ type: "NamedItem", Name: name, Formula: formula })),
    },
    PivotTables: {
      type: "PivotTableCollection",
      items: () => pivots,
      GetItem: (name: string) => found(pivots.find((pivot) => pivot.Name === name)),
    },
    Slicers: {
      type: "SlicerCollection",
      items: () =>
        sheet.slicers.map(({ name, caption }) => ({ type: "Slicer", Id: name, Name: name, Caption: caption })),
    },
    AutoFilter: autoFilter(book, sheet),
    PageLayout: pageLayout(sheet),
    HorizontalPageBreaks: pageBreaks(sheet),
    FreezePanes: { type: "WorksheetFreezePanes", FreezeRows: freeze, Unfreeze: () => freeze(0) },
    GetRange: () => new Range(book, sheet, { top: 0, left: 0, bottom: LAST_ROW, right: LAST_COLUMN }),
    GetRangeByIndexes: (top: number, left: number, rows: number, columns: number) =>
      new Range(book, sheet, { top, left, bottom: top + rows - 1, right: left + columns - 1 }),
    GetRanges(address: string) {
      const areas = address.slice(0, 8192).split(book.listSeparator);
      if (areas.some((area) => /[,;]/.test(area))) throw new ExcelError("InvalidArgument");
      return { type: "RangeAreas", Format: rangeFormat(sheet, areas.map(parseBox)) };
    },
    /** On a blank sheet it is the first cell. */
    GetUsedRange(valuesOnly: boolean) {
      return new Range(book, sheet, sheet.used(valuesOnly) ?? { top: 0, left: 0, bottom: 0, right: 0 });
    },
    GetUsedRangeOrNullObject(valuesOnly: boolean) {
      const used = sheet.used(valuesOnly);
      return used ? new Range(book, sheet, used) : null;
    },
    Activate() {
      book.assertFocused();
      if (sheet.visibility !== "Visible") throw new ExcelError("InvalidOperation");
      book.activeSheet = sheet;
    },
    Delete() {
      book.assertFocused("InvalidSelection");
      book.assertStructureOpen();
      book.canUndo = false;
      book.deleteSheet(sheet);
    },
  };
}

function autoFilter(book: Workbook, sheet: Sheet): ApiObject {
  return {
    type: "AutoFilter",
    IsDataFiltered: sheet.autoFilter?.hasCriteria ?? false,
    GetRangeOrNullObject: () => (sheet.autoFilter ? new Range(book, sheet, sheet.autoFilter.box) : null),
    Remove() {
      sheet.assertWritable();
      if (sheet.autoFilter?.hasCriteria) sheet.filteredRows.clear();
      sheet.autoFilter = undefined;
    },
    Apply({ box }: Range) {
      sheet.assertWritable();
      if (sheet.autoFilter && boxAddress(sheet.autoFilter.box) !== boxAddress(box))
        throw new ExcelError("InvalidOperation");
      sheet.autoFilter = { box, hasCriteria: false };
    },
  };
}
