import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fromTo, sum } from "../../src/common";
import { ACCEPT_ALL } from "../../src/slot-list/answers";
import { FORMAT_VERSION } from "../../src/record/format-version";
import { findSheet } from "../../src/spreadsheet/cells";
import { choicesInForce } from "../../src/use-cases/choices-in-force";
import { openWorkbook } from "../../src/use-cases/open-workbook";
import { previewAllocation } from "../../src/use-cases/preview-allocation";
import { readSlotTable } from "../../src/use-cases/read-slots";
import { advanceChecklist, drawChecklist } from "../../src/use-cases/share/advance-checklist";
import { importPickForms, pickStandings } from "../../src/use-cases/share/collect-picks";
import { verify } from "../../src/use-cases/share/verify";
import { applyWhole } from "../../src/use-cases/what-if/case";
import { saveScenario } from "../../src/use-cases/what-if/save-scenario";
import { writeResults } from "../../src/use-cases/write-results";
import { cli, cliAsking, scratch } from "../support/cli";
import { values } from "../support/file-host";
import { edited, hostOf, rowOf, taskOn } from "../support/files";

const fixture = (name, format = 1) => join(__dirname, `../fixtures/format-${format}`, `${name}.xlsx`);
const storedChoices = async (host) => ({
  answers: ACCEPT_ALL,
  settings: choicesInForce(await openWorkbook(host)).settings,
});

const RUNS = [
  "full-size",
  "scenarios-and-odds",
  "checklist-drawn",
  "clean-copy",
  "from-grid",
  "from-table",
  "from-totals",
];

const RELEASED_FORMATS = fromTo(1, FORMAT_VERSION - 1);

const RUNS_SINCE_FORMAT_2 = ["from-schedule", "from-turnarounds", "what-if-entries", "brief-with-price", "sweep"];

test.each(
  RELEASED_FORMATS.flatMap((format) =>
    [...RUNS, ...(format > 1 ? RUNS_SINCE_FORMAT_2 : [])].map((name) => [name, format]),
  ),
)(
  "%s of format %i verifies, also after a scenario is saved, and moves to today's format when it is run again",
  async (name, format: number) => {
    const host = await hostOf(fixture(name, format));
    const openAndVerify = async () => {
      const task = await taskOn(host);
      const { status, drawn } = await verify(task);
      expect(status).toBe("verified");
      const choices = { answers: ACCEPT_ALL, settings: choicesInForce(task.opened).settings };
      return { ...task.opened, task: { ...task, choices }, fingerprints: drawn.allocation?.fingerprints };
    };
    const before = await openAndVerify();

    await saveScenario(before.task, "Later", []);
    const saved = await openAndVerify();
    expect(saved.state.record.format).toBe(format);

    const task = { ...saved.task, choices: before.task.choices };
    await writeResults(task, await previewAllocation(task), { audit: false });
    const after = await openAndVerify();
    expect([after.state.record.format, after.fingerprints]).toEqual([FORMAT_VERSION, before.fingerprints]);
    expect(after.state.scenarios.slice(0, -1)).toEqual(before.state.scenarios);
    expect(after.state.checklist?.log).toEqual(before.state.checklist?.log);
    const [list] = before.workbook.sheets;
    expect(values(findSheet(after.workbook, list.name))).toEqual(values(list));
  },
);

const SINCE_FORMAT_3 = [
  "kept-with-made-ids",
  "kept-clean-copy",
  "kept-from-turnarounds",
  "kept-on-slot-list",
  "doubts-and-left-out-rows",
  "left-out-rows-without-ids",
  "one-carrier",
  "scenarios-with-moves",
  "brief-before-and-after",
];

test.each(SINCE_FORMAT_3)("%s of format 3 verifies, and is kept in today's format with no question", async (name) => {
  const path = scratch("book.xlsx", readFileSync(fixture(name, 3)));
  const before = await verify(await taskOn(await hostOf(path)));
  expect(before.status).toBe("verified");
  expect((await cliAsking("changes", path)).out).toMatch(/^The list is as it was last recorded/);

  expect(await cliAsking("keep", path, "--on", "2010-06-01", "--out", path)).toMatchObject({ status: 0 });
  const { status, drawn } = await verify(await taskOn(await hostOf(path)));
  expect([status, drawn.record.format]).toEqual(["verified", FORMAT_VERSION]);
  expect(drawn.allocation).toEqual(before.drawn.allocation);
  expect(drawn.record.recordings.slice(0, -1)).toMatchObject(before.drawn.record.recordings);
});

