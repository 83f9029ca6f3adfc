import {
  describeOtherRun,
  describeResults,
  previewIt,
  selectPreview,
  writePreview,
} from "../../../src/taskpane/store/allocate";
import { makeFilesToSend, selectFiles, selectVerdict, verifyNow } from "../../../src/taskpane/store/share";
import { answerOnReading, editSettings, selectReading } from "../../../src/taskpane/store/subject";
import { storeScenario } from "../../../src/taskpane/store/what-if";
import { selectCell } from "../../../src/taskpane/store/workbook";
import { dataFile } from "../../support/cli";
import { hostOf, sheetsOf } from "../../support/files";
import { rowsOf } from "../../support/lists";
import { allocateAndWrite, paneOn, until } from "../../support/store";

const ROWS = rowsOf("../conformance/report-table-8.csv");
const EXAMPLE = { cap: "8", limited: "XX=5\nYY=4", seed: "7271" };

async function allocatedPane(rows = ROWS, options = {}) {
  const pane = await paneOn(rows, options);
  editSettings(pane.store, EXAMPLE);
  await allocateAndWrite(pane.store);
  return pane;
}

const held = (state) => selectPreview(state).result.carriers.map((it) => it.held);

test("Allocate during a background read previews the workbook as it is now", async () => {
  const { host, store, now } = await allocatedPane();
  await host.type("Slots", "B2", "YY");
  const release = host.hold();
  const { clock } = now();
  await until(store, (state) => state.clock > clock);
  expect(now(describeResults).text).toContain("Checking");
  const allocating = previewIt(store);
  release();
  await allocating;
  expect(now(held)).toEqual([13, 11]);
});

test("an edit is noticed, and its cell is named", async () => {
  const { host, store, now } = await allocatedPane();
  expect(now(describeResults).text).toContain("up to date");
  await host.type("Slots", "B2", "YY");
  await until(store, ({ seen }) => seen.verification.status === "out of date");
  expect(now().seen.verification.differences[0].message).toContain("Slots!B2");
});

test("without events nothing is called up to date, and Allocate reads again", async () => {
  const { host, store, now } = await allocatedPane(ROWS, { canWatch: false });
  expect(now(describeResults).text).toContain("when the workbook was last read");
  await host.type("Slots", "B2", "YY");
  await previewIt(store);
  expect(now(held)).toEqual([13, 11]);
});

test("a day that was never allocated is not up to date, and choosing it leaves the run verified", async () => {
  const [header, ...slots] = ROWS;
  const week = ["Mon", "Tue"].flatMap((day) => slots.map((row) => [...row, day]));
  const { host, store, now } = await paneOn([[...header, "Day"], ...week]);
  answerOnReading(store, { day: "Mon" });
  await allocateAndWrite(store);
  answerOnReading(store, { day: "Tue" });
  expect(now(describeResults).text).toContain("have not been allocated");
  expect(now(describeOtherRun)).toMatch(/another table or day: the sheet Slots, on Mon/);
  await storeScenario(store, "Kept");
  const reopened = await paneOn(host.file);
  expect(reopened.now(selectReading).value.slots[0].row).toBe(25);
  expect(reopened.now().seen.verification.status).toBe("verified");
});

test("what Write says of the workbook comes from reading it", async () => {
  const { host, store, now } = await paneOn(ROWS);
  const apply = host.apply.bind(host);
  host.apply = async (plan) => {
    const done = await apply(plan);
    await host.file.apply({ steps: [{ kind: "writeCell", sheet: "Slots", row: 1, column: 4, value: "Limited" }] });
    return done;
  };
  await allocateAndWrite(store);
  expect(now().seen.verification.status).toBe("results changed");
});

test("a failed select, and a second press, leave the work that is under way alone; what is typed meanwhile stays", async () => {
  const { host, store, now } = await paneOn(ROWS);
  editSettings(store, EXAMPLE);
  await previewIt(store);
  const release = host.hold();
  const writing = writePreview(store, now(selectPreview), false);
  await selectCell(store, { sheet: "Slots", row: 0, column: 0 });
  await writePreview(store, now(selectPreview), true);
  expect(now()).toMatchObject({ busy: { text: "Writing" }, outcome: { failure: expect.anything() } });
  editSettings(store, { cap: "9" });
  release();
  await writing;
  expect(now().edits.settings).toEqual({ cap: "9" });
  expect(now(describeResults).text).toContain("other settings");
  expect(Object.keys(await sheetsOf(await host.file.save()))).not.toContain("Draws");
});

test("statements outlive Verify, but not another draw", async () => {
  const { store, now } = await allocatedPane();
  await makeFilesToSend(store, "Statements");
  await verifyNow(store);
  expect(now(selectVerdict).status).toBe("verified");
  expect(now((state) => selectFiles(state, "Statements"))).toHaveLength(2);
  editSettings(store, { seed: "other" });
  await allocateAndWrite(store);
  expect([now(selectVerdict), now((state) => selectFiles(state, "Statements"))]).toEqual([undefined, undefined]);
});

test("results that rest on an earlier release's misreading are said to, and are not called up to date", async () => {
  const { now } = await paneOn(await hostOf(dataFile("../fixtures/format-1/misread/footer-printed.xlsx")));
  expect(now(describeResults)).toMatchObject({
    intent: "warning",
    text: expect.stringContaining("earlier release's reading"),
  });
});
