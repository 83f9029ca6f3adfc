import fc from "fast-check";
import { openHost } from "../../../src/use-cases/open-file";
import {
  applied,
  category,
  firstSheetValues,
  problemOf,
  read,
  removalOf,
  SHEET,
  slotBook,
  SLOTS,
  TABLE,
  values,
  withRows,
  WORKBOOK,
  year,
} from "../../support/file-host";
import { randomCases, testAtFullSize } from "../../support/quick";
import { schemaErrors } from "../../support/validate";
import { changedParts, linksXml, pack, parts, patch, type TestCell } from "../../support/xlsx";

const TABLE_PART = "xl/tables/table1.xml";
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const plain = [category(), year()];
const inTable = [category({ table: "Holdings" }), year({ table: "Holdings" })];
const beside = (...cells: TestCell[][]) => SLOTS.map((row, at) => [...row, ...(cells[at] ?? [])]);
const withColumns = (columns: string) => patch(slotBook(), SHEET, "<sheetData>", `<cols>${columns}</cols><sheetData>`);

describe("writing a column", () => {
  test("adds its cells, width, extent and marker, and changes no other part", async () => {
    const bytes = slotBook({}, { analyst: true, names: { Our_Year: "#REF!" } });
    const saved = await applied(bytes, plain);
    expect(await firstSheetValues(saved)).toEqual(
      beside(["Category", "Reversion year"], ["Common"], ["Limited", 0], ["Common"]),
    );
    expect((await read(saved)).names.map(({ formula }) => formula)).toEqual(["='Slots'!$E$1", "='Slots'!$D$1"]);
    expect(parts(saved)[SHEET]).toMatch(/ref="A1:E4".*<col min="4" max="4" width="14\..*<row r="1" spans="1:5"/);
    expect(changedParts(bytes, saved)).toEqual(["xl/styles.xml", WORKBOOK, SHEET]);
    expect(await schemaErrors(saved)).toEqual([]);
  });

  test("again clears with an empty string, and leaves alone with null", async () => {
    const saved = await applied(slotBook(), [category(), category({ values: ["", null, "=1+1"] })]);
    expect(await firstSheetValues(saved)).toEqual(beside(["Category"], [], ["Limited"], ["=1+1"]));
  });

  test("keeps formats but for those that would disguise a number, and heads it like its neighbour", async () => {
    const rows = beside([], ...["0.00", "m/d/yyyy", "@"].map((format) => [{ value: null, format }]));
    rows[0][2] = { value: "Time", format: "@" };
    const saved = await applied(slotBook({ rows }), [category({ values: [1, 2, 3] })]);
    expect((await read(saved)).sheets[0].rows.slice(1).map((row) => row[3])).toEqual([
      { value: 1, format: "0.00" },
      { value: 2 },
      { value: 3 },
    ]);
    expect(parts(saved)[SHEET]).toMatch(/r="C1" s="1".*r="D1" s="1"/);
  });

  test("takes the format of its row or column, and keeps a width that the user set", async () => {
    const formats = slotBook({ rows: beside([], [null, { value: 1, format: "0.00" }, { value: 1, format: "0" }]) });
    const column = '<cols><col min="4" max="4" width="30" style="1" customWidth="1"/></cols>';
    const bytes = patch(
      patch(formats, SHEET, "<sheetData>", `${column}<sheetData>`),
      SHEET,
      '<row r="3"',
      '<row r="3" s="2" customFormat="1"',
    );
    const saved = await applied(bytes, [category({ values: [1, 2] })]);
    expect((await read(saved)).sheets[0].rows.map((row) => row[3]?.format)).toEqual([
      undefined,
      "0.00",
      "0",
      undefined,
    ]);
    expect(parts(saved)[SHEET]).toContain(column);
  });

  test("joins a table, with its filter, sort and totals row", async () => {
    const table = slotBook({ rows: [...SLOTS, ["Total"]], table: { ...TABLE, ref: "A1:C5", totals: true } });
    const sort = '<sortState ref="A2:C4"><sortCondition ref="B2:B4"/></sortState>';
    const saved = await applied(patch(table, TABLE_PART, "<tableColumns", `${sort}<tableColumns`), [
      inTable[0],
      year({ table: "holdings", header: "Year\n<&>" }),
    ]);
    expect(parts(saved)[TABLE_PART].match(/(?<=ref=")[^"]+/g)).toEqual(["A1:E5", "A1:E4", "A2:E4", "B2:B4"]);
    expect(await schemaErrors(saved)).toEqual([]);
  });

  test("joins a table that a query fills, as a column that the query leaves alone", async () => {
    const fields = [1, 2, 3].map((id) => `<queryTableField id="${id}" tableColumnId="${id}"/>`).join("");
    const bytes = pack({
      ...parts(slotBook({ table: TABLE })),
      "xl/tables/_rels/table1.xml.rels": linksXml([[`${RELATIONS}/queryTable`, "../query.xml"]]),
      "xl/query.xml": `<queryTable><queryTableRefresh nextId="7"><queryTableFields count="3">${fields}</queryTableFields></queryTableRefresh></queryTable>`,
    });
    const saved = await applied(bytes, inTable);
    expect(parts(saved)[TABLE_PART]).toContain('name="Category" uniqueName="4" queryTableFieldId="7"');
    expect(parts(saved)["xl/query.xml"]).toMatch(
      /nextId="9" unboundColumnsRight="2".*count="5".*id="7" dataBound="0" tableColumnId="4"/,
    );
    expect(parts(await applied(saved, removalOf(...inTable)))["xl/query.xml"]).toBe(
      parts(bytes)["xl/query.xml"].replace('"7"', '"9"'),
    );
  });

  test("joins the sheet's filter range", async () => {
    const files = parts(await applied(slotBook({ autoFilter: "A1:C4", hiddenRows: [3] }), plain));
    expect(files[SHEET]).toMatch(/<row r="3" spans="1:5" hidden="1">.*<autoFilter ref="A1:E4"/);
    expect(files[WORKBOOK]).toContain(">'Slots'!$A$1:$E$4<");
  });

  test("over a formula leaves no stale calculation chain", async () => {
    const bytes = slotBook({ rows: beside(["Category"], [{ value: 2, formula: "=1+1" }]) });
    expect(JSON.stringify(parts(await applied(bytes, [category()])))).not.toContain("calcChain");
  });

  testAtFullSize("for 100,000 rows puts each value in its row", async () => {
    const rows = Array.from({ length: 100_000 }, (_, at) => `S${at},DL,0700`);
    const host = await openHost(Buffer.from(["Slot ID,Carrier,Time", ...rows].join("\n")), "Slots.csv");
    await host.apply({ steps: [category({ values: rows.map((_, at) => at) })] });
    const written = values((await host.read()).sheets[0]).slice(1);
    expect(written).toHaveLength(100_000);
    expect(written.filter((row) => row[0] !== `S${row[3]}`)).toEqual([]);
  });
});

describe("what is in the way is named", () => {
  const formula = (attributes: string) =>
    patch(slotBook({ rows: beside(["Category"], [{ value: 1, formula: "=1" }]) }), SHEET, "<f>", `<f ${attributes}>`);
  const pivot = pack({
    ...parts(slotBook()),
    "xl/worksheets/_rels/sheet1.xml.rels": linksXml([[`${RELATIONS}/pivotTable`, "../pivot.xml"]]),
    "xl/pivot.xml": '<pivotTableDefinition name="ByHour"><location ref="D3:F9"/></pivotTableDefinition>',
  });
  const totals = { rows: [...SLOTS, ["Total", null, null, "note"]], table: { ...TABLE, ref: "A1:C5", totals: true } };

  test.each([
    ["The merged range at C3:D3", slotBook({ merges: ["A9:F9", "C3:D3"] }), category()],
    [
      "The table Other at D1:D2",
      slotBook({ rows: beside(["Own"]), table: { name: "Other", ref: "D1:D2" } }),
      category(),
    ],
    ["The array formula at D2:D9", formula('t="array" ref="D2:D9"'), category()],
    ["filled over the cells at D2:E2", formula('t="shared" ref="D2:E2" si="0"'), category()],
    ["The PivotTable ByHour at D3:F9", pivot, category()],
    ["The cell at D1", slotBook({ rows: beside(["Notes"]) }), category()],
    ["The cell at D3", slotBook({ rows: beside([], [], [0]) }), category()],
    ["The cell at D5", slotBook(totals), inTable[0]],
    ["The sheet Slots is protected", slotBook({ protected: true }), category()],
    ["has a column named CARRIER already", slotBook({ table: TABLE }), { ...inTable[0], header: "CARRIER" }],
    ["The table Holdings is not where it was", slotBook({ table: TABLE }), inTable[1]],
    ["no sheet named Gone", slotBook(), category({ sheet: "Gone" })],
  ])("%s", async (words, bytes, step) => {
    expect((await problemOf(applied(bytes, [step]))).message).toContain(words);
  });
});

test("guards must hold before and after, or nothing is written", async () => {
  const host = await openHost(slotBook(), "");
  const guard = (column: number, ...values: string[]) => [{ sheet: "Slots", row: 1, column, values }];
  const before = await problemOf(host.apply({ guards: guard(0, "A1", "A3"), steps: plain }));
  const after = await problemOf(host.apply({ guards: guard(3, ""), steps: plain }));
  expect(before).toMatchObject({ code: "workbook-changed", cell: { sheet: "Slots", row: 2, column: 0 } });
  expect(after.message).toContain("Slots!D2");
  expect(values((await host.read()).sheets[0])).toEqual(SLOTS);
  await host.apply({ guards: guard(0, "A1", "A2", "A3"), steps: plain });
  expect(values((await host.read()).sheets[0])[0]).toHaveLength(5);
});

describe("removing a column", () => {
  test.each([
    ["a plain range", slotBook({}, { analyst: true }), plain],
    ["a table", slotBook({ table: TABLE }), inTable],
    ["a filter range", slotBook({ autoFilter: "A1:C4", hiddenRows: [3] }), plain],
    ["rows that were not stored", slotBook({ rows: [SLOTS[0], [], SLOTS[2]] }), plain],
    ["formatted cells", slotBook({ rows: beside([], [{ value: null, format: "0.00" }, null, "note"]) }), plain],
    ["cells further right", slotBook({ rows: beside([], [null, null, "note"]) }), plain],
    ["one run of column settings", withColumns('<col min="1" max="16384" width="11.5" style="0"/>'), plain],
    [
      "a run that starts at ours",
      withColumns('<col min="3" max="3" width="20" customWidth="1"/><col min="4" max="99" width="11.5"/>'),
      plain,
    ],
  ])("gives back %s byte for byte", async (_, bytes, columns) => {
    const written = await applied(bytes, columns);
    expect(await schemaErrors(written)).toEqual([]);
    // Styles are only ever added, so the one for the shade stays, unused.
    expect(changedParts(bytes, await applied(written, removalOf(...columns)))).toEqual(["xl/styles.xml"]);
  });

  test("keeps the table sound when the user has added a column after ours", async () => {
    const rows = beside(["Category", "Reversion year", "Mine"], ["Common", 1, "kept"]);
    const saved = await applied(slotBook({ rows, table: { ...TABLE, ref: "A1:F4" } }), removalOf(...inTable));
    expect(await firstSheetValues(saved)).toEqual(beside(["Column2", "Column1", "Mine"], [null, null, "kept"]));
    expect(await schemaErrors(saved)).toEqual([]);
  });

  test("ends a filter and a sort on it, and shows the rows that they hid", async () => {
    const table = slotBook({ rows: beside(["Category"]), table: { ...TABLE, ref: "A1:D4" }, hiddenRows: [3] });
    const criteria =
      '<autoFilter ref="A1:D4"><filterColumn colId="3"><filters><filter val="Common"/></filters></filterColumn></autoFilter>' +
      '<sortState ref="A2:D4"><sortCondition ref="D2:D4"/></sortState>';
    const saved = await applied(patch(table, TABLE_PART, /<autoFilter.*?>/, criteria), removalOf(inTable[0]));
    expect(parts(saved)[TABLE_PART]).toContain('<autoFilter ref="A1:C4"/><tableColumns count="3">');
    expect((await read(saved)).sheets[0].hasHiddenRows).toBe(false);
  });

  test("breaks the formulas that name it, as renaming it mends them", async () => {
    const formula = "=COUNTA(Holdings[Category],Holdings[[#This Row],[Category]],Holdings[Time],Other[Category])";
    const sheets = [{ name: "Mine", rows: [[{ value: 1, formula }]] }];
    const written = await applied(slotBook({ table: TABLE }, { sheets }), [inTable[0]]);
    const formulaAfter = async (step) => (await read(await applied(written, [step]))).sheets[1].rows[0][0]?.formula;
    expect(await formulaAfter(removalOf(inTable[0])[0])).toBe("=COUNTA(#REF!,#REF!,Holdings[Time],Other[Category])");
    expect(await formulaAfter({ ...inTable[0], header: "No #" })).toBe(formula.replace(/Category(?=\]\]?,)/g, "No '#"));
  });

  test("leaves the sheet's extent around a formatted cell that remains", async () => {
    const bytes = slotBook({ rows: beside([], [{ value: null, format: "0.00" }]) });
    expect(parts(await applied(bytes, [...plain, ...removalOf(...plain)]))[SHEET]).toContain(
      '<dimension ref="A1:D4"/>',
    );
  });

  test("moves no cell that takes its place from the one before", async () => {
    const bytes = withRows('<row><c r="D1"><v>1</v></c></row><row><c r="D2"><v>2</v></c><c><v>3</v></c></row>');
    expect(await firstSheetValues(await applied(bytes, removalOf(category())))).toEqual([
      [],
      [null, null, null, null, 3],
    ]);
  });
});

