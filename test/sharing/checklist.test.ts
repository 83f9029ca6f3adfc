import { readFileSync } from "node:fs";
import { choicesInForce } from "../../src/use-cases/choices-in-force";
import { openHost } from "../../src/use-cases/open-file";
import { openWorkbook } from "../../src/use-cases/open-workbook";
import { acceptProposal, proposePicks } from "../../src/use-cases/picks/advise-on-picks";
import { readSlotTable } from "../../src/use-cases/read-slots";
import { advanceChecklist, checklistOf, drawChecklist } from "../../src/use-cases/share/advance-checklist";
import { importPickForms, makePickForms, pickStandings } from "../../src/use-cases/share/collect-picks";
import { makeCleanCopy } from "../../src/use-cases/share/make-clean-copy";
import { makeStatements } from "../../src/use-cases/share/make-statements";
import { cli, dataFile, scratch } from "../support/cli";
import { contents, read } from "../support/file-host";
import { edited, fileOf, hostOf, sheetsOf, taskOn, withCell, written } from "../support/files";
import { resave, testWithLibreOffice } from "../support/libreoffice";
import { rowsOf, withValues } from "../support/lists";
import { schemaErrors } from "../support/validate";
import { parts } from "../support/xlsx";

const ROWS = rowsOf("../conformance/report-table-8.csv").map((row) => row.slice(0, 3));
const settings = { cap: "8", limited: "XX=5\nYY=4" };
const request = { answers: {}, settings };
const checklistIn = async (host) => checklistOf(await openWorkbook(host));
const doubtsIn = async (host) => pickStandings(await openWorkbook(host), request).flatMap(({ doubt }) => doubt ?? []);
const close = async (host, agreed = [], settings = {}) =>
  advanceChecklist(await taskOn(host, { settings }), { to: "close the picks", agreed });
const back = async (host) => advanceChecklist(await taskOn(host, request), { to: "go back" });
const saved = async (host) => scratch("book.xlsx", await host.save());

/** The report's example, with Step 1 drawn: it took XX7. */
async function collecting(rows = ROWS, step1Seed = "7271") {
  const host = await hostOf(fileOf("xlsx", rows));
  await advanceChecklist(await taskOn(host, request), { to: "fix" });
  await advanceChecklist(await taskOn(host, request), { to: "draw Step 1", seed: step1Seed });
  const [xx, yy] = await makePickForms(await taskOn(host, request));
  return { host, xx, yy };
}

async function filled({ name, bytes }, picks, extra = []) {
  const path = await edited(bytes, "Picks", (rows) => [
    ...rows.map((row) => (row[0] in picks ? [row[0], row[1], picks[row[0]]] : row)),
    ...extra,
  ]);
  return { name, bytes: readFileSync(path) };
}

async function withSecondSheet({ name, bytes }) {
  const form = await openHost(bytes, name);
  await form.apply({
    steps: [{ kind: "writeSheet", name: "Copy", widths: [], rows: contents((await form.read()).sheets[0].rows) }],
  });
  return { name, bytes: await form.save() };
}

const outcomes = async (host, files, replace = false) =>
  (await importPickForms(await taskOn(host, request), files, replace)).map(
    ({ outcome, problems }: any) => problems?.map(({ message }) => message).join() ?? outcome,
  );

test("a form holds its carrier's slots, what Step 1 took and what is owed, and nothing of another's", async () => {
  const { xx } = await collecting();
  const { Picks } = await sheetsOf(xx.bytes);
  expect(xx.name).toBe("XX picks.xlsx");
  expect(Picks).toEqual(
    expect.arrayContaining([
      ["Step 1 took", "XX7 at 0830"],
      ["Picks owed", 2],
      ["Check", "0 of 2 picked"],
    ]),
  );
  expect(Picks.filter(([id]) => /^XX\d/.test(id))).toHaveLength(13);
  expect(Object.values(parts(xx.bytes)).join()).toContain("<dataValidation ");
  expect(Object.values(parts(xx.bytes)).join()).not.toMatch(/YY|vbaProject/);
  expect(await schemaErrors(xx.bytes)).toEqual([]);
});

testWithLibreOffice(
  "a form that is filled in, sorted and saved by LibreOffice counts its picks and is imported",
  async () => {
    const { host, xx } = await collecting();
    const form = await openHost(xx.bytes, xx.name);
    const rows = contents((await read(xx.bytes)).sheets[0].rows);
    const slots = rows.splice(-13).reverse();
    [slots[0][2], slots[5][2]] = [{ value: "X" }, { value: 1 }] as any;
    await form.apply({ steps: [{ kind: "writeSheet", name: "Picks", widths: [], rows: [...rows, ...slots] }] });
    const bytes = await resave(await form.save());
    expect((await sheetsOf(bytes)).Picks).toContainEqual(["Check", "2 of 2 picked"]);
    expect(await outcomes(host, [{ name: xx.name, bytes }])).toEqual(["imported"]);
    expect(pickStandings(await openWorkbook(host), request)).toMatchObject([
      { source: "form", assumed: 0 },
      { source: undefined, assumed: 2 },
    ]);
  },
);

