import { readFileSync } from "node:fs";
import { FileHost } from "../../src/hosts/file/file-host";
import { storedSettings } from "../../src/use-cases/choices";
import { openWorkbook } from "../../src/use-cases/open-workbook";
import { readSlotTable } from "../../src/use-cases/read-slots";
import { advanceChecklist, checklistOf, drawChecklist } from "../../src/use-cases/share/advance-checklist";
import { importPickForms, makePickForms, pickStandings } from "../../src/use-cases/share/collect-picks";
import { cli, scratch } from "../support/cli";
import { contents, read } from "../support/file-host";
import { edited, fileOf, hostOf, sheetsOf, taskOn, withCell, written } from "../support/files";
import { resave, testWithLibreOffice } from "../support/libreoffice";
import { rowsOf } from "../support/lists";
import { schemaErrors } from "../support/validate";
import { parts } from "../support/xlsx";

const ROWS = rowsOf("../conformance/report-table-8.csv").map((row) => row.slice(0, 3));
const settings = { cap: "8", limited: "XX=5\nYY=4" };
const request = { mapping: {}, settings };
const checklistIn = async (host) => checklistOf(await openWorkbook(host));
const close = async (host, mayAssume = false, text = {}) =>
  advanceChecklist(await taskOn(host, { ...request, settings: text }), { to: "close the picks", mayAssume });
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
    const form = await FileHost.open(xx.bytes, xx.name);
    const rows = contents((await read(xx.bytes)).sheets[0].rows);
    const slots = rows.splice(-13).reverse();
    [slots[0][2], slots[5][2]] = [{ value: "X" }, { value: 1 }] as any;
    await form.apply({ steps: [{ kind: "writeSheet", name: "Picks", widths: [], rows: [...rows, ...slots] }] });
    const bytes = await resave(await form.save());
    expect((await sheetsOf(bytes)).Picks).toContainEqual(["Check", "2 of 2 picked"]);
    expect(await outcomes(host, [{ name: xx.name, bytes }])).toEqual(["imported"]);
    expect(pickStandings(await openWorkbook(host), request)).toMatchObject([
      { answered: true, missing: 0 },
      { answered: false, missing: 2 },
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
    /not a pick form/,
    /damaged/,
  ];
  expect(await outcomes(host, files)).toEqual(causes.map((cause) => expect.stringMatching(cause)));
  expect(await host.save()).toEqual(before);
});

test("a second form replaces the first only when agreed, and an empty one overrides the user's own column", async () => {
  const { host, xx, yy } = await collecting(
    ROWS.map((row) => [...row, { "Slot ID": "Pick", YY1: "x" }[row[0]] ?? null]),
  );
  const picked = async () =>
    readSlotTable(await openWorkbook(host), request).slots.flatMap(({ id, pick }) => (pick ? id : []));
  const [first, second] = [await filled(xx, { XX1: "x" }), await filled(xx, { XX2: "x" })];
  expect(await outcomes(host, [first, second])).toEqual(["imported", "held back"]);
  expect(await outcomes(host, [second])).toEqual(["held back"]);
  expect(await picked()).toEqual(["XX1", "YY1"]);
  await outcomes(host, [second, yy], true);
  expect(await picked()).toEqual(["XX2"]);
  await back(host);
  expect(await picked()).toEqual(["YY1"]);
});

test("assumed picks need a yes, and what is fixed or closed cannot change unseen", async () => {
  const { host, xx } = await collecting();
  await outcomes(host, [await filled(xx, { XX3: "x", XX13: "x" })]);
  await expect(close(host)).rejects.toThrow("Picks are missing from YY");
  await expect(close(host, true, { picks: "required" })).rejects.toThrow("YY owes 2 more picks");
  await close(host, true);
  await expect(outcomes(host, [xx])).rejects.toThrow("moved on");

  const draw = async (address, value) =>
    drawChecklist(await taskOn(await hostOf(await withCell(await saved(host), "Slots", address, value)), request), "s");
  await expect(draw("C2", "09:00")).rejects.toThrow("The slots have changed since they were fixed");
  await expect(draw("D2", 1)).rejects.toThrow("The picks have changed since they were closed");
  await expect(drawChecklist(await taskOn(host, request), " ")).rejects.toThrow("Enter the seed");
});

test("going back, and writing another result, are recorded where the carriers see it", async () => {
  const { host } = await collecting();
  await close(host, true);
  await drawChecklist(await taskOn(host, request), "unlucky");
  await back(host);
  expect(await cli("verify", await saved(host))).toMatchObject({
    status: 1,
    out: expect.stringContaining("not the checklist's draw"),
  });
  await drawChecklist(await taskOn(host, request), "lucky");
  const copy = await written("clean-copy", await saved(host));
  expect((await sheetsOf(copy)).Checklist.flat().join("\n")).toMatch(
    /Agreed to assume.*"unlucky".*Went back: the draw is void.*"lucky"/s,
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
  expect(storedSettings(await openWorkbook(host))).toMatchObject({ ...settings, option: "2" });
});
