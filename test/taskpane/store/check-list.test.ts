// What Check the list shows as answered is what the slots are read by, in whatever order the user works.
import { previewIt } from "../../../src/taskpane/store/allocate";
import { keep, takeBackRecording } from "../../../src/taskpane/store/keep";
import { answerQuestion, selectAnswered, selectListSoFar, selectOpenQuestions } from "../../../src/taskpane/store/list";
import { answerOnReading, editSettings } from "../../../src/taskpane/store/subject";
import { hasUnreadChanges } from "../../../src/taskpane/store/workbook";
import { performExport } from "../../../src/taskpane/store/write";
import { markStatus } from "../../../src/use-cases/check-list";
import { sheetsOf } from "../../support/files";
import { table } from "../../support/reading";
import { allocateAndWrite, paneOn, until } from "../../support/store";

async function paneWith(text) {
  const pane = await paneOn(table(text));
  const { host, store, now } = pane;
  editSettings(store, { seed: "demo", base: "0", percent: "50" });
  return {
    ...pane,
    press(label) {
      const offers = (choice) => choice.label === label;
      const question = [...now(selectOpenQuestions), ...now(selectAnswered)].find(({ choices }) =>
        choices.some(offers),
      );
      answerQuestion(store, question, question.choices.find(offers));
    },
    pressed: () => now(selectAnswered).map(({ chosen }) => chosen.label),
    slots: () => now(selectListSoFar).slots.length,
    rows: async () => (await sheetsOf(await host.file.save())).Slots,
    async type(cells) {
      for (const [address, value] of Object.entries(cells)) await host.type("Slots", address, value);
      await until(store, (state) => !hasUnreadChanges(state));
      await new Promise(setImmediate);
    },
  };
}

const STATUSES = `Slot ID,Carrier,Time,Status|S1,QA,7:00,Confirmed|S2,QA,8:00,Confirmed|S3,QA,9:00,Historic
  |S4,RB,10:00,Withdrawn|S5,RB,11:00,Confirmed|S6,RB,12:00,Vacant`;

test("a doubt that a later answer widens has one answer, and not two that can disagree", async () => {
  const { press, pressed, slots } = await paneWith("Carrier,Flight,Time|DL,1,7:00|DL,1,7:00|Delta,1,7:00|Delta,2,8:00");
  press("Count every row");
  press("Group DL and DELTA");
  press("Leave the repeats out");
  expect([slots(), pressed()]).toEqual([2, ["Group DL and DELTA", "Leave the repeats out"]]);
});

test("the answer that is shown follows the marks of the statuses", async () => {
  const { store, pressed } = await paneWith(STATUSES);
  answerOnReading(store, markStatus("Withdrawn", "left out"));
  answerOnReading(store, markStatus("Historic", "left out"));
  expect(pressed()).toEqual(["Leave those rows out"]);
  answerOnReading(store, markStatus("Withdrawn", "held"));
  expect(pressed()).toEqual(["Some count, and some are left out"]);
});

test("an answer that the workbook remembers is taken back in full when another is given", async () => {
  const { store, press, pressed, slots } = await paneWith(STATUSES);
  press('Leave out only "Withdrawn"');
  await allocateAndWrite(store);
  press("Count only rows where Status is Withdrawn");
  expect([slots(), pressed()]).toEqual([1, ["Count only rows where Status is Withdrawn"]]);
});

test("our own columns are not offered in place of a column that is renamed", async () => {
  const { store, now, press, type } = await paneWith(STATUSES);
  press("Count them as held");
  await allocateAndWrite(store);
  await type({ D1: "Standing" });
  expect(now(selectOpenQuestions)[0].choices.map(({ label }) => label)).toEqual(["Standing (D)", "No column does"]);
});

test("an error loses each problem whose row is mended, and ends with the last", async () => {
  const { store, now, type } = await paneWith("Slot ID,Carrier,Time|S1,QA,7:00|S2,QA,soon|S3,QA,late|S4,RB,9:00");
  const rowsInError = () => now().outcome?.failure.problems.map(({ cell }) => cell.row + 1);
  await previewIt(store);
  await type({ C2: "7:30" });
  expect(rowsInError()).toEqual([3, 4]);
  await type({ C3: "8:00" });
  expect(rowsInError()).toEqual([4]);
  await type({ C4: "late" });
  expect(rowsInError()).toEqual([4]);
  await type({ C4: "8:30" });
  expect(now().outcome).toBeUndefined();
});

describe("a Limited row that is copied, on a list with made ids", () => {
  async function paneWithCopy() {
    const pane = await paneWith("Carrier,Time|QA,7:00|QA,8:00|QA,9:00|QA,10:00|RB,11:00");
    await allocateAndWrite(pane.store);
    await keep(pane.store, "2009-03-01", []);
    const copy = (await pane.rows()).find((row) => row.includes("Limited")).with(1, "15:00");
    await pane.type(Object.fromEntries(copy.map((value, column) => [`${"ABCDEF"[column]}7`, value])));
    return pane;
  }

  test("stays as it is when a recording is taken back", async () => {
    const { store, now, rows } = await paneWithCopy();
    const before = await rows();
    await takeBackRecording(store);
    expect(now().outcome.message).toContain("Your list is as it was");
    expect(await rows()).toEqual(before);
  });

  test("loses its results along with its id before a file names it", async () => {
    const { store, now, rows } = await paneWithCopy();
    const before = await rows();
    await performExport(store, async () => "Saved.");
    await now().outcome.agree.goOn();
    const after = await rows();
    expect(after.pop().filter(Boolean)).toEqual(["QA", "15:00", "QA_5"]);
    expect(after).toEqual(before.slice(0, -1));
    expect(now().outcome.message).toBe("Saved.");
  });
});
