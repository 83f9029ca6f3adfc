import {
  answerQuestion,
  confirmList,
  selectAnswered,
  selectAwaitsConfirmation,
  selectListSoFar,
  selectOpenQuestions,
} from "../../../src/taskpane/store/list";
import { answerOnReading, selectSettings } from "../../../src/taskpane/store/subject";
import { markStatus, viewOfTable } from "../../../src/use-cases/check-list";
import { table } from "../../support/reading";
import { allocateAndWrite, paneOn } from "../../support/store";

const FLIGHTS = table(`Airline,Flight,Time,Status
  |QX,1,7:00,Landed|QX,2,8:00,Cancelled|QX,3,3:00,Landed|QY,4,9:00,Delayed|QY,5,10:00,Landed`);

/** Presses an answer, under a question that is open or has been answered. */
function press({ store, now }, label) {
  const has = (choice) => choice.label === label;
  const question = [...now(selectOpenQuestions), ...now(selectAnswered)].find(({ choices }) => choices.some(has));
  answerQuestion(store, question, question.choices.find(has));
}

const chosenIn = ({ now }) => now(selectAnswered).map(({ chosen }) => chosen.label);

test("a plain list needs no confirmation, and any other table needs it once", async () => {
  expect((await paneOn(table("Slot ID,Carrier,Time|A1,QX,7:00"))).now(selectAwaitsConfirmation)).toBe(false);

  const pane = await paneOn(table("Airline,STA,STD|QX,7:00,7:40|QY,9:00,9:40"));
  expect(pane.now(selectAwaitsConfirmation)).toBe(true);
  confirmList(pane.store, pane.now(selectListSoFar));
  expect(pane.now(selectAwaitsConfirmation)).toBe(false);
  await allocateAndWrite(pane.store);
  expect((await paneOn(pane.host.file)).now(selectAwaitsConfirmation)).toBe(false);
});

test("an answer can be changed after a later one, and after the workbook is reopened", async () => {
  let pane = await paneOn(FLIGHTS);
  press(pane, "Count only 0600-2159");
  press(pane, "Leave those rows out");
  press(pane, "Count all hours");
  expect(chosenIn(pane).sort()).toEqual(["Count all hours", "Leave those rows out"]);
  expect([pane.now(selectSettings).value.hours, pane.now(selectListSoFar).slots.length]).toEqual([undefined, 4]);

  await allocateAndWrite(pane.store);
  pane = await paneOn(pane.host.file);
  press(pane, "Count them as held");
  expect(chosenIn(pane).sort()).toEqual(["Count all hours", "Count them as held"]);
  expect([pane.now(selectOpenQuestions), pane.now(selectListSoFar).slots.length]).toEqual([[], 5]);
});

test("each status is marked held, unused or left out, and the slots follow", async () => {
  const pane = await paneOn(FLIGHTS);
  const marks = () => {
    const { seen, edits } = pane.now();
    const { values } = viewOfTable(seen.opened, edits.answers, pane.now(selectListSoFar)).columns[3];
    return values.map(({ text, rows, mark }) => `${text} ${rows} ${mark}`);
  };
  expect(marks()).toEqual(["Landed 3 held", "Cancelled 1 undefined", "Delayed 1 held"]);

  answerOnReading(pane.store, markStatus("Cancelled", "unused"));
  answerOnReading(pane.store, markStatus("Delayed", "left out"));
  expect(marks()).toEqual(["Landed 3 held", "Cancelled 1 unused", "Delayed 1 left out"]);
  const { slots, leftOut } = pane.now(selectListSoFar);
  expect(slots.map(({ flight, unused }) => `${flight}${unused ? " unused" : ""}`)).toEqual(["1", "2 unused", "3", "5"]);
  expect(leftOut.map(({ rows }) => rows)).toEqual([[4]]);
});