test("bad forms are refused with the cause, and change nothing", async () => {
  const { host, xx } = await collecting();
  const before = await host.save();
  const files = [
    await filled(xx, {}, [["YY2", "0730", "x"]]),
    await filled(xx, {}, [["XX99", "0730", "x"]]),
    await filled(xx, {}, [["XX7", "0830", "x"]]),
    await filled(xx, { XX3: "maybe" }),
    (await collecting(ROWS.slice(0, -1))).xx,
    (await collecting(ROWS, "other")).xx,
    xx,
    await withSecondSheet(await filled(xx, { XX3: "x" })),
    { name: "book.xlsx", bytes: readFileSync(fileOf("xlsx", ROWS)) },
    { name: "cut.xlsx", bytes: xx.bytes.slice(0, 500) },
  ];
  const causes = [
    /A\d+: YY2 is another carrier's slot/,
    /XX99 is an unknown slot/,
    /Step 1 has already taken XX7/,
    /"maybe" is not a pick/,
    /another fingerprint/,
    /another draw of Step 1/,
    /has no picks/,
    /Both Picks and Copy look like the form/,
    /not a pick form/,
    /damaged/,
  ];
  expect(await outcomes(host, files)).toEqual(causes.map((cause) => expect.stringMatching(cause)));
  expect(await host.save()).toEqual(before);
});

test("a second form replaces the first only when agreed, and overrides the user's own column", async () => {
  const { host, xx, yy } = await collecting(
    ROWS.map((row) => [...row, { "Slot ID": "Pick", YY1: "x" }[row[0]] ?? null]),
  );
  const picked = async () =>
    readSlotTable(await openWorkbook(host), request).slots.flatMap(({ id, pick }) => (pick ? id : []));
  const [first, second] = [await filled(xx, { XX1: "x" }), await filled(xx, { XX2: "x" })];
  expect(await outcomes(host, [first, second])).toEqual(["imported", "held back"]);
  expect(await outcomes(host, [second])).toEqual(["held back"]);
  expect(await picked()).toEqual(["XX1", "YY1"]);
  await outcomes(host, [second, await filled(yy, { YY3: 1 })], true);
  expect(await picked()).toEqual(["XX2", "YY3"]);
  await back(host);
  expect(await picked()).toEqual(["YY1"]);
});

test("assumed picks need a yes, and what is fixed or closed cannot change unseen", async () => {
  const { host, xx } = await collecting();
  await outcomes(host, [await filled(xx, { XX3: "x", XX13: "x" })]);
  await expect(close(host)).rejects.toThrow("YY: 2 picks are assumed");
  await expect(close(host, await doubtsIn(host), { picks: "required" })).rejects.toThrow("YY owes 2 more picks");
  await close(host, await doubtsIn(host));
  await expect(outcomes(host, [xx])).rejects.toThrow("moved on");

  const draw = async (address, value) =>
    drawChecklist(await taskOn(await hostOf(await withCell(await saved(host), "Slots", address, value)), request), "s");
  await expect(draw("C2", "09:00")).rejects.toThrow(
    /slots have changed since they were fixed.*Slots!C2: The window of XX1/s,
  );
  await expect(draw("D2", 1)).rejects.toThrow(/picks have changed since they were closed.*Slots!D2: The pick of XX1/s);
  await expect(drawChecklist(await taskOn(host, request), " ")).rejects.toThrow("Enter the seed");
});

test("going back, and writing another result, are recorded where the carriers see it", async () => {
  const { host } = await collecting();
  await close(host, await doubtsIn(host));
  await drawChecklist(await taskOn(host, request), "unlucky");
  await back(host);
  expect(await cli("verify", await saved(host))).toMatchObject({
    status: 1,
    out: expect.stringContaining("not the checklist's draw"),
  });
  await drawChecklist(await taskOn(host, request), "lucky");
  const copy = await written("clean-copy", await saved(host));
  expect((await sheetsOf(copy)).Checklist.flat().join("\n")).toMatch(
    /Agreed to this: XX.*Agreed to this: YY.*"unlucky".*Went back: the draw is void.*"lucky"/s,
  );
  expect((await cli("verify", copy)).status).toBe(0);

  const again = await checklistIn(await hostOf(await written("allocate", await saved(host), "--seed", "luckier")));
  expect([again.stage, again.log.at(-1).text]).toEqual(["closed", "Another result was written: the draw is void."]);
});

