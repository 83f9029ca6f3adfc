import { definedName } from "../../../src/spreadsheet/cells";
import { openHost } from "../../../src/use-cases/open-file";
import { dependents } from "../../../src/writing/dependents";
import { dataFile } from "../../support/cli";
import { applied, category, read, removalOf, slotBook, TABLE } from "../../support/file-host";
import { hostOf, taskOn } from "../../support/files";
import { parses } from "../../support/formula-errors";
import { removalWarnings, removeAll, typeInto, writeRun } from "../../support/typing";
import { schemaErrors } from "../../support/validate";

const withFormula = (formula: string) => [[{ value: 0, formula }]];

test.each(["SUM(#REF!!B9)", "SUM(#REF!(#REF!,20))", "#REF!#REF!", "SUM(A1"])(
  "the check of files finds that %s does not parse",
  async (formula) => {
    expect(await schemaErrors(slotBook({ rows: withFormula(`=${formula}`) }))).toEqual([
      `xl/worksheets/sheet1.xml: ${formula} does not parse`,
    ]);
  },
);

test("formulas with ranges into our sheets are all named before Remove results, and stay formulas", async () => {
  const host = await hostOf(dataFile("cases/ranges-into-our-sheets.xlsx"));
  const warnings = await removalWarnings(await taskOn(host));
  expect(warnings.filter(({ code }) => code === "dependent").map(({ cell }) => cell)).toEqual(
    [0, 1, 2, 3, 4].map((row) => ({ sheet: "Mine", row, column: 0 })),
  );
  await removeAll(await taskOn(host));
  expect((await host.read()).sheets[1].rows.map(([cell]) => cell.formula)).toEqual([
    "=SUM(#REF!:INDEX(#REF!,20))",
    "=SUM(#REF!:#REF!)",
    "=SUM(#REF!:#REF!)",
    "=SUM(#REF!)",
    "=SUM(#REF!)",
  ]);
});

test.each([
  ["=SUM('B:D'!A1)", "=SUM('C c:D'!A1)"],
  ["=SUM(Slots:B!A1:A3)", "=SUM('Slots'!A1:A3)"],
  ["=SUM(Slots:D!A1)", "=SUM(Slots:D!A1)"],
  ["=B!#REF!+B!Total+D!#REF!+#REF!A1", "=#REF!+#REF!+D!#REF!+#REF!A1"],
  ["=A1:B!A2", "=A1:#REF!"],
])("of the sheets Slots, B, C c and D, deleting B turns %s into %s", async (before, after) => {
  const sheets = ["B", "C c", "D"].map((name) => ({ name, rows: [] }));
  const book = slotBook({ rows: withFormula(before) }, { sheets });
  const { formula } = (await read(await applied(book, [{ kind: "deleteSheet", name: "B" }]))).sheets[0].rows[0][0];
  expect([formula, parses(formula)]).toEqual([after, true]);
});

test("a table's column that is removed breaks only the references to it", async () => {
  const column = category({ table: "Holdings" });
  const formula = '=COUNTA(Holdings[Category],Holdings[[#All],[category]],Holdings[Time],Other[Category])&"[Category]"';
  const book = slotBook({ table: TABLE }, { sheets: [{ name: "Mine", rows: withFormula(formula) }] });
  const { sheets } = await read(await applied(await applied(book, [column]), removalOf(column)));
  expect(sheets[1].rows[0][0].formula).toBe('=COUNTA(#REF!,#REF!,Holdings[Time],Other[Category])&"[Category]"');
});

test("a name of the user's is known to point at our column, however Excel spells it", async () => {
  const host = await openHost(slotBook(), "");
  await writeRun(host);
  const workbook = await host.read();
  workbook.names.push({ ...definedName("Mine", "=Slots!$D$2:$D$4"), formula: "=Slots!Z2S4:Z4S4" });
  expect(dependents(workbook, removalOf(category()))).toMatchObject([
    { message: "The name Mine points at the results on Slots, which would be removed." },
  ]);
});

test.each([
  ["=SUM(Slots:Mine!B6)", true],
  ["=QUOTA!#REF!", true],
  ['=INDIRECT("QUOTA!B"&ROW())', true],
  [`=INDIRECT("'Limited slots'!"&B1)`, true],
  ["=COUNTA(Slots!C:E)", true],
  ["=COUNTA(Holdings[Category])", true],
  ["=COUNTA(Holdings[Carrier],Other[Category],Slots!A:C)", false],
  ["='C:\\Data\\[Slots QUOTA!B2 H1.xlsx]QUOTA'!A1", false],
  ["='https://example.invalid/[It''s.xlsx]QUOTA'!A1:B4+QUOTA!B6", true],
  ['=[1]QUOTA!A1&"QUOTA"&"D2"', false],
])("before Remove results, %s is named: %s", async (formula, isNamed) => {
  const host = await openHost(slotBook({ table: TABLE }), "");
  await writeRun(host);
  await typeInto(host, "Mine", { A1: { value: 0, formula } });
  expect((await removalWarnings(await taskOn(host))).length > 0).toBe(isNamed);
});
