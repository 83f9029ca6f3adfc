import { openHost } from "../../../src/use-cases/open-file";
import {
  applied,
  category,
  firstSheetValues,
  quota,
  read,
  SHEET,
  slotBook,
  SLOTS,
  TABLE,
  values,
  withRows,
  WORKBOOK,
} from "../../support/file-host";
import { testAtFullSize } from "../../support/quick";
import { schemaErrors } from "../../support/validate";
import { pack, parts, patch } from "../../support/xlsx";

const firstRow = async (bytes: Uint8Array) => (await read(bytes)).sheets[0].rows[0];

test("cells come with their types, formats and formulas", async () => {
  const row = [
    " 0012 ",
    { value: 730, format: "0000" },
    { value: 0.3125, format: "h:mm" },
    false,
    "#N/A",
    { value: null, format: "0.00" },
    { value: "", formula: '=_xlfn.IFS(A1<>"","")' },
    { value: null, formula: "=1+1" },
  ];
  expect(await firstRow(slotBook({ rows: [row] }))).toEqual([
    { value: " 0012 " },
    { value: 730, format: "0000" },
    { value: 0.3125, format: "h:mm" },
    { value: false },
    { value: "#N/A" },
    undefined,
    { value: "", formula: '=IFS(A1<>"","")' },
    { value: "", formula: "=1+1", uncalculated: true },
  ]);
});

test.each([
  [41530.75, false, "2013-09-13"],
  [41529.9999999999, false, "2013-09-13"],
  [40068, true, "2013-09-13"],
  [59, false, "1900-02-28"],
  [61, false, "1900-03-01"],
  [0.5, false, undefined],
  [1e9, false, undefined],
])("the date %d (1904: %s) is labelled %s", async (value, date1904, text) => {
  const bytes = slotBook({ rows: [[{ value, format: "m/d/yyyy" }]] }, { date1904 });
  expect(await firstRow(bytes)).toEqual([{ value, format: "m/d/yyyy", text }]);
});

test("ISO dates become serial numbers", async () => {
  const cells = ["2013-09-13T18:00:00Z", "07:30:00"].map((iso) => `<c t="d"><v>${iso}</v></c>`);
  expect(await firstRow(withRows(`<row>${cells.join("")}</row>`))).toEqual([
    { value: 41530.75, format: "yyyy-mm-dd h:mm:ss", text: "2013-09-13" },
    { value: 0.3125, format: "h:mm:ss" },
  ]);
});

test("rich strings are joined, without their phonetic runs and with their escapes undone", async () => {
  const rich = '<r><t>A_x000D_</t></r> <r><rPr><b/></rPr><t>_x005F_x0041_</t></r><rPh sb="0" eb="1"><t>no</t></rPh>';
  const shared = patch(slotBook(), "xl/sharedStrings.xml", /<si>.*?<\/si>/, `<si>${rich}</si>`);
  const bytes = withRows(`<row><c t="s"><v>0</v></c><c t="inlineStr">\n<is>${rich}</is></c></row>`, shared);
  expect(await firstSheetValues(bytes)).toEqual([["A\r_x0041_", "A\r_x0041_"]]);
});

test("rows and cells with no stated place follow the one before", async () => {
  const bytes = withRows('<row r="2"><c/><c><v>1</v></c></row><row><c r="C3"><v>2</v></c><c><v>3</v></c></row>');
  expect(await firstSheetValues(bytes)).toEqual([[], [null, 1], [null, null, 2, 3]]);
});

test("each cell of a shared formula has it, and an empty result counts as none", async () => {
  const master = '<c><f t="shared" ref="A1:B1" si="0">A2*2</f><v>4</v></c>';
  expect(await firstRow(withRows(`<row>${master}<c><f t="shared" si="0"/><v></v></c></row>`))).toEqual([
    { value: 4, formula: "=A2*2" },
    { value: "", formula: "=A2*2", uncalculated: true },
  ]);
});

