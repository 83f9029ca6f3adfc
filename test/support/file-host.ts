/** Shorthand for the tests of the file host. */
import { InputError } from "../../src/common";
import type { Sheet } from "../../src/spreadsheet/cells";
import type { Plan, RemoveColumn, Step, WriteColumn, WriteSheet } from "../../src/spreadsheet/plan";
import { openHost } from "../../src/use-cases/open-file";
import { buildXlsx, patch, type TestSheet, type TestWorkbook } from "./xlsx";

export const SHEET = "xl/worksheets/sheet1.xml";
export const WORKBOOK = "xl/workbook.xml";

export const SLOTS = [
  ["Slot ID", "Carrier", "Time"],
  ["A1", "DL", 700],
  ["A2", "9E", 730],
  ["A3", "AA", 800],
];

export const TABLE = { name: "Holdings", ref: "A1:C4" };

/** A workbook whose first sheet, `Slots`, holds `SLOTS`. */
export function slotBook(sheet: Partial<TestSheet> = {}, { sheets = [], ...rest }: Partial<TestWorkbook> = {}) {
  return buildXlsx({ sheets: [{ name: "Slots", rows: SLOTS, ...sheet }, ...sheets], ...rest });
}

/** Puts markup in place of the first sheet's rows. */
export function withRows(rows: string, bytes = slotBook()) {
  return patch(bytes, SHEET, /<sheetData>.*<\/sheetData>/s, `<sheetData>${rows}</sheetData>`);
}

export async function read(bytes: Uint8Array, fileName = "book.xlsx") {
  return (await openHost(bytes, fileName)).read();
}

/** Opens, applies and saves. */
export async function applied(bytes: Uint8Array, plan: Plan | Step[]) {
  const host = await openHost(bytes, "book.xlsx");
  await host.apply(Array.isArray(plan) ? { steps: plan } : plan);
  return host.save();
}

/** A sheet's values, with null for an empty cell. */
export function values(sheet: Sheet) {
  return Array.from(sheet.rows, (row) => Array.from(row ?? [], (cell) => cell?.value ?? null));
}

/** A sheet's values and formulas, in the form in which they can be written again. */
export function contents(rows: Sheet["rows"]) {
  return Array.from(rows, (row) =>
    Array.from(row ?? [], (cell) => cell && { value: cell.value, formula: cell.formula }),
  );
}

export async function firstSheetValues(bytes: Uint8Array) {
  return values((await read(bytes)).sheets[0]);
}

/** The first problem of the InputError that the work must end in. */
export async function problemOf(work: Promise<unknown>) {
  await expect(work).rejects.toBeInstanceOf(InputError);
  return work.then(
    () => undefined,
    (error) => error.problems[0],
  );
}

export function category(change: Partial<WriteColumn> = {}): WriteColumn {
  const place = { sheet: "Slots", column: 3, headerRow: 0, marker: "Our_Category" };
  return {
    kind: "writeColumn",
    ...place,
    header: "Category",
    values: ["Common", "Limited", "Common"],
    width: 14,
    ...change,
  };
}

export function year(change: Partial<WriteColumn> = {}): WriteColumn {
  return category({ column: 4, marker: "Our_Year", header: "Reversion year", values: ["", 0, ""], ...change });
}

/** The steps that undo these columns. */
export function removalOf(...columns: WriteColumn[]): RemoveColumn[] {
  return columns.toReversed().map(({ sheet, column, headerRow, marker, table, values }) => {
    const rows = values.flatMap((value, at) => (value === null ? [] : [headerRow + 1 + at]));
    return { kind: "removeColumn", sheet, column, headerRow, marker, table, rows, lastRow: headerRow + values.length };
  });
}

/** A sheet with one of everything: styles, a formula, a chart and a validation. */
export function quota(change: Partial<WriteSheet> = {}): WriteSheet {
  return {
    kind: "writeSheet",
    name: "QUOTA",
    marker: "Our_Quota",
    rows: [
      [{ value: "Quota by hour", style: "title" }],
      ["Hour", "Step 1", "Step 2"].map((value) => ({ value, style: "header" })),
      [{ value: "0600" }, { value: 2, style: "signed" }, { value: 3, style: "input" }],
      [{ value: "0700" }, { value: 4, style: "percent" }, { value: "", style: "input" }],
      [undefined, { value: 6, formula: "=SUM(B3:B4)", style: "totalDecimal" }],
    ],
    widths: [10, 12, 12],
    headerRow: 1,
    landscape: true,
    charts: [
      {
        title: "Limited <slots> & hours",
        headerRow: 1,
        lastRow: 3,
        categoryColumn: 0,
        series: [
          { column: 1, color: "1F3864" },
          { column: 2, color: "ED7D31" },
        ],
        categoryTitle: "Hour",
        valueTitle: "Slots",
        area: { top: 1, left: 4, bottom: 16, right: 11 },
      },
    ],
    validation: { area: { top: 2, left: 2, bottom: 3, right: 2 }, formula: "=C3<9", message: 'Less than "9".' },
    ...change,
  };
}
