import { readFileSync } from "node:fs";
import fc from "fast-check";
import { openHost } from "../../../src/use-cases/open-file";
import { dataFile } from "../../support/cli";
import { firstSheetValues, problemOf, read, SHEET, values } from "../../support/file-host";
import { randomCases } from "../../support/quick";
import { schemaErrors } from "../../support/validate";
import { parts } from "../../support/xlsx";

const csv = (text: string) => firstSheetValues(Buffer.from(text));
const readCase = (name: string) => read(readFileSync(dataFile(`cases/${name}`)), name);
const lines = (...all: string[]) => csv(all.join("\n"));

describe("encodings", () => {
  const text = "Slot;Time\r\nÉ€1;0700–0729\r\n";
  const utf16 = (source: string) => Buffer.from(source, "utf16le");
  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
    ["UTF-16 LE with a mark", utf16(`\uFEFF${text}`)],
    ["UTF-16 BE with a mark", utf16(`\uFEFF${text}`).swap16()],
    ["Windows-1252", Buffer.from(text.replace("€", "\x80").replace("–", "\x96"), "latin1")],
  ])("%s", async (_, bytes) => {
    expect(await firstSheetValues(bytes)).toEqual([
      ["Slot", "Time"],
      ["É€1", "0700–0729"],
    ]);
  });

  test.each(["utf8", "latin1"] as const)("one accent at the end of a long list of codes, in %s", async (encoding) => {
    const bytes = Buffer.from(`${"X1,0700\n".repeat(30_000)}É1,0700`, encoding);
    expect((await firstSheetValues(bytes)).at(-1)).toEqual(["É1", "0700"]);
  });

  test("sound UTF-8 among long notes is read as that, with no doubt", async () => {
    const { sheets, guessedEncoding } = await readCase("utf8-with-notes.csv");
    expect([values(sheets[0]).flat(), guessedEncoding]).toEqual([expect.arrayContaining(["Aeroméxico"]), undefined]);
  });

  test("NUL characters are named as the cause, with their first line", async () => {
    expect((await problemOf(readCase("nul-after-lines.csv"))).message).toMatch(
      /^The file nul-after-lines.csv holds NUL characters.* line 2\./,
    );
  });
});

describe("delimiters", () => {
  test.each([
    ["commas under a title with semicolons", ["Slots; summer; draft", "Id,Carrier", "A,DL", "B,AA"], ["B", "AA"]],
    ["commas with a semicolon in each row", ["Id,Note", "A,x;y;z", "B,x;y;z"], ["B", "x;y;z"]],
    ["commas and spaces", ["Id, Carrier", "A, x;y", "C, DL", "D, DL", "B, AA"], ["B", " AA"]],
    ["semicolons with decimal commas", ["Slots, summer", "Id;Low;High", "A;1,5;2,5", "B;1,5;2,5"], ["B", "1,5", "2,5"]],
    [
      "semicolons among notes",
      ["One, two", "Three, four", "Five, six", "Id;Carrier", "B;Delta, Inc."],
      ["B", "Delta, Inc."],
    ],
    ["semicolons with lists of days", ["Id;Days", "A;1,2,3", "B;1,2,3,4"], ["B", "1,2,3,4"]],
    ["tabs with quoted commas", ['"a,b"\t"c,d"', '"e,f"\tg'], ["e,f", "g"]],
    ["ragged rows", ["Id;Carrier;Pick;Note", "A;DL", "C;DL;x", "B;AA"], ["B", "AA"]],
    ["pipes under a title", ["Slots, summer", "Id|Carrier", "B|Delta, Inc."], ["B", "Delta, Inc."]],
    ["one column", ["Id", "B"], ["B"]],
  ])("%s", async (_, text, last) => {
    expect((await lines(...text)).at(-1)).toEqual(last);
  });

  test("a sep= line decides, and keeps its row", async () => {
    expect(await lines("sep=|", "a,b|c")).toEqual([[], ["a,b", "c"]]);
  });
});

test("rows keep their numbers, whatever ends the lines", async () => {
  expect(await csv("\na,b\r\rc,\r\n,d\n\n")).toEqual([[], ["a", "b"], [], ["c"], [null, "d"]]);
});

test("a field becomes a number only where a format can show it as it was written", async () => {
  const texts = [
    "0012",
    "9E1",
    "=1+1",
    "07:30",
    "TRUE",
    "4/10/2008",
    "+1",
    "-0",
    " 7",
    ".5",
    "1234567890123456",
    "_x0041_",
  ];
  expect(await lines(texts.join(), "715,-1.5,0,123456789012345,1.50")).toEqual([
    texts,
    [715, -1.5, 0, 123456789012345, 1.5],
  ]);
});

