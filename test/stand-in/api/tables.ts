import { overlaps, sameName, span, type Box } from "../a1";
import { valueOf } from "../formulas";
import { ExcelError, type Sheet, type Table, type Workbook } from "../model";
import { found, oneOf, type ApiObject } from "./common";
import { Range } from "./range";

/** Takes in the column to the right, which inherits the number formats of the last one. */
export function growTable(sheet: Sheet, table: Table) {
  const { top, bottom, right } = table.box;
  for (const row of span(top + 1, bottom)) {
    const format = sheet.peek(row, right)?.format;
    if (format) sheet.cell(row, right + 1).format = format;
  }
  table.box = { ...table.box, right: right + 1 };
}

/** Inserts rows of a table (a count above 0) or deletes them, from `top` on. The cells below move, in its columns only. */
export function shiftRows(sheet: Sheet, table: Table, top: number, count: number) {
  sheet.assertWritable();
  if (sheet.filteredRows.size > 0) throw new ExcelError("FilteredRangeConflict");
  const rows = span(top, sheet.cells.length + Math.max(count, 0));
  for (const column of span(table.box.left, table.box.right)) {
    const moved = rows.map((row) => (row - count >= top ? sheet.peek(row - count, column) : undefined));
    rows.forEach((row, at) =>
      moved[at] ? ((sheet.cells[row] ??= [])[column] = moved[at]) : delete sheet.cells[row]?.[column],
    );
  }
  table.box = { ...table.box, bottom: table.box.bottom + count };
}

/** Hides the rows below the header whose value in `column` is not one of those to show. */
export function filterRows(book: Workbook, sheet: Sheet, box: Box, column: number, show: (value: any) => boolean) {
  for (const row of span(box.top + 1, box.bottom)) {
    if (!show(valueOf(book, sheet, row, column))) sheet.filteredRows.add(row);
  }
}

export function tableCollection(book: Workbook): ApiObject {
  const all = () => book.sheets.flatMap((sheet) => sheet.tables.map((table) => tableObject(book, sheet, table)));
  return {
    type: "TableCollection",
    items: all,
    GetItem: (name: string) => found(all().find((table) => sameName(table.Name, name))),
    Add({ sheet, box }: Range, hasHeaders: boolean) {
      sheet.assertWritable();
      oneOf(String(hasHeaders), "true");
      if (sheet.tables.some((table) => overlaps(table.box, box))) throw new ExcelError("InvalidOperation");
      if (sheet.autoFilter && overlaps(sheet.autoFilter.box, box)) throw new ExcelError("InvalidOperation");
      const headers = span(box.left, box.right).map((column) => `${valueOf(book, sheet, box.top, column)}`);
      if (headers.some(({ length }) => length > 255)) throw new ExcelError("InvalidArgument");
      const table = { name: `Table${all().length + 1}`, box, totals: false };
      sheet.tables.push(table);
      return tableObject(book, sheet, table);
    },
  };
}

function tableObject(book: Workbook, sheet: Sheet, table: Table): ApiObject {
  function column(index: number): ApiObject {
    const { top, left, bottom, right } = table.box;
    if (index < 0 || left + index > right) throw new ExcelError("InvalidArgument");
    return {
      type: "TableColumn",
      Filter: {
        type: "Filter",
        ApplyValuesFilter: (values: string[]) =>
          filterRows(book, sheet, table.box, left + index, (value) => values.includes(String(value))),
      },
      Delete() {
        book.shift(sheet, top, bottom, left + index, -1, table);
        table.box = { ...table.box, right: right - 1 };
      },
    };
  }

  /** Only at the right edge. All that lies further right in the table's rows is pushed along. */
  function addColumn(index: number | null, values: unknown, name: string) {
    oneOf(`${index ?? -1} ${values ?? "empty"}`, "-1 empty");
    const { top, left, bottom, right } = table.box;
    const taken = span(left, right).some((at) => sameName(String(valueOf(book, sheet, top, at)), name));
    book.shift(sheet, top, bottom, right + 1, 1, table);
    growTable(sheet, table);
    sheet.cell(top, right + 1).value = taken ? `${name}2` : name;
    return column(right + 1 - left);
  }

  return {
    type: "Table",
    Id: table.name,
    get Name() {
      return table.name;
    },
    set Name(name) {
      const taken = [...book.names, ...book.sheets.flatMap(({ tables }) => tables)];
      if (taken.some((other) => other !== table && sameName(other.name, name))) throw new ExcelError("InvalidArgument");
      table.name = name;
    },
    set Style(style) {
      table.style = oneOf(style, "TableStyleLight1");
    },
    ClearFilters() {
      book.assertFocused();
      for (const row of span(table.box.top, table.box.bottom)) sheet.filteredRows.delete(row);
    },
    /** The header row must stay where it is, and one row must remain below it. */
    Resize({ box }: Range) {
      sheet.assertWritable();
      if (box.top !== table.box.top || box.bottom === box.top || !overlaps(box, table.box))
        throw new ExcelError("InvalidArgument");
      table.box = box;
    },
    Rows: {
      type: "TableRowCollection",
      /** Only at the end, and only empty rows. */
      Add(index: number | null, values: unknown[][]) {
        const { left, bottom, right } = table.box;
        oneOf(`${index ?? -1} ${values.flat().join("") || "empty"}`, "-1 empty");
        if (values.some((row) => row.length !== right - left + 1)) throw new ExcelError("InvalidArgument");
        shiftRows(sheet, table, bottom + 1, values.length);
        return { type: "TableRow" };
      },
    },
    ShowHeaders: true,
    ShowTotals: table.totals,
    Worksheet: { type: "Worksheet", Id: sheet.id, Name: sheet.name },
    AutoFilter: {
      type: "AutoFilter",
      get IsDataFiltered() {
        return [...sheet.filteredRows].some((row) => row > table.box.top && row <= table.box.bottom);
      },
      GetRangeOrNullObject: () =>
        new Range(book, sheet, { ...table.box, bottom: table.box.bottom - Number(table.totals) }),
    },
    GetRange: () => new Range(book, sheet, table.box),
    Columns: { type: "TableColumnCollection", Add: addColumn, GetItemAt: column },
  };
}
