// A file cannot calculate, so a write must not leave the old results of the user's formulas in it.
import { readFileSync } from "node:fs";
import { CARRIER_ENTRIES, findLayout } from "../../src/sheets/what-if/layout";
import { findSheet } from "../../src/spreadsheet/cells";
import { keepDraw } from "../../src/use-cases/register/keep-draw";
import { openHost } from "../../src/use-cases/open-file";
import { dataFile } from "../support/cli";
import { applied, read } from "../support/file-host";
import { fileOf, hostOf, taskOn, written } from "../support/files";
import { resave, testWithLibreOffice } from "../support/libreoffice";
import { rowsOf } from "../support/lists";
import { removeAll, typeInto, writeRun } from "../support/typing";
import { address, buildXlsx, patch } from "../support/xlsx";

const EXAMPLE = rowsOf("../conformance/report-table-8.csv").map((row) => row.slice(0, 3));
const CASE = dataFile("cases/own-formula-on-results.xlsx");
const cellB2 = async (bytes) => findSheet(await read(bytes), "Other").rows[1][1];

test("a formula on our results has no saved result after a write under another option, or after Remove results", async () => {
  const host = await hostOf(CASE);
  expect(await cellB2(await host.save())).toMatchObject({ value: 8 });
  await removeAll(await taskOn(host));
  const again = readFileSync(await written("allocate", CASE, "--option", "2"));
  for (const bytes of [again, await host.save()])
    expect(await cellB2(bytes)).toMatchObject({ value: "", uncalculated: true });
});

testWithLibreOffice("and a program that calculates gives it the new one", async () => {
  expect(await cellB2(await resave(readFileSync(await written("allocate", CASE, "--option", "2"))))).toMatchObject({
    value: 16,
  });
});

/** A sheet of ours with a table of these figures. */
function results(...figures): any {
  const rows = [["Slot", "Figure"], ...figures.map((figure, at) => [`S${at}`, figure])].map((row) =>
    row.map((value) => ({ value })),
  );
  const table = { name: "Ours", area: { top: 0, left: 0, bottom: figures.length, right: 1 } };
  return { kind: "writeSheet", name: "Results", rows, widths: [], table };
}

/** The workbook with the figures 1, 2 and 3, and the user's formulas in column A of Mine, each with the saved result 7. */
async function withFormulas(formulas, names = {}) {
  const mine = {
    kind: "writeSheet",
    name: "Mine",
    widths: [],
    rows: formulas.map((formula) => [{ value: 7, formula }]),
  } as const;
  return applied(buildXlsx({ sheets: [{ name: "Mine", rows: [] }], names }), [results(1, 2, 3), mine]);
}
const savedResults = async (bytes) => (await read(bytes)).sheets[0].rows.flat().map(({ value }) => value);

test.each([
  ["=Results!B4", true],
  ["=Results!B2", false],
  ["=SUM(Results!B2:B4)", true],
  ["=SUM(Results!B$1:B2)", false],
  ["=SUM(Results!B2:B1048576)", true],
  ["=SUM(Results!B:B)", true],
  ["=SUM(Ours[Figure])", true],
  ["=COUNTA(Ours[Slot])", false],
  ["=SUM(Figures)", true],
  ["=Twice", true],
  ["=Circle", false],
  ["=OFFSET(Results!B2,2,0)", true],
  ['=INDIRECT(B1&"!B4")', true],
  ["=1+1", false],
])("when the last figure changes, %s and a formula on it lose their results: %s", async (formula, isOutdated) => {
  const names = { Figures: "Ours[Figure]", Twice: "2*SUM(Figures)", Circle: "Circle+1" };
  const bytes = await withFormulas(["=A2+1", formula], names);
  expect(await savedResults(await applied(bytes, [results(1, 2, 9)]))).toEqual(isOutdated ? ["", ""] : [7, 7]);
});

test("a write that changes nothing keeps them, and one that only shortens or deletes the table does not", async () => {
  const bytes = await withFormulas(["=COUNTA(Ours[Slot])", "=Results!Z9"]);
  expect(await savedResults(await applied(bytes, [results(1, 2, 3)]))).toEqual([7, 7]);
  expect(await savedResults(await applied(bytes, [results(1, 2)]))).toEqual(["", 7]);
  expect(await savedResults(await applied(bytes, [{ kind: "deleteSheet", name: "Results" }]))).toEqual(["", ""]);
});

test.each([
  ["filled down", '<f t="shared" ref="A1:A3" si="0">Results!B2</f>', '<f t="shared" si="0"/>', [7, 7, ""]],
  ["an array", '<f t="array" ref="A1:A3">Results!B2:B4</f>', "", [""]],
])("a formula that is %s loses the results of the right cells", async (_, first, others, expected) => {
  const rows = [first, others, others].map(
    (formula, at) => `<row r="${at + 1}"><c r="A${at + 1}">${formula}<v>7</v></c></row>`,
  );
  const bytes = patch(
    await withFormulas(["=1"]),
    "xl/worksheets/sheet1.xml",
    /<sheetData>.*<\/sheetData>/s,
    `<sheetData>${rows.join("")}</sheetData>`,
  );
  expect(await savedResults(await applied(bytes, [results(1, 2, 9)]))).toEqual(expected);
});

test("a formula of the user's on What-if loses its result too, and ours keep theirs", async () => {
  const host = await hostOf(fileOf("xlsx", EXAMPLE));
  await writeRun(host, { base: "0", percent: "50" });
  await typeInto(host, "What-if", { Z1: { formula: "=ROWS(LimitedSlots)", value: 7 } });
  await writeRun(host, { base: "0", percent: "20" });
  const cells = findSheet(await host.read(), "What-if").rows.flat();
  expect(cells.filter((cell) => cell?.uncalculated).map(({ formula }) => formula)).toEqual(["=ROWS(LimitedSlots)"]);
});

test.each([false, true])("Holdings shows the day of the last recording (1904 date system: %s)", async (date1904) => {
  const host = await openHost(readFileSync(fileOf("xlsx", EXAMPLE, {}, { date1904 })), "book.xlsx");
  await writeRun(host);
  await keepDraw(await taskOn(host), "2009-03-01");
  expect(findSheet(await host.read(), "Holdings").rows[2][1].text).toBe("2009-03-01");
});

test("our formulas on What-if lose theirs where an entry is such a formula", async () => {
  const host = await hostOf(fileOf("xlsx", EXAMPLE));
  await writeRun(host, { base: "0", percent: "50" });
  const { rows, columns } = findLayout(findSheet(await host.read(), "What-if"));
  await typeInto(host, "What-if", {
    [address(rows[0], columns[CARRIER_ENTRIES[0]])]: { formula: "=ROWS(LimitedSlots)", value: 7 },
  });
  await writeRun(host, { base: "0", percent: "20" });
  const cells = findSheet(await host.read(), "What-if").rows[rows[0]];
  expect(cells.filter((cell) => cell?.uncalculated).length).toBeGreaterThan(1);
});
