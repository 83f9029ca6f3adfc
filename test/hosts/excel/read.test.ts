import { StandInExcel } from "../../stand-in";
import { useExcelHost } from "./harness";
import { slotList, times } from "./plans";

const PLAIN_LAYOUT = { merges: [], hiddenColumns: [], hiddenRows: [], filteredRows: [] };

const open = useExcelHost();

async function firstSheet(excel: StandInExcel) {
  return (await (await open(excel)).read()).sheets[0];
}

test("reads cells, formulas, tables, names and protection in three round trips", async () => {
  const excel = new StandInExcel();
  const rows = [
    ["Id", "Slots"],
    [true, 2],
    [{ formula: '=""' }, { formula: "=SUM(C3:C3)", format: "0.0" }],
  ];
  excel.addSheet("It's here", rows, { at: "B2" }).addTable("Held", "B2:C4", { totals: true }).hideRows(3).protect();
  excel.addSheet("Behind").model.visibility = "VeryHidden";
  excel.addName("Total", "='It''s here'!$C$4");
  excel.addName("Lost", "=#REF!$A$1");
  excel.model.structureProtected = true;

  expect(await (await open(excel)).read()).toEqual({
    sheets: [
      {
        name: "It's here",
        hidden: false,
        protected: true,
        hasHiddenRows: true,
        ...PLAIN_LAYOUT,
        hiddenRows: [2],
        tables: [{ name: "Held", area: { top: 1, left: 1, bottom: 3, right: 2 }, hasHeader: true, hasTotals: true }],
        rows: [
          null,
          [null, { value: "Id" }, { value: "Slots" }],
          [null, { value: true }, { value: 2 }],
          [null, { value: "", formula: '=""' }, { value: 2, formula: "=SUM(C3:C3)", format: "0.0" }],
        ],
      },
      { name: "Behind", hidden: true, protected: false, hasHiddenRows: false, tables: [], rows: [], ...PLAIN_LAYOUT },
    ],
    names: [
      {
        name: "Total",
        formula: "='It''s here'!$C$4",
        sheet: "It's here",
        area: { top: 3, left: 2, bottom: 3, right: 2 },
        cell: { sheet: "It's here", row: 3, column: 2 },
      },
      { name: "Lost", formula: "=#REF!$A$1" },
    ],
    structureProtected: true,
    savedAsCsv: false,
    pivotsAndSlicers: [],
  });
  expect(excel.syncs).toBe(3);
});

test("text behind a leading apostrophe is not taken for a formula", async () => {
  const excel = new StandInExcel();
  excel.addSheet("Slots", [["'=A9"]], { typed: true });
  expect((await firstSheet(excel)).rows).toEqual([[{ value: "=A9" }]]);
});

test("a number shown as 0730 or 7:30 comes with its format", async () => {
  const excel = new StandInExcel();
  excel.addSheet("Slots", [[{ value: 730, format: "0000" }, "7:30", "0730"]], { typed: true });
  expect((await firstSheet(excel)).rows).toEqual([
    [{ value: 730, format: "0000" }, { value: 0.3125, format: "h:mm" }, { value: 730 }],
  ]);
});

test.each([
  [false, 39_791],
  [true, 38_329],
])("a day's label comes from its text (1904 date system: %s)", async (date1904, value) => {
  const excel = new StandInExcel({ date1904 });
  excel.addSheet("Slots", [["2008-12-09"]], { typed: true });
  expect((await firstSheet(excel)).rows).toEqual([[{ value, format: "m/d/yyyy", text: "12/9/2008" }]]);
});

test("a sheet with only formatting, down to the last row, is empty", async () => {
  const excel = new StandInExcel();
  excel
    .addSheet("Slots")
    .formatTo("A1:Z1048576")
    .put([[{ format: "0.00" }]]);
  expect(await firstSheet(excel)).toMatchObject({ rows: [], hasHiddenRows: false });
  expect(excel.syncs).toBe(2);
});

test("a stray cell far from the list does not make the sheet too large, but a full sheet is", async () => {
  const { excel, slots } = slotList();
  slots.put([["stray"]], { at: "Z300000" });
  const full = excel.addSheet("Full");
  for (const at of ["A1", "ZZ9000"]) full.put([[1]], { at });
  const [list, tooLarge] = (await (await open(excel)).read()).sheets;
  expect([list.tooLarge, list.rows[6][0], list.rows[299_999][25]]).toEqual([
    undefined,
    { value: "S5" },
    { value: "stray" },
  ]);
  expect(tooLarge).toMatchObject({ tooLarge: true, rows: [] });
});

