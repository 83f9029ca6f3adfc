import type { Result } from "../../analysis/input";
import { columnName, InputError, keyOf, listOf, orProblems, refusal, withoutRepeats, type Problem } from "../../common";
import { columnMarker, markedCell, markedSheet } from "../../markers/markers";
import { RESULT_COLUMNS } from "../../markers/our-columns";
import type { SheetRole } from "../../markers/our-sheets";
import { ACCEPT_ALL } from "../../slot-list/answers";
import { describeSource } from "../../slot-list/describe";
import { givesSameDraw } from "../../slot-list/diff";
import { Questions } from "../../slot-list/questions";
import { listWithResults, type Reading } from "../../slot-list/reading";
import { countedPicks, isKept, type Drawn } from "../../record/drawn";
import type { Opened } from "../../record/opened";
import { slotsAsRecorded } from "../../record/read-record";
import type { RunRecord } from "../../record/state";
import { allowsDraw } from "../../sharing/checklist/stages";
import { liveSheetDifferences, liveSheetsOf } from "../../sharing/verify/clean-copy-sheets";
import { columnDifferences } from "../../sharing/verify/column-differences";
import {
  INPUT_CHANGED,
  inputDifferences,
  settingDifferences,
  unmetFingerprints,
} from "../../sharing/verify/input-differences";
import { disguisedSettings, sheetDifferences } from "../../sharing/verify/our-sheets";
import { expectedSheets, type ExpectedSheet } from "../../sheets/registry";
import { drawnFrom } from "../drawn-from";
import { readingSoFar, readListOfDraw, readSlotTable } from "../read-slots";
import type { ReadTask } from "../task";
import { isCleanCopy } from "./is-clean-copy";
import { VERDICTS, type Status } from "./verdicts";

export interface Verification {
  /** A changed list is reported before changed results. */
  status: Status;
  differences: Problem[];
  /** The record, and the result that it gives. */
  drawn?: Drawn;
  /** The user's table as it is now, read in the way that the record was. */
  reading?: Reading;
  /** Its slots or their picks differ from the record's, or it raises a new question. */
  isListChanged?: boolean;
  /** The answer to each of Verify's two questions, and which columns and sheets were looked at, in words. */
  scope?: string[];
}

const NEEDS_ANSWER = "That is new since the draw, and needs an answer. Give it when you keep the draw, or draw again.";

export const CANNOT_PROVE =
  "This cannot prove that the slot list is the true one, that the picks are the carriers' own, or that the seeds were chosen fairly. For that, hold the fingerprints and seeds against those that were published before the draw.";

/**
 * Asks two separate questions: do the results follow from the record, and is the list still the recorded one?
 * A workbook that has no run gives nothing.
 */
export async function verify(task: Omit<ReadTask, "choices">): Promise<Verification | undefined> {
  const { opened } = task;
  const { workbook, state, run, record } = opened;
  if (!record) return undefined;
  if (!run?.complete) return { status: "incomplete", differences: [] };

  const { value: drawn, error } = await drawnFrom(task, record);
  const settings = orProblems(() => settingDifferences(run, record.settings));
  const read = orProblems(() => readListOfDraw(opened, record));
  const { value: reading, error: unread } = read;
  const broken = [error, settings.error, unread].flatMap((it) => it?.problems ?? []);
  const inList = drawn && reading ? await listDifferences(task, drawn, reading) : [];
  const inInput = [
    ...(settings.value ?? []),
    ...withoutRepeats(broken).map(({ message, cell }) => ({ code: INPUT_CHANGED, message, cell })),
    ...(unread instanceof Questions ? [{ code: INPUT_CHANGED, message: NEEDS_ANSWER }] : []),
    ...inList,
  ];

  const sheets = expectedSheets(opened, drawn);
  // An open question does not keep the results beside the rows from being checked.
  const soFar = readingSoFar(read);
  const list = soFar && listWithResults(soFar);
  const inResults = [
    ...(drawn?.allocation && list ? columnDifferences(opened, list, drawn) : []),
    ...disguisedSettings(markedSheet(workbook, "run")!),
    ...sheets.flatMap((sheet) => sheetDifferences(opened, sheet)),
  ];
  const liveSheets = drawn && inResults.length === 0 ? liveSheetsOf(opened, drawn, isCleanCopy(opened)) : [];
  inResults.push(...liveSheets.flatMap((role) => liveSheetDifferences(opened, drawn!, role)));
  // If the hidden record is there and nothing else differs, it is more likely the fingerprint's own cell that was edited.
  const isOneCell = !!markedSheet(workbook, "input") && inResults.length === 1;
  if (inInput.length === 0 && drawn && !isOneCell) inInput.push(...unmetFingerprints(workbook, drawn));

  const { checklist } = state;
  let status: Verification["status"] = "verified";
  if (inInput.length > 0) status = "out of date";
  else if (inResults.length > 0) status = "results changed";
  else if (!allowsDraw(checklist, drawn?.allocation)) status = "not the draw";
  const answers = [
    `Do the results follow from the record? ${drawn && inResults.length === 0 ? "Yes" : "No"}.`,
    `Is the list still the recorded one? ${inInput.length === 0 ? "Yes" : "No"}.`,
  ];
  const scope = [...answers, ...(soFar ? scopeOf(opened, record, soFar, sheets, liveSheets) : [])];
  return {
    status,
    differences: [...inInput, ...inResults],
    drawn,
    reading,
    isListChanged: inList.length > 0 || unread instanceof Questions,
    scope,
  };
}

