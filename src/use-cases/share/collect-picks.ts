import type { PickSet } from "../../analysis/picks";
import { checkpoint, InputError, listOf, plural, type Problem } from "../../common";
import type { Reading } from "../../slot-list/reading";
import type { Opened } from "../../record/opened";
import type { Subject } from "../../record/state";
import { standings, type PickStanding } from "../../sharing/checklist/close-picks";
import { expectStage, logged, roundOf } from "../../sharing/checklist/stages";
import { fileNames } from "../../sharing/file-names";
import { pickForms, readPickForm, type PickRound } from "../../sharing/pick-form";
import { sharedSubject } from "../../sharing/shared-subject";
import { labelBeforeDraw } from "../../sheets/subject";
import { applyChange } from "../apply-change";
import { subjectOf, type Choices } from "../choices";
import { prepareDestination } from "../destination";
import { openHost, type NamedFile } from "../open-file";
import { openWorkbook } from "../open-workbook";
import { planPicks } from "../picks/record-picks";
import { readSlotTable, timedSlots } from "../read-slots";
import type { ReadTask, WriteTask } from "../task";
import { checklistOf, choicesUnder, namingChangedCells } from "./advance-checklist";
import { makeFiles } from "./make-files";

/** The draw that pick forms belong to now. It refuses slots that have changed since they were fixed. */
function currentRound(opened: Opened, reading: Reading): PickRound {
  return namingChangedCells(opened, reading, () => roundOf(checklistOf(opened), timedSlots(reading)));
}

const readUnder = (opened: Opened, choices: Choices): Reading =>
  readSlotTable(opened, choicesUnder(checklistOf(opened), choices));

/** How far each carrier that owes picks has come with them. */
export function pickStandings(opened: Opened, choices: Choices): PickStanding[] {
  const reading = readUnder(opened, choices);
  return standings(opened.state, reading.slots, currentRound(opened, reading));
}

export function makePickForms({ opened, choices, job }: ReadTask): Promise<NamedFile[]> {
  const reading = readUnder(opened, choices);
  const round = currentRound(opened, reading);
  const subject = subjectOf(opened, reading, choices);
  const label = labelBeforeDraw(sharedSubject(subject, subject.title), reading, round.prepared.settings);
  const forms = pickForms(round, reading.slots, label);
  const names = fileNames(
    forms.map(({ carrier }) => carrier),
    " picks",
  );
  return makeFiles(names, (at) => forms[at].plan(), job);
}

/** What the pick forms are about. */
export function subjectOfForms(opened: Opened, choices: Choices): Subject {
  return subjectOf(opened, readUnder(opened, choices), choices);
}

/** What became of a form that came back. One that is held back needs a yes to its `doubt` before it counts. */
export type FormOutcome = { file: NamedFile } & (
  | { outcome: "imported"; carrier: string }
  | { outcome: "held back"; doubt: string }
  | { outcome: "refused"; problems: Problem[] }
);

/** Imports each good form. A carrier's second form, and one with a pick that is struck through, are held back unless `isAgreed`. */
export async function importPickForms(task: WriteTask, files: NamedFile[], isAgreed: boolean): Promise<FormOutcome[]> {
  const { host, choices, job } = task;
  const before = checklistOf(await openWorkbook(host, job));
  expectStage(before, "collecting");
  const under = { ...task, choices: choicesUnder(before, choices) };
  const destination = await prepareDestination(under);
  const round = currentRound(destination, destination.reading);
  const imported = new Map<string, PickSet>();
  const struckOn = new Map<string, number>();
  const outcomes: FormOutcome[] = [];
  for (const file of files) {
    await checkpoint(job, `Reading ${file.name}`, outcomes.length / files.length);
    try {
      const { carrier, picks, struck } = readPickForm(await (await openHost(file.bytes, file.name)).read(), round);
      const doubts = [
        (imported.has(carrier) || before.answered.includes(carrier)) &&
          `${file.name} is a second form from ${carrier}, and would replace the first.`,
        struck.length > 0 &&
          `On ${file.name}, ${plural(struck.length, "pick is", "picks are")} struck through, and would count all the same: ${listOf(struck)}. To leave one out, clear its cell and import the form again.`,
      ].filter(Boolean);
      if (doubts.length > 0 && !isAgreed) outcomes.push({ file, outcome: "held back", doubt: doubts.join(" ") });
      else {
        imported.set(carrier, picks);
        struckOn.set(carrier, struck.length);
        outcomes.push({ file, carrier, outcome: "imported" });
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      outcomes.push({ file, problems: error.problems, outcome: "refused" });
    }
  }
  if (imported.size === 0) return outcomes;
  const isReplaced = [...imported.keys()].some((carrier) => before.answered.includes(carrier));
  const text = [
    `${isReplaced ? "Replaced" : "Imported"} the picks of ${listOf([...imported.keys()], Infinity)}.`,
    ...[...struckOn].flatMap(([carrier, count]) =>
      count ? `Accepted ${plural(count, "pick")} that ${carrier} had struck through.` : [],
    ),
  ].join(" ");
  const answered = [...new Set([...before.answered, ...imported.keys()])].sort();
  const state = { ...destination.state, checklist: logged(before, text, { answered }) };
  const changes = [...imported].map(([carrier, picks]) => ({ carrier, source: "form" as const, picks }));
  await applyChange(task, destination, planPicks(destination, state, round.prepared.settings.groups, changes));
  return outcomes;
}