test.each([
  ["https://example.invalid/Slots.CSV?web=1", true],
  ["C:\\Data #2\\slots.csv", true],
  ["C:\\slots.csv.xlsx", false],
  ["", false],
])("tells a workbook that is open as CSV by its address: %s", async (url, savedAsCsv) => {
  expect(await (await open(slotList(1, { url }).excel)).read()).toMatchObject({ savedAsCsv });
});

test("shrinks its chunks when a reply is too large, down to parts of a row", async () => {
  const excel = new StandInExcel({ payloadLimit: 20_000 });
  const rows = times(40, (row) => times(6, (column) => `${row}/${column}`.padEnd(row === 20 ? 3000 : 100, "x")));
  excel.addSheet("Long", rows);
  expect((await firstSheet(excel)).rows).toEqual(rows.map((row) => row.map((value) => ({ value }))));
});

test("shrinks its chunks when values come back as null", async () => {
  const { excel } = slotList(100);
  excel.model.readLimit = 50;
  const { rows } = await firstSheet(excel);
  expect(rows.map((row) => row[0]?.value)).toEqual(["Slot ID", ...times(100, (index) => `S${index}`)]);
});

test("stops between chunks when cancelled", async () => {
  const { excel } = slotList(50_000);
  const host = await open(excel);
  excel.beforeSync(3, host.cancel);
  await expect(host.read()).rejects.toMatchObject({ name: "AbortError" });
  expect(excel.syncs).toBe(3);
});

describe("what a reader cannot see, and what rests on the cells", () => {
  const area = (top, left, bottom, right) => ({ top, left, bottom, right });
  function workbook(apiSet: string) {
    const { excel, slots } = slotList(6, { apiSet });
    slots.addTable("List").filter("B", (carrier) => carrier !== "DL");
    slots.merge("E2:F2").model.hiddenColumns = [1, 4, 30];
    slots.model.slicers.push({ name: "Carrier 1", caption: "Who" }, { name: "Other", caption: "Other" });
    const rows = [[{ value: "a", format: ';;;"b"' }], [{ value: "c", format: "m/d/yy;@" }], [], ["d"]];
    const notes = excel.addSheet("A1, notes!", rows).hideRows(2, 3).merge("A1:B1").merge("A4:A5");
    notes.model.pivotTables.push({ name: "ByHour", source: "List" }, { name: "Outside", source: "" });
    return excel;
  }
  const slicer = { kind: "slicer", name: "Carrier 1", sheet: "Slots", source: "List[Carrier]" };

  test("is read in the same three round trips", async () => {
    const excel = workbook("1.15");
    const { sheets, pivotsAndSlicers, unseen } = await (await open(excel)).read();
    expect(sheets).toMatchObject([
      { merges: [area(1, 4, 1, 5)], hiddenColumns: [1, 4], hiddenRows: [2, 5], filteredRows: [area(0, 0, 6, 2)] },
      { merges: [area(0, 0, 0, 1), area(3, 0, 4, 0)], hiddenColumns: [], hiddenRows: [1], filteredRows: [] },
    ]);
    expect(sheets[1].rows.slice(0, 2)).toEqual([[{ value: "a", format: ';;;"b"' }], [{ value: "c" }]]);
    expect(pivotsAndSlicers).toEqual([
      { kind: "pivot table", name: "ByHour", sheet: "A1, notes!", source: "List" },
      slicer,
    ]);
    expect([excel.syncs, unseen]).toEqual([3, undefined]);
  });

  test("is left out where Excel is too old to tell it", async () => {
    const { sheets, pivotsAndSlicers } = await (await open(workbook("1.9"))).read();
    expect([sheets[0].merges, sheets[0].hiddenRows, pivotsAndSlicers]).toEqual([[], [2, 5], []]);
  });

  test("is named where Excel refuses to tell it, and the rest is read", async () => {
    const excel = workbook("1.15");
    excel.model.refusedMembers.add("Range.getMergedAreasOrNullObject").add("Worksheet.pivotTables");
    const { sheets, pivotsAndSlicers, unseen } = await (await open(excel)).read();
    expect([sheets[0].merges, sheets[0].hiddenRows, pivotsAndSlicers]).toEqual([[], [2, 5], [slicer]]);
    expect(unseen.map(({ message }) => message).join()).toMatch(/PivotTables rest on.*cells are merged/);
  });
});

test("tells which cells are struck through, also on a protected sheet", async () => {
  const excel = new StandInExcel();
  excel.addSheet("Slots", [["Slot"], [{ value: "A1", look: { struck: true } }], ["A2"]], { at: "B2" }).protect();
  const { rows } = await firstSheet(excel);
  expect(rows.slice(1).map((cells) => cells[1])).toEqual([
    { value: "Slot" },
    { value: "A1", struck: true },
    { value: "A2" },
  ]);
});