test("tables, hiding, protection and the workbook's own names are reported", async () => {
  const bytes = slotBook(
    { origin: "C4", table: { name: "Holdings", ref: "C4:E7", totals: true }, hiddenRows: [5] },
    {
      sheets: [{ name: "Bob's", rows: [[1], []], hidden: true, protected: true, hiddenRows: [2], autoFilter: "A1:A2" }],
      names: { Cap: "'Bob''s'!$B$2:$C$3", Lost: "#REF!$A$1" },
      structureProtected: true,
    },
  );
  const workbook = await read(bytes);
  const table = { name: "Holdings", area: { top: 3, left: 2, bottom: 6, right: 4 }, hasHeader: true, hasTotals: true };
  expect(workbook).toMatchObject({
    sheets: [
      { name: "Slots", hidden: false, protected: false, hasHiddenRows: true, tables: [table] },
      { name: "Bob's", hidden: true, protected: true, hasHiddenRows: false, tables: [] },
    ],
    structureProtected: true,
  });
  expect(workbook.names).toEqual([
    {
      name: "Cap",
      formula: "='Bob''s'!$B$2:$C$3",
      sheet: "Bob's",
      area: { top: 1, left: 1, bottom: 2, right: 2 },
      cell: { sheet: "Bob's", row: 1, column: 1 },
    },
    { name: "Lost", formula: "=#REF!$A$1" },
  ]);
});

test("a chart sheet is listed with no cells", async () => {
  const two = slotBook({}, { sheets: [{ name: "Chart", rows: [[1]] }] });
  const bytes = patch(two, "xl/_rels/workbook.xml.rels", /worksheet(?=" Target="worksheets\/sheet2)/, "chartsheet");
  expect((await read(bytes)).sheets[1]).toMatchObject({ name: "Chart", rows: [] });
});

describe("other programs' ways of writing a file", () => {
  const each = (change: (xml: string, path: string) => string | Uint8Array) =>
    pack(
      Object.fromEntries(
        Object.entries(parts(slotBook({ table: TABLE }))).map(([path, xml]) => [path, change(xml, path)]),
      ),
    );
  const prefixed = (xml: string) =>
    xml.includes("2006/main") ? xml.replace(/<(\/?)(?=\w)/g, "<$1x:").replace("xmlns=", "xmlns:x=") : xml;

  test.each([
    ["prefixed elements", each(prefixed)],
    ["another prefix for links", each((xml) => xml.replaceAll("xmlns:r=", "xmlns:q=").replaceAll("r:id", "q:id"))],
    [
      "absolute links",
      each((xml, path) => (path.startsWith("xl/") ? xml.replace(/Target="(\.\.\/)?/g, 'Target="/xl/') : xml)),
    ],
    [
      "indents, comments and a byte order mark",
      each((xml) => `\uFEFF${xml.replace(/<(row|c|sheet) /g, "\n <!-- <$1> --><$1 ")}`),
    ],
    [
      "no styles",
      patch(
        each((xml) => xml),
        "xl/_rels/workbook.xml.rels",
        /<Relationship [^>]*styles"[^>]*>/,
        "",
      ),
    ],
  ])("%s are read and written", async (_, bytes) => {
    expect(await firstSheetValues(bytes)).toEqual(SLOTS);
    const saved = await applied(bytes, { steps: [category({ table: "Holdings" }), quota()], show: "QUOTA" });
    expect(await schemaErrors(saved)).toEqual([]);
    expect((await firstSheetValues(saved))[2]).toEqual(["A2", "9E", 730, "Limited"]);
  });

  test("UTF-16 parts are read, and written as UTF-8", async () => {
    const bytes = each((xml) => Buffer.from(`\uFEFF${xml.replace("UTF-8", "UTF-16")}`, "utf16le"));
    const saved = await applied(bytes, [category({ table: "Holdings" })]);
    expect(parts(saved)[SHEET]).toContain('encoding="UTF-8"');
    expect((await firstSheetValues(saved))[2]).toEqual(["A2", "9E", 730, "Limited"]);
  });

  test("a template is saved as a workbook", async () => {
    const template = patch(slotBook(), "[Content_Types].xml", "sheet.main", "template.main");
    expect(parts(await applied(template, []))["[Content_Types].xml"]).toContain(
      `"/${WORKBOOK}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"`,
    );
  });
});

testAtFullSize("a sheet formatted down to the last row holds only its cells in use", async () => {
  const formatted = Array.from({ length: 1_048_572 }, (_, at) => `<row r="${at + 5}"><c r="C${at + 5}" s="0"/></row>`);
  const host = await openHost(patch(slotBook(), SHEET, "</sheetData>", `${formatted.join("")}</sheetData>`), "");
  expect(values((await host.read()).sheets[0])).toEqual(SLOTS);
});

test("a sheet that no plan touched is not read again", async () => {
  const host = await openHost(slotBook(), "");
  const [before] = (await host.read()).sheets;
  await host.apply({ steps: [quota()] });
  const [after, added] = (await host.read()).sheets;
  expect(after.rows).toBe(before.rows);
  expect(added.name).toBe("QUOTA");
});