test("format 3's sheets are still compared word for word", async () => {
  const reworded = await edited(fixture("from-table", 3), "Run", (rows) => void (rows[0][0] = "A trial run"));
  expect(await cli("verify", reworded)).toMatchObject({ status: 1, out: expect.stringContaining("Run!A1") });
});

test.each([
  ["checklist-drawn", "statement"],
  ["kept-clean-copy", "kept-statement"],
])("format 3's %s agrees with its statement", async (workbook, statement) => {
  expect(await cli("verify", fixture(workbook, 3), "--statement", fixture(statement, 3))).toMatchObject({ status: 0 });
});

test("a form that format 3 sent out for a list with no ids is imported for the flight that was marked", async () => {
  const host = await hostOf(fixture("forms-out-without-ids", 3));
  const form = { name: "UA picks.xlsx", bytes: readFileSync(fixture("pick-form-without-ids", 3)) };
  expect(await importPickForms(await taskOn(host), [form], false)).toMatchObject([{ outcome: "imported" }]);
  const { slots } = readSlotTable(await openWorkbook(host), await storedChoices(host));
  expect(slots.filter(({ pick }) => pick).map(({ flight }) => flight)).toEqual(["UA668"]);
});

test("format 1's scenarios still give their counts", async () => {
  const opened = await openWorkbook(await hostOf(fixture("scenarios-and-odds")));
  const settings = choicesInForce(opened).settings;
  const reading = readSlotTable(opened, { answers: {}, settings });
  const limited = opened.state.scenarios.map((it) =>
    sum(applyWhole(reading, settings, it).counts.map(({ limited }) => limited)),
  );
  const sheet = values(findSheet(opened.workbook, "Scenarios"));
  const totals = sheet.filter((row) => row[0] === "Total")[1];
  expect(limited).toEqual([totals[3], totals[5], totals[7]]);
});

test.each(["fixed", "collecting", "closed"])(
  "a checklist saved as %s goes on to a draw that verifies",
  async (stage) => {
    const host = await hostOf(fixture(`checklist-${stage}`));
    const form = (name) => ({ name, bytes: readFileSync(fixture("pick-form")) });
    if (stage === "fixed") await advanceChecklist(await taskOn(host), { to: "draw Step 1", seed: "7271" });
    if (stage !== "closed") {
      expect(await importPickForms(await taskOn(host), [form("YY picks.xlsx")], false)).toMatchObject([
        { outcome: "imported" },
      ]);
      const task = await taskOn(host);
      const agreed = pickStandings(task.opened, task.choices).map(({ doubt }) => doubt);
      await advanceChecklist(task, { to: "close the picks", agreed });
    }
    await drawChecklist(await taskOn(host), "later");
    const { status, drawn: result } = await verify(await taskOn(host));
    const picked = result.allocation.slots.filter(({ step, assumed }) => step === 2 && !assumed).map(({ id }) => id);
    expect([status, picked]).toEqual(["verified", stage === "fixed" ? ["YY2", "YY9"] : ["XX3", "YY2", "YY9", "XX13"]]);
  },
);

test("a later version of the procedure is refused", async () => {
  const path = await edited(fixture("from-table"), "Run", (rows) => void (rowOf(rows, "Procedure version")[1] = 2));
  expect(await cli("verify", path)).toMatchObject({
    status: 2,
    err: expect.stringContaining("newer Slot Allocator, in procedure 2"),
  });
});

test.each([
  ['"scenarios":[]', '"scenarios":[{"name":"A","settings":{},"moves":[null],"picks":[]}]', "scenarios.0.changes"],
  [
    '"scenarios":[]',
    '"scenarios":[],"checklist":{"stage":"fixed","settings":{},"step1":[],"answered":[],"log":[7]}',
    "checklist.log.0",
  ],
])("damage deep in the stored state is named", async (sound, damaged, place) => {
  const path = await edited(
    fixture("from-table"),
    "Allocator state",
    (rows) => void (rows[1][1] = rows[1][1].replace(sound, damaged)),
  );
  const { status, err } = await cli("allocate", path, "--out", scratch("out.xlsx"));
  expect([status, err]).toEqual([2, expect.stringContaining(`was edited and cannot be read (${place}`)]);
});
