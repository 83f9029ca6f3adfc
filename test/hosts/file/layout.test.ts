import { formatOfText } from "../../../src/spreadsheet/number-formats";
import { read, SHEET, slotBook, TABLE } from "../../support/file-host";
import { patch } from "../../support/xlsx";
import { summaryBook, withPivotOrSlicer } from "./pivot-book";

const area = (top, left, bottom, right) => ({ top, left, bottom, right });
const CRITERIA = '<filterColumn colId="1"><filters><filter val="DL"/></filters></filterColumn>';
const afterCells = (markup: string, bytes = slotBook()) => patch(bytes, SHEET, "</sheetData>", `</sheetData>${markup}`);
const firstSheet = async (bytes: Uint8Array) => (await read(bytes)).sheets[0];

test("merges, hidden rows and hidden columns are read, the last also just past the values", async () => {
  const columns = '<cols><col min="2" max="2" width="0"/><col min="10" max="16384" width="9" hidden="1"/></cols>';
  let bytes = afterCells('<mergeCells><mergeCell ref="E2:F3"/></mergeCells>');
  bytes = patch(bytes, SHEET, "<sheetData>", `${columns}<sheetData>`);
  bytes = patch(bytes, SHEET, '<row r="3"', '<row hidden="1" r="3"');
  bytes = patch(bytes, SHEET, "</sheetData>", '<row r="9" hidden="1"/></sheetData>');
  expect(await firstSheet(bytes)).toMatchObject({
    merges: [area(1, 4, 2, 5)],
    hiddenColumns: [1, 9, 10],
    hiddenRows: [2],
    filteredRows: [],
  });
});

test.each([
  ["with criteria", `<autoFilter ref="A1:C4">${CRITERIA}</autoFilter>`, [area(0, 0, 3, 2)]],
  ["with only buttons", '<autoFilter ref="A1:C4"><filterColumn colId="0" hiddenButton="1"/></autoFilter>', []],
  [
    "of a custom view",
    `<autoFilter ref="A1:C4"/><customSheetViews><customSheetView><autoFilter ref="A1:C4">${CRITERIA}</autoFilter></customSheetView></customSheetViews>`,
    [],
  ],
])("a filter %s", async (_, markup, expected) => {
  expect((await firstSheet(afterCells(markup))).filteredRows).toEqual(expected);
});

test("a table's filter counts once it has criteria", async () => {
  const plain = slotBook({ table: TABLE });
  const filtered = patch(
    plain,
    "xl/tables/table1.xml",
    /<autoFilter[^>]*>/,
    `<autoFilter ref="A1:C4">${CRITERIA}</autoFilter>`,
  );
  expect([(await firstSheet(plain)).filteredRows, (await firstSheet(filtered)).filteredRows]).toEqual([
    [],
    [area(0, 0, 3, 2)],
  ]);
});

test("text keeps a format that could disguise it, and is never given a date's", async () => {
  const formats = [';;;"Common"', '"3"', "@", "h:mm", "m/d/yy;@", 'd;"a;b";d;"Common"'];
  const { rows } = await firstSheet(slotBook({ rows: [formats.map((format) => ({ value: "Limited", format }))] }));
  const kept = [';;;"Common"', '"3"', undefined, undefined, undefined, ';;;"Common"'];
  expect(rows[0].map((cell) => cell.format)).toEqual(kept);
  expect(formatOfText("d;d;d;")).toBe(";;;");
});

test.each([
  ['ref="A1:C4" sheet="It\'s"', "'It''s'!$A$1:$C$4"],
  ['name="Holdings"', "Holdings"],
])("a pivot table on %s and its slicer rest on %s", async (pivotSource, source) => {
  const { pivotsAndSlicers } = await read(withPivotOrSlicer(summaryBook(), { pivotSource, slicerOn: "pivot" }));
  expect(pivotsAndSlicers).toEqual([
    { kind: "pivot table", name: "ByHour", sheet: "Summary", source },
    { kind: "slicer", name: "Choose", sheet: "Summary", source },
  ]);
});

test("a table's slicer rests on its column, and a pivot table on another file rests on nothing here", async () => {
  const bytes = withPivotOrSlicer(summaryBook(), { pivotSource: 'ref="A1:C4" sheet="Slots" r:id="rId1"', slicerOn: 2 });
  expect((await read(bytes)).pivotsAndSlicers).toEqual([
    { kind: "slicer", name: "Choose", sheet: "Summary", source: "Holdings[Carrier]" },
  ]);
});
