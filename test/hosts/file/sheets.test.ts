import fc from "fast-check";
import { FileHost } from "../../../src/hosts/file/file-host";
import type { Step } from "../../../src/spreadsheet/plan";
import { STYLES, type StyleName } from "../../../src/spreadsheet/styles";
import { openHost } from "../../../src/use-cases/open-file";
import {
  applied,
  category,
  problemOf,
  quota,
  read,
  removalOf,
  SHEET,
  slotBook,
  SLOTS,
  TABLE,
  values,
  WORKBOOK,
} from "../../support/file-host";
import { resave, testWithLibreOffice } from "../../support/libreoffice";
import { schemaErrors } from "../../support/validate";
import { changedParts, parts, patch } from "../../support/xlsx";

const OURS = "xl/worksheets/sheet2.xml";
const deleteQuota: Step = { kind: "deleteSheet", name: "QUOTA", marker: "Our_Quota" };
const charts = (bytes: Uint8Array) => Object.keys(parts(bytes)).filter((path) => /charts\/chart\d+\.xml$/.test(path));

describe("writing a sheet", () => {
  test("gives its cells, view, print setup, validation, chart and marker", async () => {
    const saved = await applied(slotBook(), [quota()]);
    const { sheets, names } = await read(saved);
    const files = parts(saved);
    expect(await schemaErrors(saved)).toEqual([]);
    expect(sheets[1].rows[2]).toEqual([{ value: "0600" }, { value: 2, format: "+0;-0;0" }, { value: 3 }]);
    expect(sheets[1].rows[4][1]).toEqual({ value: 6, format: "0.00", formula: "=SUM(B3:B4)" });
    expect(names).toMatchObject([{ name: "Our_Quota", cell: { sheet: "QUOTA", row: 0, column: 0 } }]);
    expect(files[OURS]).toMatch(/fitToPage="1".*showGridLines="0".*ySplit="2" topLeftCell="A3".*width="12\./);
    expect(files[OURS]).toMatch(/sqref="C3:C4"><formula1>C3&lt;9<.*fitToHeight="0" orientation="landscape".*&amp;A/);
    expect(files[WORKBOOK]).toContain(`"_xlnm.Print_Titles" localSheetId="1">'QUOTA'!$2:$2<`);
    expect(files["xl/charts/chart1.xml"]).toMatch(/"stacked".*'QUOTA'!\$B\$3:\$B\$4<.*?<c:v>2<.*?<c:v>4<.*<c:legend>/s);
  });

  test("gives text the text format, and an empty cell the format of its style", async () => {
    const files = parts(await applied(slotBook(), [quota()]));
    const formats = [...files["xl/styles.xml"].split("<cellXfs")[1].matchAll(/<xf numFmtId="(\d+)"/g)];
    const formatOf = (cell: string) => formats[Number(new RegExp(`r="${cell}" s="(\\d+)"`).exec(files[OURS])![1])][1];
    expect([formatOf("A3"), formatOf("C4")]).toEqual(["49", "0"]);
  });

  test("in a blank workbook, with every style and kind of result, is sound", async () => {
    const host = FileHost.blank();
    await expect(host.save()).rejects.toThrow("before it has a sheet");
    const styled = (Object.keys(STYLES) as StyleName[]).map((style) => [
      { value: " a\n", style },
      { value: 1, style },
    ]);
    const results = [" a ", "", true, "#N/A"].map((value) => ({ value, formula: "=A1" }));
    await host.apply({
      steps: [quota({ name: "State", marker: undefined, hidden: true, rows: [results, ...styled] }), quota()],
    });
    const saved = await host.save();
    const { sheets } = await read(saved);
    expect(await schemaErrors(saved)).toEqual([]);
    expect(sheets.map(({ hidden }) => hidden)).toEqual([true, false]);
    expect(sheets[0].rows[0]).toEqual(results);
    expect(parts(saved)[WORKBOOK]).toContain('activeTab="1"');
  });

  test("makes rows tall enough for large and wrapped text", async () => {
    const wrapped = ["fits in 10", "two short lines", "x".repeat(21), "a\n\nb\nc"].map((value) => [
      { value, style: "wrapped" as const },
    ]);
    const saved = await applied(slotBook(), [quota({ rows: [[{ value: "Title", style: "title" }], ...wrapped] })]);
    const heights = [...parts(saved)[OURS].matchAll(/<row r="\d"(?: ht="(\d+)")?>/g)].map(([, height]) => height);
    expect(heights).toEqual(["21", undefined, "30", "45", "60"]);
  });

  test("keeps any text exactly", async () => {
    const awkward = fc.constantFrom(
      "_x0041_",
      "_x005F_",
      "_x0041",
      "_",
      "\r",
      "\n",
      " ",
      "\0",
      "\ud800",
      "\uffff",
      "]]>",
      "&",
      "=",
    );
    const text = fc.string({ unit: fc.oneof(awkward, fc.string({ unit: "binary", maxLength: 1 })) }).filter(Boolean);
    const texts = ["=1+1", "@x", "0012", "9E1", "<b>", ...fc.sample(text, { seed: 5, numRuns: 500 })];
    const saved = await applied(slotBook(), [quota({ rows: texts.map((value) => [{ value }]) })]);
    expect(values((await read(saved)).sheets[1]).flat()).toEqual(texts);
    expect(await schemaErrors(saved)).toEqual([]);
  });

  test("leaves the analyst's parts byte for byte, macros included", async () => {
    const bytes = slotBook({ table: TABLE }, { analyst: true, macros: true });
    const saved = await applied(bytes, [quota()]);
    expect((await openHost(saved, "misnamed.csv")).extension).toBe("xlsm");
    expect(changedParts(bytes, saved).filter((path) => path in parts(bytes))).toEqual([
      "[Content_Types].xml",
      "xl/_rels/workbook.xml.rels",
      "xl/styles.xml",
      WORKBOOK,
    ]);
  });

  test("shows it with no other sheet selected", async () => {
    const files = parts(await applied(slotBook(), { steps: [quota()], show: "quota" }));
    expect(files[WORKBOOK]).toContain('activeTab="1"');
    expect([SHEET, OURS].map((path) => files[path].includes('tabSelected="1"'))).toEqual([false, true]);
  });

  test("asks for a calculation on opening only if the user has formulas", async () => {
    const withFormula = slotBook({ rows: [[{ value: 1, formula: "=QUOTA!B3" }]] });
    expect(parts(await applied(withFormula, [quota()]))[WORKBOOK]).toContain('fullCalcOnLoad="1"');
    expect(parts(await applied(slotBook(), [quota()]))[WORKBOOK]).not.toContain("fullCalcOnLoad");
  });
});

describe("rewriting a sheet", () => {
  test("with the same plan gives the same bytes", async () => {
    const plan = { steps: [category({ table: "Holdings" }), quota()], show: "QUOTA" };
    const once = await applied(slotBook({ table: TABLE }, { analyst: true }), plan);
    const twice = await applied(once, plan);
    expect(changedParts(once, twice)).toEqual([]);
    expect(twice).toEqual(once);
  });

  test("clears the old cells, chart, print titles and validation", async () => {
    const plain = quota({ rows: [[{ value: "new" }]], charts: undefined, headerRow: undefined, validation: undefined });
    const saved = await applied(slotBook(), [quota(), plain]);
    expect(values((await read(saved)).sheets[1])).toEqual([["new"]]);
    expect(JSON.stringify(parts(saved))).not.toMatch(/chart|drawing|Print_Titles|dataValidation|frozen/);
    expect(await schemaErrors(saved)).toEqual([]);
  });

  test("keeps the user's chart, comment and conditional format on it, and no stale calculation chain", async () => {
    const bytes = slotBook(
      { name: "QUOTA", rows: [[{ value: 2, formula: "=1+1" }]], merges: ["A2:B2"] },
      { analyst: true },
    );
    const saved = await applied(await applied(bytes, [quota()]), [quota()]);
    expect(await schemaErrors(saved)).toEqual([]);
    expect(charts(saved)).toHaveLength(2);
    expect(parts(saved)["xl/drawings/drawing1.xml"].match(/(?<=name=")[^"]+/g)).toEqual([
      "Analyst's chart",
      "Slot Allocator chart",
    ]);
    expect(parts(saved)[SHEET]).toMatch(/<conditionalFormatting.*<legacyDrawing/s);
    expect(changedParts(bytes, saved).join()).not.toMatch(/chart1|comments|vml/);
    expect(JSON.stringify(parts(saved))).not.toMatch(/calcChain|mergeCell/);
  });

  test("keeps a table of the user's only while its headers stay", async () => {
    const rows = SLOTS.map((row) => row.map((value) => ({ value })));
    const bytes = slotBook({ name: "QUOTA", table: TABLE });
    expect(await schemaErrors(await applied(bytes, [quota({ rows })]))).toEqual([]);
    expect((await problemOf(applied(bytes, [quota()]))).message).toContain("The table Holdings at A1:C4 on QUOTA");
  });
});

describe("deleting a sheet", () => {
  test("gives back the workbook, but for unused styles", async () => {
    const bytes = slotBook({ table: TABLE }, { analyst: true, macros: true, names: { Cap: "Slots!$C$2" } });
    const column = category({ table: "Holdings" });
    const written = await applied(bytes, { steps: [column, quota()], show: "QUOTA" });
    const restored = await applied(written, [...removalOf(column), deleteQuota, deleteQuota]);
    expect(changedParts(bytes, restored)).toEqual(["xl/styles.xml"]);
  });

  test("renumbers the names and the active tab of later sheets", async () => {
    const plan = { steps: [quota(), quota({ name: "Later", marker: "Our_Later" })], show: "Later" };
    const saved = await applied(await applied(slotBook(), plan), [
      deleteQuota,
      { kind: "deleteName", name: "our_later" },
    ]);
    expect(parts(saved)[WORKBOOK]).toMatch(
      /activeTab="1".*<definedNames><definedName [^>]*localSheetId="1">'Later'!\$2:\$2<\/definedName><\/definedNames>/,
    );
    expect(await schemaErrors(saved)).toEqual([]);
  });

  test("turns references to it into #REF!, as Excel does", async () => {
    const formula = `=QUOTA!B3+SUM('quota'!$A:$B)+MyQUOTA!A1+[1]QUOTA!A1+'Old QUOTA'!A1&"QUOTA!A1"`;
    const sheets = [{ name: "QUOTA", rows: [[{ value: 2, formula: "=1+1" }]] }];
    const bytes = slotBook({ rows: [[{ value: 1, formula }]] }, { sheets, names: { Theirs: "QUOTA!$A$1" } });
    const saved = await applied(bytes, [deleteQuota]);
    const workbook = await read(saved);
    expect(workbook.sheets[0].rows[0][0]?.formula).toBe(
      `=#REF!+SUM(#REF!)+MyQUOTA!A1+[1]QUOTA!A1+'Old QUOTA'!A1&"QUOTA!A1"`,
    );
    expect(workbook.names).toEqual([{ name: "Theirs", formula: "=#REF!" }]);
    expect(await schemaErrors(saved)).toEqual([]);
  });
});

test("the seal is written last, in the cell's own style", async () => {
  const seal = { kind: "writeCell", sheet: "QUOTA", row: 3, column: 2, value: "0012" } as const;
  const [sealed, unsealed] = await Promise.all(
    [seal, undefined].map((seal) => applied(slotBook(), { steps: [quota()], seal })),
  );
  const cell = /<c r="C4" s="\d+"/;
  expect((await read(sealed)).sheets[1].rows[3][2]).toEqual({ value: "0012" });
  expect(parts(sealed)[OURS]).toContain(cell.exec(parts(unsealed)[OURS])![0]);
});

test.each<[string, Uint8Array, Step]>([
  ["structure-protected", slotBook({}, { structureProtected: true }), quota()],
  [
    "structure-protected",
    slotBook({}, { structureProtected: true, sheets: [{ name: "QUOTA", rows: [] }] }),
    deleteQuota,
  ],
  ["sheet-protected", slotBook({}, { sheets: [{ name: "QUOTA", rows: [], protected: true }] }), quota()],
  ["sheet-name", slotBook(), quota({ name: "a/b" })],
  ["no-visible-sheet", slotBook(), quota({ name: "Slots", hidden: true })],
])("a plan that ends in %s changes nothing", async (code, bytes, step) => {
  const host = await openHost(bytes, "");
  expect(await problemOf(host.apply({ steps: [category(), step] }))).toMatchObject({ code });
  expect(changedParts(bytes, await host.save())).toEqual([]);
});

testWithLibreOffice("LibreOffice calculates what we write, and its copy can be rewritten and cleaned", async () => {
  const column = category({ table: "Holdings" });
  const theirs = { name: "Mine", rows: [[{ value: 0, formula: "=QUOTA!B5*10" }]] };
  const written = await applied(slotBook({ table: TABLE }, { sheets: [theirs] }), [column, quota()]);
  const copy = await resave(patch(written, "xl/worksheets/sheet3.xml", "<v>6</v>", "<v>-1</v>"));
  const { sheets } = await read(copy);
  expect(values(sheets[0])).toEqual(values((await read(written)).sheets[0]));
  expect([values(sheets[1]), values(sheets[2])[4]]).toEqual([[[60]], [null, 6]]);

  const again = await applied(copy, [column, quota()]);
  const known = await schemaErrors(copy);
  expect(charts(again)).toHaveLength(1);
  expect((await schemaErrors(again)).filter((error) => !known.includes(error))).toEqual([]);
  expect((await read(await applied(again, [...removalOf(column), deleteQuota]))).sheets.map(values)).toEqual([
    SLOTS,
    // The user's formula pointed at the sheet that is gone, so its saved result goes too.
    [[""]],
  ]);
});
