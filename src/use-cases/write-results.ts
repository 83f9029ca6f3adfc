import { changesBetween, describeKeptDraw } from "../analysis/changes";
import type { Result } from "../analysis/input";
import { throwIfAny, today, type Problem } from "../common";
import { describeReading } from "../slot-list/describe";
import { acceptedDoubts } from "../slot-list/doubt-kinds";
import type { Reading } from "../slot-list/reading";
import { isKept, isSameDraw, type Drawn } from "../record/drawn";
import { FORMAT_VERSION } from "../record/format-version";
import { slotsAsRecorded } from "../record/read-record";
import { NEW_STATE, type Checklist, type RunRecord } from "../record/state";
import { NEEDED_FOR, readableAssumptions } from "../settings/assumptions";
import { formatSettings } from "../settings/settings-text";
import { afterWriting, changeToDraw } from "../sharing/checklist/stages";
import { originsOfRun } from "../sharing/pick-origins";
import type { Change } from "../writing/columns";
import { lossesIn, lossOf, type Loss } from "../writing/losses";
import { readinessToWrite } from "../writing/readiness";
import { planRecord } from "../writing/results";
import { applyChange } from "./apply-change";
import { assumptionsOf, subjectOf, type Choices } from "./choices";
import { stateWithSavedChoices } from "./choices-in-force";
import { currencyOf } from "./currency";
import { withoutWarned } from "./describe-reading";
import { prepareDestination, type Destination } from "./destination";
import { differenceFrom } from "./difference";
import { planPageMarks } from "./old-pages";
import type { Preview } from "./preview-allocation";
import { consentsToAmend } from "./register/amend-draw";
import type { WriteTask } from "./task";

export interface WriteOptions {
  /** Also write the sheets that come on request, `Slot grid` and `Draws`. */
  audit: boolean;
  /** The checklist that this result completes, in place of the workbook's. */
  checklist?: Checklist;
  /** The user's own seed, if this result has another. The workbook reopens with it. */
  ownSeed?: string;
}

/** Makes a previewed result the workbook's record, and writes all that follows from it. It gives the draw that this replaced, if any. */
export async function writeResults(
  task: WriteTask,
  { choices, reading, result }: Preview,
  options: WriteOptions,
): Promise<Drawn | undefined> {
  const chosen = { ...task.choices, settings: choices.settings, answers: choices.answers };
  // The result sheets show the airport by year. They can do without an assumption about money that cannot be read.
  assumptionsOf(chosen, NEEDED_FOR.airport);
  const planFor = (destination: Destination, list?: Reading): Change => {
    const checklist = afterWriting(options.checklist ?? destination.state.checklist, result.allocation);
    // The run's settings now stand on `Run`, and replace any that were saved before it.
    const state = {
      ...stateWithSavedChoices(destination, chosen),
      checklist,
      undo: undefined,
      savedSettings: options.ownSeed ? { seed: options.ownSeed } : undefined,
    };
    const record = recordOf({ ...destination, state }, result, chosen);
    return planRecord(destination, state, { ...result, record }, list, { withAudit: options.audit });
  };
  const lostDraw = (destination: Destination): Loss[] => {
    // The checklist's own draw voids nothing.
    const owned = options.checklist ? { ...destination, state: NEW_STATE } : destination;
    const { drawn } = destination;
    const recordings = drawn && isSameRecord(drawn, result) ? drawn.record.recordings : [];
    return [...drawLostTo(owned, result), ...consentsToAmend(owned, result, recordings)];
  };
  const lossesNext = (destination: Destination): Loss[] => {
    throwIfAny(readinessToWrite(destination, destination.reading).obstacles);
    return [...lostDraw(destination), ...lossesIn(destination, planFor(destination).steps)];
  };

  const destination = await prepareDestination({ ...task, choices: chosen }, { expected: reading, lossesNext });
  throwIfAny(readinessToWrite(destination, destination.reading).obstacles);
  const change = planFor(destination, destination.reading);
  const reopened = { ...chosen, settings: { ...chosen.settings, ...change.state.savedSettings } };
  const marks = planPageMarks({ ...destination, state: change.state }, destination.reading, reopened);
  await applyChange(task, destination, { ...change, steps: [...change.steps, ...marks] }, lostDraw(destination));
  const { drawn } = destination;
  return drawn?.allocation && !isSameDraw(drawn, result) ? drawn : undefined;
}

/** The same draw keeps its date and its recorded changes when it is written again. */
function recordOf(destination: Destination, result: Result, choices: Choices): RunRecord {
  const { state, reading, drawn } = destination;
  const { settings, allocation } = result;
  const same = drawn && isSameRecord(drawn, result) ? drawn.record : undefined;
  const notices = [...reading.notices, ...readinessToWrite(destination, reading).warnings];
  return {
    format: FORMAT_VERSION,
    slots: reading.slots,
    totals: reading.totals,
    settings: formatSettings(settings, allocation?.seed),
    mapping: (reading.source ?? reading).mapping,
    assumptions: readableAssumptions(state.assumptions),
    currency: currencyOf(reading, choices),
    pickOrigins: allocation && originsOfRun(state, reading.slots, allocation),
    subject: subjectOf(destination, reading, choices),
    writtenOn: same?.writtenOn ?? today(),
    howRead: describeReading(reading, settings),
    notices: withoutWarned(notices, allocation).map(({ code, message }) => ({ code, message })),
    accepted: acceptedDoubts(reading),
    contents: [],
    recordings: same?.recordings ?? [],
  };
}

/** Whether a result is the workbook's draw again, on a list that stands as it was last recorded. */
function isSameRecord(drawn: Drawn, result: Result): boolean {
  const { record, settings } = drawn;
  return isSameDraw(drawn, result) && changesBetween(record.slots, slotsAsRecorded(record), settings).length === 0;
}

/** A draw that was kept, or that came from the checklist, is replaced only after a yes. */
function drawLostTo({ state, drawn, reading }: Destination, result: Result): Loss[] {
  const difference = (drawn && differenceFrom(drawn, reading, result)?.text) ?? "";
  const losses: Problem[] = [];
  if (drawn && isKept(drawn.record) && !isSameRecord(drawn, result)) {
    losses.push({
      code: "draw-replaced",
      message: `The workbook holds ${describeKeptDraw(drawn.record.recordings)}. It would be lost. ${difference}`,
    });
  }
  if (changeToDraw(state.checklist, result.allocation) === "voids it") {
    losses.push({
      code: "draw-replaced",
      message: `The workbook holds the checklist's draw. This result voids it, and that goes into the record, which the carriers will see. ${difference}`,
    });
  }
  return losses.map(lossOf);
}
