// A draw outlives edits to its list: they are recorded under a date, and the results stay with their ids.
import { summarizeChanges, type Recording, type SlotChange } from "../../analysis/changes";
import { clean, InputError, isIsoDate, refusal, throwIfAny, today } from "../../common";
import type { Reading } from "../../slot-list/reading";
import type { DrawnSlots } from "../../record/drawn";
import type { RecordingUndo } from "../../record/state";
import type { Change } from "../../writing/columns";
import { lossesIn, type Loss } from "../../writing/losses";
import type { Owned } from "../../writing/our-cells";
import { readinessToWrite } from "../../writing/readiness";
import { applyChange } from "../apply-change";
import { freshSeed, settingsOf, type Choices } from "../choices";
import { prepareDestination, type Destination } from "../destination";
import { differenceFrom, type Difference } from "../difference";
import { drawnFrom } from "../drawn-from";
import type { ReadTask, WriteTask } from "../task";
import { amended, consentsToAmend, drawToAmend, planAmended } from "./amend-draw";
import { changesSince, type ListChanges } from "./list-changes";
import { undoOfRecording } from "./undo-recording";

/** The changes that are not recorded yet, and what drawing again would do. */
export interface Pending extends ListChanges {
  /** Absent if no draw can be made, and `whyNoDraw` then says why. */
  difference?: Difference;
  whyNoDraw?: InputError;
}

export async function pendingChanges(task: ReadTask): Promise<Pending> {
  const { opened, choices, calculate, job } = task;
  const drawn = drawToAmend({ ...opened, drawn: opened.record && (await drawnFrom(task, opened.record)).value });
  const pending = changesSince(opened, drawn, choices.answers);
  const [settings, seed] = [settingsOf(choices), clean(choices.settings.seed ?? "") || freshSeed()];
  try {
    const result = await calculate.result(pending.reading, settings, seed, job);
    return { ...pending, difference: differenceFrom(drawn, pending.reading, result) };
  } catch (error) {
    if (error instanceof InputError) return { ...pending, whyNoDraw: error };
    throw error;
  }
}

export interface Kept extends ListChanges {
  on: string;
  /** Present if the draw has gained an effective date, or has had it corrected. */
  newEffectiveDate?: { before?: string; after: string };
}

/** A recording that is about to be made: what is recorded, the draw once it has it, and how to undo it. */
interface Recorded {
  kept: Kept;
  drawn: DrawnSlots;
  undo: RecordingUndo;
}

/**
 * Records the list's changes under a date, and gives the draw the chosen effective date and title. With `expected`, it
 * refuses to record any other changes.
 */
export async function keepDraw(task: WriteTask, on?: string, expected?: SlotChange[]): Promise<Kept> {
  // The workbook is read at the moment of the write, and only then is it known what is recorded.
  let recorded!: Recorded;
  const read = (owned: Owned): Reading => {
    // The list is read a second time once our list sheet has been made again.
    if (recorded) return changesSince(owned, drawToAmend(owned), task.choices.answers).reading;
    recorded = recordingFor(owned, task.choices, on);
    const { changes, reading } = recorded.kept;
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
    const { reading, state } = destination;
    const drawn = amended(recorded.drawn, { mapping: (reading.source ?? reading).mapping });
    const undo = [...(state.undo ?? []), recorded.undo];
    return planAmended({ ...destination, state: { ...state, undo } }, task.choices, drawn, list);
  };
  const consents = (owned: Owned): Loss[] => consentsToAmend(owned, recorded.drawn, recorded.drawn.record.recordings);
  const destination = await prepareDestination(task, {
    read,
    lossesNext: (next) => [...consents(next), ...lossesIn(next, planFor(next).steps)],
  });
  const change = planFor(destination, destination.reading);
  await applyChange(task, destination, change, consents(destination));
  return recorded.kept;
}

function recordingFor(owned: Owned, choices: Choices, givenDate: string | undefined): Recorded {
  const before = drawToAmend(owned);
  const { recordings } = before.record;
  const pending = changesSince(owned, before, choices.answers);
  const { reading, changes } = pending;

  const effectiveDate = clean(choices.settings.effectiveDate ?? "") || before.settings.effectiveDate;
  const hasNewDate = !!effectiveDate && effectiveDate !== before.settings.effectiveDate;
  // Under today's date, the mere correction of an effective date would bar any trade of an earlier day.
  const isOnlyCorrection = hasNewDate && !!before.settings.effectiveDate && changes.length === 0;
  const dateOfCorrection = recordings.at(-1)?.on ?? [effectiveDate, today()].sort()[0]!;
  const on = givenDate ?? (isOnlyCorrection ? dateOfCorrection : today());
  checkDate(on, recordings);

  const drawn = amended(before, {
    recordings: [...recordings, { on, changes }],
    mapping: (reading.source ?? reading).mapping,
    title: choices.title ?? owned.state.title ?? "",
    effectiveDate,
  });
  const newEffectiveDate = hasNewDate ? { before: before.settings.effectiveDate, after: effectiveDate } : undefined;
  return { kept: { ...pending, on, newEffectiveDate }, drawn, undo: undoOfRecording(owned, drawn, choices) };
}

function checkDate(on: string, recordings: Recording[]): void {
  const last = recordings.at(-1)?.on ?? "";
  if (!isIsoDate(on)) throw refusal("date", `"${on}" is not a date. Write a real day, like 2009-03-01.`);
  if (on < last)
    throw refusal(
      "date",
      `${on} lies before the last recording, which is dated ${last}. Give that date or a later one.`,
    );
}

/** What was recorded, in a sentence or two. */
export function describeKept({ on, changes, newEffectiveDate }: Kept): string {
  const recorded = `The draw is kept. Recorded on ${on}: ${summarizeChanges(changes) || "no change"}.`;
  if (!newEffectiveDate) return recorded;
  const { before, after } = newEffectiveDate;
  return `${recorded} Its effective date is now ${after}${before ? `, not ${before}` : ""}.`;
}