test("Option 2 has no Step 1 to draw", async () => {
  const host = await hostOf(fileOf("xlsx", ROWS));
  await advanceChecklist(await taskOn(host, { ...request, settings: { ...settings, option: "2" } }), { to: "fix" });
  expect(await checklistIn(host)).toMatchObject({ stage: "collecting", step1: [] });
  await back(host);
  expect(await checklistIn(host)).toMatchObject({ stage: "start", log: [{}, {}] });
  expect(choicesInForce(await openWorkbook(host)).settings).toMatchObject({ ...settings, option: "2" });
});

test.each([
  [{ XX3: "x", XX13: "x" }, undefined],
  [{ XX3: 1, XX13: 1, XX14: 2 }, undefined],
  [{ XX3: "x", XX13: "x", XX14: "x" }, "XX has 1 mark too many, and the earliest slots count."],
  [{ XX3: 1, XX13: 2, XX14: 2 }, "XX's ranks are tied at the cut, and the earlier slot counts."],
  [{ XX3: 1 }, "XX: 1 pick came from its own form; 1 pick is assumed, not made by the carrier."],
])("the form %j leaves the doubt %s", async (picks, doubt) => {
  const { host, xx } = await collecting();
  await outcomes(host, [await filled(xx, picks)]);
  expect(pickStandings(await openWorkbook(host), request)[0].doubt).toBe(doubt);
});

test("picks that are not a carrier's own need a yes each, and the checklist, statement and clean copy say whose they are", async () => {
  const marks = { "Slot ID": "Pick", YY2: "x", YY9: "x" };
  const { host, xx } = await collecting(withValues(ROWS).map((row) => [...row, marks[row[0]] ?? null]));
  await outcomes(host, [await filled(xx, { XX3: "x", XX13: "x" })]);
  const propose = async () => {
    const task = await taskOn(host, request);
    await acceptProposal(task, readSlotTable(task.opened, request), "XX", proposePicks(task, "XX"));
  };
  await propose();
  const [ofXX, ofYY] = await doubtsIn(host);
  expect([ofXX, ofYY]).toEqual([
    expect.stringContaining("Allocator's proposal"),
    expect.stringContaining("organiser's column"),
  ]);
  await expect(close(host, [ofXX])).rejects.toThrow(ofYY);
  await close(host, [ofXX, ofYY]);
  await expect(propose()).rejects.toThrow("picks are closed");
  await drawChecklist(await taskOn(host, request), "s");

  const task = await taskOn(host);
  const copy = await sheetsOf((await makeCleanCopy(task)).bytes);
  const { Statement } = await sheetsOf((await makeStatements(task))[0].bytes);
  for (const rows of [copy.Run, copy.Checklist, Statement]) expect(rows.flat().join(" ")).toContain(ofXX);
  expect(copy.Checklist.flat().join(" ")).toMatch(
    /Replaced the picks from the form of XX.*Agreed to this: XX.*Agreed to this: YY/,
  );
  expect(copy.Checklist.flat().join(" ")).not.toContain("Forms received");
});

test("a form's picks that the organiser edits afterwards are the organiser's", async () => {
  const { host, xx } = await collecting();
  await outcomes(host, [await filled(xx, { XX3: 2, XX13: 3 })]);
  expect((await doubtsIn(await hostOf(await withCell(await saved(host), "Slots", "D2", 1))))[0]).toContain(
    "organiser's column",
  );
});

test("the second seed must not be the Step 1 seed, which every form has shown", async () => {
  const task = await taskOn(await hostOf(dataFile("../fixtures/format-2/checklist-closed.xlsx")));
  await expect(drawChecklist(task, " 7271 ")).rejects.toThrow("This is the Step 1 seed");
});

test("a pick that is struck through on a form is named before it counts", async () => {
  const task = await taskOn(await hostOf(dataFile("../fixtures/format-2/checklist-collecting.xlsx")));
  const rows: any[][] = (await sheetsOf(dataFile("../fixtures/format-2/pick-form.xlsx"))).Picks;
  const struck = rows.map((row) => (row[0] === "YY9" ? row.with(2, { value: 2, struck: true }) : row));
  const files = [{ name: "YY.xlsx", bytes: readFileSync(fileOf("xlsx", struck)) }];
  expect(await importPickForms(task, files, false)).toMatchObject([
    { outcome: "held back", doubt: expect.stringMatching(/struck through.*YY9 in C/) },
  ]);
  expect(await importPickForms(task, files, true)).toMatchObject([{ outcome: "imported" }]);
  expect(JSON.stringify((await taskOn(task.host)).opened.state.checklist)).toContain(
    "1 pick that YY had struck through",
  );
});
