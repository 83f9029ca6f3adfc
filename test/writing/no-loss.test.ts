import { readFileSync } from "node:fs";
import { FileHost } from "../../src/hosts/file/file-host";
import { previewIt, selectPreview, selectReadiness, writePreview } from "../../src/taskpane/store/allocate";
import { slotsInRow } from "../../src/use-cases/explain-slot";
import { openHost } from "../../src/use-cases/open-file";
import { verify } from "../../src/use-cases/share/verify";
import { summaryBook, withPivotOrSlicer } from "../hosts/file/pivot-book";
import { cli, dataFile, scratch } from "../support/cli";
import { values } from "../support/file-host";
import { allocated, edited, fileOf, hostOf, rowOf, taskOn, withCell } from "../support/files";
import { rowsOf } from "../support/lists";
import { histories, playWithoutLoss, TWO_DAYS } from "../support/no-loss";
import { randomCases } from "../support/quick";
import { allocateAndWrite, paneOn } from "../support/store";
import { removalWarnings, removeAll } from "../support/typing";
import { patch } from "../support/xlsx";

const EXAMPLE = rowsOf("../conformance/report-table-8.csv").map((row) => row.slice(0, 3));
const cellOfText = (it) => (`${it}`.startsWith("=") ? { value: 2, formula: it } : { value: it });

test("no cell of the user's is lost over random edits, runs and removals, and nothing of ours is left", async () => {
  let refused = 0;
  for (const history of histories(randomCases(40))) {
    const host = FileHost.blank();
    const setRows = (rows) =>
      host.apply({
        steps: [{ kind: "writeSheet", name: "Slots", widths: [], rows: rows.map((row) => row.map(cellOfText)) }],
      });
    await setRows(TWO_DAYS);
    refused += await playWithoutLoss(host, setRows, history);
  }
  expect(refused).toBeGreaterThanOrEqual(randomCases(4));
});

test("notes on another day's rows are named when a run reaches them, and replaced only after a yes", async () => {
  const monday = await allocated(dataFile("cases/notes-on-tuesday.xlsx"), "--day", "Monday");
  const noted = await withCell(
    await withCell(await allocated(fileOf("xlsx", TWO_DAYS), "--day", "Monday"), "Slots", "F7", "mine"),
    "Slots",
    "G8",
    2,
  );
  const refused = await cli("allocate", noted, "--day", "Tuesday", "--out", noted);
  expect(refused).toMatchObject({ status: 2, err: expect.stringMatching(/F7 \("mine"\) and G8 \("2"\)/) });
  expect((await cli("allocate", monday, "--day", "Tuesday", "--out", monday)).err).toMatch(/E6 .*F7 /s);
  expect((await cli("allocate", noted, "--day", "Tuesday", "--out", noted, "--overwrite")).status).toBe(0);
  expect((await cli("verify", noted)).status).toBe(0);
});

test.each([
  ["retyping an id", (rows) => void (rows[3][0] = "XX99")],
  ["changing a carrier and sorting", ([header, first, ...rows]) => [header, ...rows.reverse(), first.with(1, "YY")]],
  [
    "sorting the user's columns alone",
    ([header, ...rows]) => [header, ...rows.map((row, at) => [...rows.at(-1 - at).slice(0, 3), ...row.slice(3)])],
  ],
])("our cells are still ours after %s", async (_, change) => {
  const path = await edited(
    await allocated(fileOf("xlsx", EXAMPLE), "--base", "0", "--percent", "50"),
    "Slots",
    change,
  );
  expect((await cli("verify", await allocated(path, "--percent", "20"))).status).toBe(0);
});

