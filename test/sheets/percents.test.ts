// The What-if percent and the brief's auction price are true percent cells.
import { priceCells } from "../../src/sheets/brief-price";
import { readEntries } from "../../src/sheets/what-if/entries";
import { findSheet } from "../../src/spreadsheet/cells";
import { OpenDocument } from "../../src/taskpane/browser/document";
import { editAndRefresh } from "../../src/taskpane/browser/edit-and-refresh";
import { makeBrief } from "../../src/taskpane/store/brief";
import { typePrice } from "../../src/taskpane/store/price";
import { createPaneStore } from "../../src/taskpane/store/state";
import { selectAssumptionsFor } from "../../src/taskpane/store/subject";
import { readWorkbookAnew } from "../../src/taskpane/store/workbook";
import { calculateHere } from "../../src/use-cases/calculations";
import { putPriceOnBrief } from "../../src/use-cases/make-brief";
import { openWorkbook } from "../../src/use-cases/open-workbook";
import { saveScenario } from "../../src/use-cases/what-if/save-scenario";
import { dataFile } from "../support/cli";
import { allocated, hostOf, rowOf, taskOn } from "../support/files";
import { SYNTHETIC } from "../support/lists";
import { caseFile } from "../support/reading";
import { removalWarnings, valuesOn, writeRun } from "../support/typing";
import { position } from "../support/xlsx";

const saved = (name) => hostOf(dataFile(`../fixtures/format-2/${name}.xlsx`));
const cellOf = async (host, sheet, address) =>
  findSheet(await host.read(), sheet).rows[position(address).row][position(address).column];
const type = (host, sheet, address, text) => editAndRefresh(host, { kind: "type", sheet, ...position(address), text });
const limitedInAll = async (host) => rowOf(await valuesOn(host, "What-if"), "All carriers")[6];
const HOURS = { hours: "0600-2159" };

test.each(["15", "15%", "15.00 %"])("%s typed as the percent means 15%", async (text) => {
  const host = await hostOf(await allocated(dataFile(SYNTHETIC)));
  await type(host, "What-if", "C7", text);
  expect([await cellOf(host, "What-if", "C7"), await limitedInAll(host)]).toMatchObject([
    { value: 0.15, format: "0.00%" },
    138,
  ]);
});

test("a saved entry keeps the meaning that it showed", async () => {
  const host = await saved("what-if-entries");
  const before = await limitedInAll(host);
  await writeRun(host, HOURS);
  await writeRun(host, HOURS);
  expect([(await cellOf(host, "What-if", "C7")).value, await limitedInAll(host)]).toEqual([0.125, before]);
  const slip = await hostOf(await allocated(caseFile("whatif-15-percent.xlsx")));
  expect((await cellOf(slip, "What-if", "C7")).value).toBe(0.0015);
});

test("a saved sheet works in points until it is written again", async () => {
  const host = await saved("what-if-entries");
  await type(host, "What-if", "C7", "15");
  expect([await cellOf(host, "What-if", "C7"), await cellOf(host, "What-if", "D7")]).toMatchObject([
    { value: 15 },
    { value: 15 },
  ]);
  const { entries } = readEntries((await openWorkbook(host)).workbook);
  expect(entries[0].change).toEqual({ kind: "setting", name: "percent", value: "15" });
});

test("a saved brief takes a price in points, also where its cell was cleared", async () => {
  const host = await saved("brief-with-price");
  const [{ row, column }] = priceCells(findSheet(await host.read(), "Brief"));
  for (const price of [undefined, 57]) await putPriceOnBrief(host, await openWorkbook(host), price);
  expect((await valuesOn(host, "Brief"))[row][column]).toBe(57);
});

test("only what was typed on a saved brief is the user's, also once the state has been saved again", async () => {
  const host = await saved("brief-with-price");
  const named = async () => (await removalWarnings(await taskOn(host))).map(({ cell }) => cell);
  expect(await named()).toEqual([]);
  await saveScenario(await taskOn(host), "Later", []);
  expect(await named()).toEqual([]);
  await putPriceOnBrief(host, await openWorkbook(host), 57);
  expect(await named()).toEqual(priceCells(findSheet(await host.read(), "Brief")));
});

test("a saved formula is divided by 100, and formulas that point at the percent are named first", async () => {
  const host = await saved("what-if-percent-formula");
  await expect(writeRun(host, HOURS)).rejects.toThrow(/true percents.*Mine!A2 and Mine!A3\.$/);
  await writeRun(host, HOURS, { consents: () => true });
  await writeRun(host, HOURS);
  expect(await cellOf(host, "What-if", "C7")).toMatchObject({ formula: "=(Mine!A1)/100", value: 0.15 });
});

test("the price is one figure, whether it is typed in the pane or on the sheet, and the sheet's sums follow it", async () => {
  const document = new OpenDocument(await saved("brief-with-price"), "a.xlsx");
  const store = createPaneStore(document, calculateHere);
  store.setState({ runs: "20", carrier: "DL" });
  const figures = async () => {
    await readWorkbookAnew(store);
    const rows = await valuesOn(document, "Brief");
    const at = rows.findIndex(([label]) => /^Auction price/.test(label));
    const loss = (rowOf(rows, "In all") ?? rows[at - 2])[6];
    return [
      selectAssumptionsFor.brief(store.getState()).value.price,
      rows[at][6],
      ...[1, 2].map((below) => Math.round((100 * rows[at + below][6]) / loss)),
    ];
  };
  expect(await figures()).toEqual([80, 80, 80, 20]);
  await makeBrief(store);
  expect(await figures()).toEqual([80, 0.8, 80, 20]);
  await Promise.all([typePrice(store, "6"), typePrice(store, "60")]);
  expect(await figures()).toEqual([60, 0.6, 60, 40]);
  const [cell] = priceCells(findSheet(await document.read(), "Brief"));
  await document.edit({ kind: "type", ...cell, text: "45" });
  expect(await figures()).toEqual([45, 0.45, 45, 55]);
});
