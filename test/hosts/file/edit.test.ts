import { readFileSync } from "node:fs";
import fc from "fast-check";
import { DeletedRows } from "../../../src/hosts/file/edit/deleted-rows";
import { editFile, storeResults } from "../../../src/hosts/file/edit/edit";
import { copied } from "../../../src/spreadsheet/formulas";
import { shownText, typedText } from "../../../src/taskpane/browser/cell-text";
import { openHost } from "../../../src/use-cases/open-file";
import { dataFile } from "../../support/cli";
import {
  applied,
  problemOf,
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
import { resave, testWithLibreOffice } from "../../support/libreoffice";
import { randomCases } from "../../support/quick";
import { schemaErrors } from "../../support/validate";
import { changedParts, parts, patch, position } from "../../support/xlsx";
import { summaryBook, withPivotOrSlicer } from "./pivot-book";

async function edited(bytes: Uint8Array, ...edits) {
  const host = await openHost(bytes, "book.xlsx");
  for (const edit of edits) await editFile(host, edit);
  return host.save();
}
const type = (address: string, text: string) => ({ kind: "type", sheet: "Slots", ...position(address), text }) as const;
/** Rows go by their numbers on screen. */
const deleting = (...numbers: number[]) =>
  ({ kind: "deleteRows", sheet: "Slots", rows: numbers.map((it) => it - 1) }) as const;
const afterCells = (markup: string, bytes = slotBook()) => patch(bytes, SHEET, "</sheetData>", `</sheetData>${markup}`);

describe("typing", () => {
  test.each([
    [undefined, "12", { value: 12 }],
    [undefined, "-0.5", { value: -0.5 }],
    ...["0730", "9E1", "1-2", "7:30", "TRUE", "12%", "1234567890123456"].map((text) => [
      undefined,
      text,
      { value: text },
    ]),
    [undefined, "'=A1", { value: "=A1" }],
    ["@", "12", { value: "12" }],
    ["0000", "0730", { value: 730, format: "0000" }],
    ["h:mm", "7:30", { value: 0.3125, format: "h:mm" }],
    ["h:mm", "730", { value: 730 }],
    ["h:mm", "25:61", { value: "25:61" }],
    ["m/d/yyyy", "2008-04-17", { value: 39_555, format: "m/d/yyyy", text: "2008-04-17" }],
    ["0.0%", "12.5", { value: 0.125, format: "0.0%" }],
    ["0.0%", ".5 %", { value: 0.005, format: "0.0%" }],
    ['0.0"%"', "15", { value: 15, format: '0.0"%"' }],
    ["m/d/yyyy", "2011-02-30", { value: "2011-02-30" }],
    ["0.0%", "7%", { value: 0.07, format: "0.0%" }],
  ])("under the format %s, %s is %j, and editing starts from the same", async (format, text, expected) => {
    const host = await openHost(slotBook({ rows: [[{ value: 1, format }]] }), "");
    const cell = async () => (await host.read()).sheets[0].rows[0][0];
    await editFile(host, type("A1", text as string));
    expect(await cell()).toEqual(expected);
    await editFile(host, type("A1", typedText(await cell())));
    expect(await cell()).toEqual(expected);
  });

  test("changes only the sheet, and Undo gives back the same bytes", async () => {
    const host = await openHost(slotBook({}, { analyst: true }), "");
    const before = await host.save();
    const undo = await editFile(host, type("B3", "UA"));
    await editFile(host, type("E9", "new"));
    await editFile(host, type("A4", ""));
    const after = await host.save();
    expect(
      values((await read(after)).sheets[0])
        .flat()
        .filter(Boolean),
    ).toEqual([
      ...SLOTS.flat()
        .map((it) => (it === "9E" ? "UA" : it))
        .filter((it) => it !== "A3"),
      "new",
    ]);
    expect(changedParts(before, after)).toEqual([SHEET]);
    undo();
    expect(await host.save()).toEqual(before);
  });

  test("in a table's header renames the column, in formulas too", async () => {
    const book = slotBook({ table: TABLE }, { names: { Who: "Holdings[Carrier]" } });
    const bytes = await edited(book, type("B1", "2008"));
    expect([(await read(bytes)).names[0].formula, await schemaErrors(bytes)]).toEqual(["=Holdings[2008]", []]);
  });

  test("over the first cell of a filled formula leaves the others their own", async () => {
    const rows =
      '<row><c><f t="shared" si="0" ref="A1:A2">B1+$B$1</f><v>0</v></c></row><row><c><f t="shared" si="0"/><v>7</v></c></row>';
    const bytes = await edited(withRows(rows), type("A1", "5"));
    expect((await read(bytes)).sheets[0].rows).toEqual([[{ value: 5 }], [{ value: 7, formula: "=B2+$B$1" }]]);
    expect(parts(bytes)[WORKBOOK]).toContain('fullCalcOnLoad="1"');
  });
});

test.each([
  [slotBook(), type("A2", "=1+1"), /Slots!A2 cannot take a formula/],
  [slotBook({ table: TABLE }), type("B1", " "), /cannot be empty/],
  [slotBook({ table: TABLE }), type("B1", "x".repeat(256)), /Slots!B1 .*255 characters/],
  [slotBook({ table: TABLE }), type("B1", "time"), /has a column named time already/],
  [afterCells('<mergeCells><mergeCell ref="A2:B2"/></mergeCells>'), type("B2", "x"), /Edit A2/],
  [afterCells('<sheetProtection sheet="1"/>'), type("B2", "x"), /is protected/],
  [afterCells('<sheetProtection sheet="1"/>'), deleting(2), /is protected/],
  [slotBook({ table: TABLE }), deleting(1), /header of the table Holdings/],
  [slotBook({ table: TABLE }), deleting(2, 3, 4), /all of the table Holdings/],
  [slotBook({}, { analyst: true }), deleting(2), /a note or a comment/],
  [withRows('<row><c><f t="array" ref="A1:A3">B1:B3</f><v>0</v></c></row>'), deleting(2), /array formula/],
  [
    withPivotOrSlicer(summaryBook(), { pivotSource: 'name="Holdings"' }),
    { ...deleting(4), sheet: "Summary" },
    /PivotTable/,
  ],
])("an edit that would break the file is refused: %#", async (bytes, edit, message) => {
  expect((await problemOf(edited(bytes, edit))).message).toMatch(message);
});

describe("deleting rows", () => {
  test.each([
    ["A2+A3+$A$4+A6", "A2+#REF!+$A$3+A4"],
    ["SUM(A1:B9,A3:A4,A3:C3,A5:A6)", "SUM(A1:B7,A3:A3,#REF!,A4:A4)"],
    ["SUM(4:6,A:A,A2:A1048576)", "SUM(3:4,A:A,A2:A1048576)"],
    ["'My slots'!A4&Other!A4&'my slots'!A3", "'My slots'!A3&Other!A4&'my slots'!#REF!"],
    [
      'LOG10(A4)&"A4"&Tab_4[A4]&Tab_4[[#All],[A4]]&Cap_A4&1E4',
      'LOG10(A3)&"A4"&Tab_4[A4]&Tab_4[[#All],[A4]]&Cap_A4&1E4',
    ],
    ["'[1]My slots'!A4+[1]Other!A4+Jan:Dec!A4", "'[1]My slots'!A4+[1]Other!A4+Jan:Dec!A4"],
    ["#REF!A3+#REF!$A$4:$B$6+'My slots'!#REF!", "#REF!A3+#REF!$A$4:$B$6+'My slots'!#REF!"],
    ["SUM(A4:INDEX(A:A,9),a6)", "SUM(A3:INDEX(A:A,9),a4)"],
  ])("3 and 5 turns %s into %s", (before, after) => {
    expect(new DeletedRows("My slots", [4, 2]).formula(before, "My slots")).toBe(after);
  });

  test("a copied formula moves all but its fixed parts", () => {
    expect(copied("Z1+$A2+B$3+Other!C:C+SUM(2:$4)", [0, 0], [2, 1])).toBe("AA3+$A4+C$3+Other!D:D+SUM(4:$4)");
  });

  test("leaves the other rows in order, in any sparse sheet", async () => {
    const sheet = fc.array(fc.option(fc.integer({ min: 1, max: 99 })), { minLength: 1, maxLength: 12 });
    const property = fc.asyncProperty(sheet, fc.uniqueArray(fc.nat(13)), async (column, rows) => {
      const host = await openHost(slotBook({ rows: column.map((value) => [null, value]) }), "");
      await editFile(host, { kind: "deleteRows", sheet: "Slots", rows });
      const left = column.filter((_, row) => !rows.includes(row));
      const [{ rows: cells }] = (await host.read()).sheets;
      expect([left.map((_, row) => cells[row]?.[1].value ?? null), cells.length <= left.length]).toEqual([left, true]);
    });
    await fc.assert(property, { seed: 5, numRuns: randomCases(30) });
  });

  /** A note, a chart, a table, a name, rules, merges, a filled formula and a formula on another sheet, all below row 1. */
  function analystBook() {
    const rows = [["Title"], ...SLOTS, ["A4", "UA", 900]];
    const other = {
      name: "Sums",
      rows: [
        [
          { value: 3130, formula: "=SUM(Slots!C3:C6)" },
          { value: 900, formula: "=Slots!C6+A3" },
        ],
      ],
    };
    const book = slotBook(
      { rows, table: { ...TABLE, ref: "A2:C6" } },
      { analyst: true, sheets: [other], names: { Last: "Slots!$C$6" } },
    );
    const filled = (row: number) =>
      `<c r="E${row}"><f t="shared" si="0"${row === 3 ? ' ref="E3:E6">C3-$C$6</f' : "/"}><v>0</v></c>`;
    let bytes = [3, 4, 5, 6].reduce(
      (it, row) => patch(it, SHEET, new RegExp(`(?<=<row r="${row}"(?:(?!</row>).)*)</row>`), `${filled(row)}</row>`),
      book,
    );
    bytes = patch(
      bytes,
      SHEET,
      "<conditionalFormatting ",
      '<mergeCells count="2"><mergeCell ref="G3:G4"/><mergeCell ref="G6:H6"/></mergeCells><conditionalFormatting ',
    );
    const rule =
      '<dataValidations count="1"><dataValidation type="custom" sqref="C3:C6"><formula1>C3&lt;=$C$6</formula1></dataValidation></dataValidations>';
    return patch(bytes, SHEET, "<drawing ", `${rule}<drawing `);
  }

  test("mends all that refers to them, and leaves a sound file", async () => {
    const bytes = await edited(analystBook(), deleting(1, 3));
    const { sheets, names } = await read(bytes);
    expect(values(sheets[0]).map((row) => row[0])).toEqual(["Slot ID", "A2", "A3", "A4"]);
    expect(sheets[0].rows.map((row) => row[4]?.formula)).toEqual([undefined, "=C2-$C$4", "=C3-$C$4", "=C4-$C$4"]);
    expect(sheets[1].rows[0].map((cell) => cell.formula)).toEqual(["=SUM(Slots!C2:C4)", "=Slots!C4+A3"]);
    expect([names[0].formula, sheets[0].tables[0].area]).toEqual([
      "=Slots!$C$4",
      { top: 0, left: 0, bottom: 3, right: 2 },
    ]);
    const files = parts(bytes);
    expect(files[SHEET]).toMatch(
      /<mergeCells count="1"><mergeCell ref="G4:H4"\/><\/mergeCells><conditionalFormatting sqref="B1:B48"/,
    );
    expect(files[SHEET]).toContain('sqref="C2:C4"><formula1>C2&lt;=$C$4<');
    expect(
      [files["xl/comments1.xml"], files["xl/drawings/vmlDrawing1.vml"], files["xl/charts/chart1.xml"]].join(),
    ).toMatch(/ref="A1".*<x:Row>0<.*\$C\$1:\$C\$3/s);
    expect(await schemaErrors(bytes)).toEqual([]);
  });

  testWithLibreOffice("gives formulas that LibreOffice calculates from the rows that are left", async () => {
    const { sheets } = await read(await resave(await edited(analystBook(), deleting(1, 3))));
    expect([values(sheets[0]).map((row) => row[4]), values(sheets[1])]).toEqual([
      [undefined, -170, -100, 0],
      [[2430, 900]],
    ]);
  });

  test("moves a data table's input cell, which itself cannot be deleted", async () => {
    const book = readFileSync(dataFile("cases/data-table.xlsx"));
    expect(parts(await edited(book, deleting(63)))[SHEET]).toMatch(/t="dataTable" ref="B70:B71"[^>]* r1="B64"/);
    const withTwoInputs = patch(book, SHEET, 'r1="B65"', 'r1="B65" r2="C80"');
    expect(parts(await edited(withTwoInputs, deleting(66)))[SHEET]).toContain('r1="B65" r2="C79"');
    expect((await problemOf(edited(book, deleting(65)))).message).toMatch(/input cell of a data table/);
  });

  test("shortens the range that a pivot table rests on", async () => {
    const book = withPivotOrSlicer(summaryBook(), { pivotSource: 'ref="A1:C4" sheet="Slots"' });
    const link = '<Relationship Id="rId98" Type="a/pivotCacheDefinition" Target="cache.xml"/></Relationships>';
    const bytes = await edited(patch(book, "xl/_rels/workbook.xml.rels", "</Relationships>", link), deleting(3));
    expect((await read(bytes)).pivotsAndSlicers[0].source).toBe("'Slots'!$A$1:$C$3");
  });
});

test("a formula takes a new result of any type, and stays as it is", async () => {
  const host = await openHost(slotBook({ rows: [[1, 2, 3].map((value) => ({ value, formula: `=${value}` }))] }), "");
  const results = ["<a>", 5].map((value, column) => ({ sheet: "Slots", row: 0, column, value }));
  await storeResults(host, results);
  const bytes = await host.save();
  expect((await read(bytes)).sheets[0].rows[0]).toEqual(
    ["<a>", 5, 3].map((value, at) => ({ value, formula: `=${at + 1}` })),
  );
  expect(await schemaErrors(bytes)).toEqual([]);
});

test("the looks of our sheets are read back from the file", async () => {
  const { styles, widths, heights } = await (await openHost(await applied(slotBook(), [quota()]), "")).looks("QUOTA");
  expect([styles[0][0], styles[1][0]]).toEqual([
    { bold: true, size: 15, color: "1F3864" },
    { bold: true, color: "FFFFFF", fill: "1F3864", wrap: true },
  ]);
  expect([styles[2][0], widths.map(Math.floor), heights[0]]).toEqual([undefined, [10, 12, 12], 21]);
});

test.each([
  [{ value: 730, format: "0000" }, "0730"],
  [{ value: 0.125, format: "0.0%" }, "12.5%"],
  [{ value: 38_093.5, format: "d mmm yyyy h:mm", text: "2008-04-17" }, "17 Apr 2008 12:00"],
  [{ value: "Limited", format: ';;;"Common"' }, "Common"],
  [{ value: "0730", format: "0.00" }, "0730"],
])("%j shows as %s", (cell, text) => expect(shownText(cell)).toBe(text));
