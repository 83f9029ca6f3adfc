// How the list differs from the list as it was last recorded.
import type { SlotChange } from "../../analysis/changes";
import { orProblems, refusal, type Problem } from "../../common";
import type { Drawn, DrawnSlots } from "../../record/drawn";
import type { Opened } from "../../record/opened";
import { slotsAsRecorded } from "../../record/read-record";
import type { Settings } from "../../settings/settings";
import type { Answers } from "../../slot-list/answers";
import { diffLists } from "../../slot-list/diff";
import { isSameNumbering } from "../../slot-list/ids/made-ids";
import { Questions, type Question } from "../../slot-list/questions";
import type { Reading } from "../../slot-list/reading";
import { readListOfDraw, timedSlots } from "../read-slots";
import { changeWarnings } from "./change-warnings";

/** The list as it is now, and how it differs from the list as it was last recorded. */
export interface ListChanges {
  reading: Reading;
  /** The draw's settings, under which the list was read. */
  settings: Settings;
  changes: SlotChange[];
  warnings: Problem[];
}

export function changesSince(opened: Opened, drawn: DrawnSlots, answers: Answers): ListChanges {
  const { settings, record, allocation } = drawn;
  const reading = listOfDraw(opened, drawn, answers);
  const { changes } = diffLists({ ...record, slots: slotsAsRecorded(record) }, reading, settings);
  return { reading, settings, changes, warnings: changeWarnings(allocation, changes) };
}

/** The list as it is now. It is read as the draw read it, but a doubt with new evidence is asked about. */
function listOfDraw(opened: Opened, { record }: Drawn, answers: Answers): Reading {
  const read = orProblems(() => readListOfDraw(opened, record, answers));
  if (read.error)
    throw read.error instanceof Questions ? new Questions(read.error.questions.map(underSettingsOfDraw)) : read.error;
  const reading = read.value;
  timedSlots(reading);
  if (!isSameNumbering(record.subject, (reading.source ?? reading).scope)) {
    throw refusal(
      "input-changed",
      "The draw was made for another day or airport. Choose that one again, or make a new draw.",
    );
  }
  return reading;
}

/** A kept draw's groups, unused names and hours never change, so no answer may offer to change them. */
function underSettingsOfDraw(question: Question): Question {
  const choices = question.choices.filter(({ settings }) => !settings);
  if (choices.length === question.choices.length) return question;
  const remedy = "A draw that is kept also keeps its settings, so if the list is wrong, mend its cells.";
  return { ...question, choices, message: `${question.message} ${remedy}` };
}