/** A changed pick matters if it counts in the draw or would in a new one. Once a draw is kept, only the record's picks do. */
async function listDifferences(task: Omit<ReadTask, "choices">, drawn: Drawn, reading: Reading): Promise<Problem[]> {
  const { record, settings } = drawn;
  const recorded = { slots: slotsAsRecorded(record), totals: record.totals };
  if (isKept(record)) return inputDifferences(reading, recorded, settings, () => false, "the record");
  if (givesSameDraw(reading, recorded)) return [];
  const again = await drawnFrom(task, { ...record, slots: reading.slots, totals: reading.totals });
  const counted = countedPicks([drawn, again.value]);
  return inputDifferences(reading, recorded, settings, (id) => counted.has(keyOf(id)));
}

/** Nothing is shared from a workbook that does not verify. */
export class NotVerified extends InputError {
  constructor({ status, differences }: Verification) {
    super([{ code: "not-verified", message: VERDICTS[status] }, ...differences]);
  }
}

export function noRun(): InputError {
  return refusal("no-run", "This workbook holds no run. Allocate, and write the results into it, first.");
}

/** A draw that verifies, and the list as it stands. */
export type Verified = Drawn & { reading: Reading };

/** The workbook's draw. Refuses a workbook that has none, or that does not verify. */
export async function verifiedRun(task: Omit<ReadTask, "choices">): Promise<Verified> {
  const verification = await verify(task);
  if (!verification) throw noRun();
  if (verification.status !== "verified") throw new NotVerified(verification);
  return { ...verification.drawn!, reading: verification.reading! };
}

/** A difference as a line of text, which says whether it is the input or a result that was changed. */
export function describeDifference({ code, message }: Problem): string {
  return `${code === INPUT_CHANGED ? "Changed input" : "Changed result"}: ${message}`;
}

/** Whether an older release made the run, and a new draw would read its table otherwise. */
function isReadOtherwise(opened: Opened, record: RunRecord, reading: Reading): boolean {
  if (!record.mapping.isMigrated || !opened.state.record) return false;
  const today = orProblems(() => readSlotTable(opened, { answers: ACCEPT_ALL, settings: record.settings })).value;
  const sheetOf = ({ source, layout }: Reading): string => (source?.layout ?? layout).sheet.name;
  return !today || (sheetOf(today) === sheetOf(reading) && !givesSameDraw(today, reading));
}

/** Says what was checked. Defined names and the record decide that, and whoever holds the workbook can change them. */
function scopeOf(
  opened: Opened,
  record: RunRecord,
  reading: Reading,
  sheets: ExpectedSheet[],
  liveSheets: SheetRole[],
): string[] {
  const { workbook, state } = opened;
  const columns = RESULT_COLUMNS.flatMap((role) => markedCell(workbook, columnMarker(role)) ?? []);
  const results =
    columns.length > 0 ? `its columns ${listOf(columns.map(({ column }) => columnName(column)))}, and ` : "";
  const names = listOf(
    [...new Set([...sheets.map(({ role }) => role), ...liveSheets])].flatMap(
      (role) => markedSheet(workbook, role)?.name ?? [],
    ),
    Infinity,
  );
  return [
    isReadOtherwise(opened, record, reading) &&
      "An earlier release made this run, and today's reads the table differently. So the run may rest on a misreading: look at what is read now.",
    `Read from ${describeSource(reading)} Compared: ${results}the sheets ${names}. No other column, sheet or chart was checked.`,
    isKept(record) && `The draw is kept. Its last changes were recorded on ${record.recordings.at(-1)!.on}.`,
    sheets.some(({ strictness }) => strictness === "facts") &&
      "Only the figures of those sheets were compared, and not their wording.",
    !state.record &&
      "The hidden record of the run is gone, so a changed seed looks like changed results, and the sources of the picks are not checked.",
    ...(workbook.unseen ?? []).map(({ message }) => message),
  ].filter((it) => it !== false);
}

/** The values to hold against published ones. */
export function publishedValues({ allocation, settings }: Result): [label: string, value: string][] {
  if (!allocation) return [];
  return [
    ["Slots fingerprint", allocation.fingerprints.slots],
    ["Step 1 seed", settings.step1Seed ?? "none: Step 1 uses the seed"],
    ["Picks fingerprint", allocation.fingerprints.picks],
    ["Seed", allocation.seed],
    ["Effective date", settings.effectiveDate ?? "none"],
  ];
}