describe("a dot before three digits", () => {
  test("marks thousands in a file with semicolons", async () => {
    const [{ rows }] = (await readCase("dots-for-thousands.csv")).sheets;
    expect(rows[1][3]).toEqual({ value: 950_000, format: "#,##0" });
  });

  test.each([
    [";", ["1.125", "1.250.000", "-2.500", "€950.000", "800"], [1125, 1_250_000, -2500, 950_000, 800]],
    [";", ["950.000", "1.250,50"], [950_000, 1250.5]],
    [";", ["950.000", "12.5"], [950, 12.5]],
    [";", ["1.125", "0.125"], [1.125, 0.125]],
    [";", ["1.125", "1234.567"], [1.125, 1234.567]],
    [",", ["950.000", "1.125"], [950, 1.125]],
  ])("between %s, %j is %j", async (delimiter, fields, expected) => {
    const rows = [["Slot ID", "Value", "Share"], ...fields.map((field) => ["1.100", field, "0.5"])];
    const [, ...found] = await lines(...rows.map((row) => row.join(delimiter)));
    expect(found).toEqual(expected.map((value) => ["1.100", value, 0.5]));
  });
});

test("the cells that are read at once are those of the workbook that it is saved as", async () => {
  const text =
    'Slot;Carrier;Value;Date;Note\n12;QA;1.250,50;17.04.2008;$1,200.00\n="013";QA;7;03.04.2008;17APR08\n;;;;x';
  const host = await openHost(Buffer.from(text), "a.csv");
  const [sheet] = (await host.read()).sheets;
  expect(values(sheet).slice(1, 3)).toEqual([
    ["12", "QA", 1250.5, 39555, 1200],
    ["013", "QA", 7, 39541, 39555],
  ]);
  const saved = await host.save();
  expect((await read(saved)).sheets[0]).toEqual(sheet);
  expect(await schemaErrors(saved)).toEqual([]);
});

describe("quotes", () => {
  test("hold delimiters, quotes and line breaks", async () => {
    expect(await lines("a,b,c", '"x,""y""",5" wide,"one', 'two, three"')).toEqual([
      ["a", "b", "c"],
      ['x,"y"', '5" wide', "one\ntwo, three"],
    ]);
  });

  test.each([
    ["never closed", ["A,DL,", 'B,"AA,', "C,UA,"]],
    ["followed by text", ["A,DL,", 'B,"AA"x,', 'C,"UA",']],
    ["used as ditto marks", ["A,DL,leased", 'B,DL,"', "C,DL,", 'D,DL,"']],
  ])("%s are an error that names the row", async (_, rows) => {
    const problem = await problemOf(lines("Id,Carrier,Note", ...rows));
    expect(problem).toMatchObject({ code: "csv-quote", message: expect.stringContaining("Row 3"), cell: { row: 2 } });
  });
});

test.each([
  ["C:\\data\\lga 2013.v2.csv", "lga 2013.v2"],
  ["/data/'slots [a]: b?'.tsv", "slots _a__ b_"],
  [`${"x".repeat(30)}😀.csv`, "x".repeat(30)],
  ["history.csv", "history_"],
  [".csv", "Sheet1"],
])("the sheet of %s is %s", async (fileName, name) => {
  expect(await read(Buffer.from("a,b"), fileName)).toMatchObject({ sheets: [{ name }], savedAsCsv: false });
});

test("it is saved as a sound workbook with the same cells, in columns that fit them", async () => {
  const host = await openHost(Buffer.from(`${"Title ".repeat(20)}\n0012,A carrier with a long name,7`), "a.csv");
  const saved = await host.save();
  expect(host.extension).toBe("xlsx");
  expect(await schemaErrors(saved)).toEqual([]);
  expect(await firstSheetValues(saved)).toEqual(values((await host.read()).sheets[0]));
  expect(parts(saved)[SHEET].match(/(?<=width=")\d+/g)).toEqual(["9", "28", "9"]);
});

test("text too long for a cell is refused, naming the cell", async () => {
  const problem = await problemOf(lines("a,b", `c,${"x".repeat(32_768)}`));
  expect(problem).toMatchObject({ code: "text-too-long", cell: { row: 1, column: 1 } });
});

test("any quoted table reads back exactly", async () => {
  const field = fc.string({ unit: fc.constantFrom(...'ab1 ,;\t"<&é😀\x01_') }).map((text) => `x${text}`);
  const table = fc.array(fc.array(field, { minLength: 2, maxLength: 5 }), { minLength: 1 });
  const property = fc.asyncProperty(table, fc.constantFrom(",", ";", "\t"), async (rows, delimiter) => {
    const text = rows.map((row) => row.map((each) => `"${each.replaceAll('"', '""')}"`).join(delimiter));
    expect(await lines(...text)).toEqual(rows);
  });
  await fc.assert(property, { seed: 1, numRuns: randomCases(150) });
});
