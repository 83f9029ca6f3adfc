// A draw outlives edits to its list: they are recorded under a date, and the results stay with their ids.
import { changesBetween, type Recording, type SlotChange } from "../analysis/changes";
import { clean, InputError, isIsoDate, keyOf, orProblems, refusal, throwIfAny } from "../common";
import { isSameNumbering } from "../reading/extract/ids";
import { Questions, type Question } from "../reading/questions";
import type { Reading } from "../reading/reading";
import { resultsById, type Drawn, type DrawnSlots } from "../record/drawn";
import { FORMAT_VERSION } from "../record/formats/versions";
import type { Opened } from "../record/opened";
import { readAgainstRecord, slotsAsRecorded } from "../record/read-record";
import { listWithResults } from "../record/read-table";
import type { RunRecord } from "../record/state";
import { formatSettings, parseSettings } from "../settings/settings-text";
import { afterWriting } from "../sharing/checklist/stages";
import { unmetFingerprints } from "../sharing/verify/input-differences";
import { resultValues, type Change } from "../writing/columns";
import { lossesIn } from "../writing/losses";
import type { Owned } from "../writing/our-cells";
import { readinessToWrite } from "../writing/readiness";
import { planRecord } from "../writing/results";
import { applyChange, reopen } from "./apply-change";
import { freshSeed, remembering, type Choices } from "./choices";
import { prepareDestination, type Destination } from "./destination";
import { differenceFrom, type Difference } from "./difference";
import { drawnFrom } from "./drawn-from";
import { readSlotTable, timedSlots } from "./read-slots";
import { VERDICTS } from "./share/verdicts";
import { noRun } from "./share/verify";
import type { ReadTask, WriteTask } from "./task";

/** The changes that are not recorded yet, and what drawing again would do. */
export interface Pending {
  changes: SlotChange[];
  reading: Reading;
  /** Absent if no draw can be made, and `whyNoDraw` then says why. */
  difference?: Difference;
  whyNoDraw?: InputError;
}

/** The draw that can be kept. One whose record no longer gives the published fingerprints must not be written anew. */
function keepable({ workbook, run, drawn }: Owned): DrawnSlots {
  if (!run && !drawn) throw noRun();
  if (!run?.complete || !drawn) throw refusal("not-verified", VERDICTS.incomplete);
  if (!drawn.allocation)
    throw refusal(
      "needs-times",
      "These are totals alone, and nothing was drawn. Only a draw on slots with times can be kept.",
    );
  throwIfAny(unmetFingerprints(workbook, drawn));
  return { ...drawn, allocation: drawn.allocation };
}

/** The list as it is now. It is read as the draw read it, but a doubt with new evidence is asked about. */
function listOfDraw(opened: Opened, { record }: Drawn, choices: Choices): Reading {
  const read = orProblems(() => readSlotTable(opened, { ...choices, settings: record.settings }, record.recipe));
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

export async function pendingChanges(task: ReadTask): Promise<Pending> {
  const { opened, choices, calculate, job } = task;
  const drawn = keepable({ ...opened, drawn: opened.record && (await drawnFrom(task, opened.record)).value });
  const reading = listOfDraw(opened, drawn, choices);
  const changes = changesBetween(slotsAsRecorded(drawn.record), reading.slots, drawn.settings);
  const settings = parseSettings(choices.settings);
  try {
    const result = await calculate.result(reading, settings, clean(choices.settings.seed ?? "") || freshSeed(), job);
    return { changes, reading, difference: differenceFrom(drawn, reading, result) };
  } catch (error) {
    if (error instanceof InputError) return { changes, reading, whyNoDraw: error };
    throw error;
  }
}

/** Records the list's changes under a date, and gives them. With `expected`, it refuses to record any others. */
export async function keepDraw(task: WriteTask, on: string, expected?: SlotChange[]): Promise<SlotChange[]> {
  let changes: SlotChange[] = [];
  const read = (owned: Owned): Reading => {
    const drawn = keepable(owned);
    const last = drawn.record.recordings.at(-1)?.on ?? "";
    if (!isIsoDate(on)) throw refusal("date", `"${on}" is not a date. Write a real day, like 2009-03-01.`);
    if (on < last)
      throw refusal(
        "date",
        `${on} lies before the last recording, which is dated ${last}. Give that date or a later one.`,
      );
    const reading = listOfDraw(owned, drawn, task.choices);
    changes = changesBetween(slotsAsRecorded(drawn.record), reading.slots, drawn.settings);
    if (expected && JSON.stringify(changes) !== JSON.stringify(expected)) {
      throw refusal(
        "input-changed",
        "The list has changed again, so nothing was recorded. Look at the changes, and keep the draw once more.",
      );
    }
    throwIfAny(readinessToWrite(owned, reading).obstacles);
    return reading;
  };
  const planFor = (destination: Destination, list?: Reading): Change => {
    const { reading, drawn } = destination;
    const recordings = [...drawn!.record.recordings, { on, changes }];
    return planAmended(task, destination, list, { recordings, recipe: (reading.source ?? reading).recipe });
  };
  const destination = await prepareDestination(task, { read, lossesNext: (it) => lossesIn(it, planFor(it).steps) });
  await applyChange(task, destination, planFor(destination, destination.reading));
  return changes;
}

/** Takes back the last recording, and gives it. The list stays as it is. */
export async function undoKeep(task: WriteTask): Promise<Recording> {
  const owned = await reopen(task);
  const { recordings } = keepable(owned).record;
  if (recordings.length === 0)
    throw refusal("not-kept", "This draw has no recorded changes, so there is nothing to take back.");
  await applyChange(
    task,
    owned,
    planAmended(task, owned, listAsItStands(owned), { recordings: recordings.slice(0, -1) }),
  );
  return recordings.at(-1)!;
}

/** Gives the draw the chosen effective date and title, and leaves it as it is in all else. */
export async function amendDraw(task: WriteTask): Promise<void> {
  const owned = await reopen(task);
  keepable(owned);
  await applyChange(task, owned, planAmended(task, owned, listAsItStands(owned), {}));
}

function listAsItStands(owned: Owned): Reading | undefined {
  return listWithResults(readAgainstRecord(owned, owned.drawn!.record));
}

/**
 * Writes the record again with these changes, in today's format. A draw that has no effective date takes the chosen one.
 * Other settings that the user has chosen since are saved for the next draw.
 */
function planAmended(
  { choices }: WriteTask,
  owned: Owned,
  list: Reading | undefined,
  changes: Partial<RunRecord>,
): Change {
  const old = owned.drawn!;
  const { effectiveDate } = parseSettings({
    effectiveDate: old.settings.effectiveDate ?? choices.settings.effectiveDate,
  });
  const settings = { ...old.settings, effectiveDate };
  const allocation = { ...old.allocation!, settings };
  const text = formatSettings(settings, allocation.seed);
  const state = {
    ...remembering(owned, choices, text),
    checklist:
      owned.state.checklist?.stage === "drawn"
        ? afterWriting(owned.state.checklist, allocation)
        : owned.state.checklist,
  };
  const subject = { ...old.record.subject, title: state.title };
  const drawn = {
    ...old,
    settings,
    allocation,
    record: { ...old.record, format: FORMAT_VERSION, settings: text, subject, ...changes },
  };
  const before = resultsById(old);
  const values = resultValues(drawn, (id) => (before.has(keyOf(id)) ? "" : undefined));
  return { ...planRecord(owned, state, drawn, list, { values }), show: undefined };
}