test.each([
  ["today's format", () => allocated(fileOf("xlsx", EXAMPLE), "--base", "0")],
  ["format 1", async () => dataFile("../fixtures/format-1/from-table.xlsx")],
])("what was typed on a sheet of %s is named before it is lost", async (_, make) => {
  const untouched = scratch("book.xlsx", readFileSync(await make()));
  const path = await withCell(await withCell(untouched, "QUOTA", "K7", "ask legal"), "Limited slots", "A30", "call XX");
  expect((await cli("allocate", untouched, "--out", untouched)).err).not.toContain("typed");
  const before = readFileSync(path);
  const named = /QUOTA would be lost: K7 \("ask legal"\)\..*Limited slots would be lost: A30/s;
  expect(await cli("allocate", path, "--out", path)).toMatchObject({ status: 2, err: expect.stringMatching(named) });
  expect(readFileSync(path)).toEqual(before);
  expect((await removalWarnings(await taskOn(await hostOf(path)))).map(({ code }) => code)).toEqual([
    "typed-on-ours",
    "typed-on-ours",
  ]);
  for (const flags of [
    ["--out", scratch("other.xlsx")],
    ["--out", path, "--overwrite"],
  ]) {
    expect(await cli("allocate", path, ...flags)).toMatchObject({ status: 0, err: expect.stringMatching(named) });
  }
});

test("the pane asks before it writes over a changed figure, and a setting edited on Run is no loss", async () => {
  const path = await edited(
    await allocated(fileOf("xlsx", EXAMPLE)),
    "Run",
    (rows) => void (rowOf(rows, "Cap")[1] = 9),
  );
  const { host, store, now } = await paneOn(await hostOf(path));
  await allocateAndWrite(store);
  await host.type("QUOTA", "B6", "77");
  await previewIt(store);
  await writePreview(store, now(selectPreview), false);
  expect(now().outcome.failure.message).toContain('B6 ("77")');
  await now().outcome.agree.goOn();
  expect(now().seen.verification.status).toBe("verified");
});

test.each([
  ["protection", { protected: true }, {}, "The sheet Slots is protected"],
  ["a protected structure", {}, { structureProtected: true }, "structure is protected"],
])("%s is reported on reading", async (_, sheet, workbook, message) => {
  const { now } = await paneOn(await hostOf(fileOf("xlsx", EXAMPLE, sheet, workbook)));
  expect(now(selectReadiness).obstacles).toMatchObject([{ message: expect.stringContaining(message) }]);
});

test("results that go into a hidden column, and old ones that have lost their marks, get a warning", async () => {
  const bytes = patch(
    readFileSync(fileOf("xlsx", EXAMPLE)),
    "xl/worksheets/sheet1.xml",
    "<sheetData>",
    '<cols><col min="5" max="5" hidden="1"/></cols><sheetData>',
  );
  const errorsOf = async (path) => (await cli("allocate", path, "--out", scratch("out.xlsx"))).err;
  expect(await errorsOf(scratch("hidden.xlsx", bytes))).toContain("Step goes into column E, which is hidden");
  expect(await errorsOf(dataFile("cases/names-lost.xlsx"))).toContain(
    "Columns D to F look like results of an earlier run",
  );
});

test.each([
  ["pivot table ByHour", { pivotSource: 'name="Holdings"' }],
  ["pivot table ByHour", { pivotSource: 'sheet="QUOTA" ref="A5:H9"' }],
  ["slicer Choose", { slicerOn: 4 }],
])("Remove results names the %s that rests on ours, and removes nothing", async (name, extras) => {
  const bytes = withPivotOrSlicer(readFileSync(await allocated(scratch("a.xlsx", summaryBook()))), extras);
  const host = await openHost(bytes, "a.xlsx");
  const before = await host.save();
  await expect(removeAll(await taskOn(host))).rejects.toThrow(`The ${name} on Summary rests on the results`);
  expect(await host.save()).toEqual(before);
});

test("a selected row of another day is not taken for the slot of the same id", async () => {
  const task = await taskOn(await hostOf(await allocated(fileOf("xlsx", TWO_DAYS), "--day", "Tuesday")));
  const { reading, drawn } = await verify(task);
  const rows = values(task.opened.workbook.sheets[0]);
  const idIn = (row) => slotsInRow(task.opened, drawn, reading, { sheet: "Slots", row, column: 0 }, rows[row])[0];
  expect([1, 6].map(idIn)).toEqual([undefined, "K1"]);
});