test("in any sparse sheet, writing and removing touch no other cell", async () => {
  const cell = fc.constantFrom<TestCell>(null, null, "text", 7, { value: null, format: "0.00" });
  const value = fc.constantFrom<string | number | null>("", null, "x", 0);
  const sheet = fc.array(fc.array(cell, { maxLength: 6 }), { maxLength: 8 });
  const property = fc.asyncProperty(
    sheet,
    fc.nat(6),
    fc.nat(3),
    fc.array(value),
    async (cells, column, headerRow, planned) => {
      const bytes = slotBook({ rows: cells.map((row) => row.toSpliced(column, 0, null)) });
      const step = category({ column, headerRow, values: planned });
      const written = await applied(bytes, [step]);
      const { rows } = (await read(written)).sheets[0];
      expect(planned.map((_, at) => rows[headerRow + 1 + at]?.[column]?.value ?? "")).toEqual(
        planned.map((each) => each ?? ""),
      );
      const stored = (file: Uint8Array) => parts(file)[SHEET].match(/<c .*?(?:\/>|<\/c>)/g);
      expect(stored(await applied(written, removalOf(step)))).toEqual(stored(bytes));
    },
  );
  await fc.assert(property, { seed: 6, numRuns: randomCases(80) });
});

test("the table check of the tests finds a header that does not match", async () => {
  const bytes = patch(slotBook({ table: TABLE }), TABLE_PART, 'name="Time"', 'name="Hour"');
  expect(await schemaErrors(bytes)).toEqual([`${TABLE_PART}: the header C1 is Time, not Hour`]);
});
