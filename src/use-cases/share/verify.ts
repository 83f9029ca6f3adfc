import type { Input, Result } from "../../analysis/input";
import { columnName, InputError, keyOf, listOf, orProblems, refusal, type Problem } from "../../common";
import { parseAssumptions } from "../../settings/assumptions";
import { parseSettings } from "../../settings/settings-text";
import { isDrawOf } from "../../sharing/checklist/stages";
import { columnDifferences } from "../../sharing/verify/column-differences";
import { INPUT_CHANGED, inputDifferences, settingDifferences } from "../../sharing/verify/input-differences";
import { disguisedSettings, sheetDifferences } from "../../sharing/verify/sheet-differences";
import { asWrittenIn } from "../../record/formats/migrations";
import { readInputSheet } from "../../record/read-input";
import type { StoredRun } from "../../record/read-run";
import { columnMarker, markedCell, markedSheet } from "../../markers/markers";
import { RESULT_COLUMNS } from "../../markers/our-columns";
import { isSameInput } from "../../sheets/input";
import { sheetsOfRun, sheetsOfState, type SheetInRole, type SheetRole } from "../../sheets/registry";
import type { Reading } from "../../reading/reading";
import { assumptionsOfRun } from "../choices";
import type { Opened } from "../open-workbook";
import { describeReadingOfRun, readAsItRan } from "../read-slots";
import type { ReadTask } from "../task";
import { VERDICTS, type Status } from "./verdicts";

export { VERDICTS };

export interface Verification {
  /** Changed input is reported before changed results. */
  status: Status;
  differences: Problem[];
  /** The run that was written, made again. */
  result?: Result;
  /** The user's table as it is now, read in the way that the run read it. */
  reading?: Reading;
  /** Which columns and sheets were looked at, in words. */
  scope?: string;
  /** Our sheets as they should be. */
  sheets?: Required<SheetInRole>[];
}

export const CANNOT_PROVE =
  "This cannot prove that the slot list is the true one, that the picks are the carriers' own, or that the seeds were chosen fairly. For that, hold the fingerprints and seeds against those that were published before the draw.";

/** Runs the procedure again, and compares the workbook with what it gives. A workbook that has no run gives nothing. */
export async function verify(task: Omit<ReadTask, "choices">): Promise<Verification | undefined> {
  const { opened } = task;
  const { workbook, state, run } = opened;
  if (!run?.complete) return run || state.lastRun ? { status: "incomplete", differences: [] } : undefined;

  const { reading, result, changes } = await runAgain(task, run);
  const allocation = result?.allocation;
  const sheets = sheetsToCompare(opened, result);
  const list = reading && listWithResults(opened, reading, run);
  const inResults = [
    ...(allocation && list ? columnDifferences(workbook, list, allocation.slots) : []),
    ...disguisedSettings(markedSheet(workbook, "run")!),
    ...sheets.flatMap(({ role, content }) => sheetDifferences(workbook, role, content)),
  ];
  const { checklist } = state;
  let status: Verification["status"] = "verified";
  if (changes.length === 0) changes.push(...unrecordedChanges(opened, result, inResults));
  if (changes.length > 0) status = "out of date";
  else if (inResults.length > 0) status = "results changed";
  else if (checklist && checklist.stage !== "start" && !isDrawOf(checklist, allocation)) status = "not the draw";
  const scope = reading && scopeOf(opened, reading, sheets);
  return { status, differences: [...changes, ...inResults], result, reading, scope, sheets };
}

/**
 * The list beside which the results stand. Once the table behind our list sheet is edited, the slots are read from that
 * table, though the edit may change no result. The list sheet still shows the results, so it is read on its own.
 */
function listWithResults(opened: Opened, reading: Reading, run: StoredRun): Reading | undefined {
  if (!reading.needsListSheet) return reading;
  const withoutSource = { ...opened, state: { ...opened.state, source: undefined } };
  const list = orProblems(() => readAsItRan(withoutSource, (opened.state.lastRun ?? run).settings)).value;
  return list?.needsListSheet ? undefined : list;
}

/**
 * The fingerprint on `Run` is a second witness to the input, for when our hidden copy is gone or was changed to match.
 * If the copy is there and nothing else differs, it is more likely the fingerprint's own cell that was edited.
 */
function unrecordedChanges({ workbook }: Opened, result: Result | undefined, differences: Problem[]): Problem[] {
  const onRun = markedSheet(workbook, "run")!;
  const cells = onRun.rows.flatMap((row) => row?.[1]?.value ?? []);
  const missing = Object.entries(result?.allocation?.fingerprints ?? {}).filter(([, it]) => !cells.includes(it));
  if (missing.length === 0 || (markedSheet(workbook, "input") && differences.length === 1)) return [];
  const what = missing[0][0] === "slots" ? "slots or settings" : "picks";
  return [
    {
      code: INPUT_CHANGED,
      message: `The ${what} do not give the ${missing[0][0]} fingerprint on ${onRun.name}, so they are not those of the run.`,
    },
  ];
}

type RunAgain = { reading?: Reading; result?: Result; changes: Problem[] };

/** Makes the run again from its own input and settings, and finds how the workbook's have changed since. */
async function runAgain({ opened, calculate, job }: Omit<ReadTask, "choices">, run: StoredRun): Promise<RunAgain> {
  const { workbook, state } = opened;
  const { settings } = state.lastRun ?? run;
  let changes: Problem[] = [];
  /** Input that can no longer be used has changed, and its problems say how. */
  const unlessBroken = async <T>(work: () => T | Promise<T>): Promise<T | undefined> => {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      changes = [...changes, ...error.problems.map((problem) => ({ ...problem, code: INPUT_CHANGED }))];
      return undefined;
    }
  };
  const resultOf = (input: Input): Promise<Result | undefined> =>
    unlessBroken(() => calculate.result(input, parseSettings(settings), settings.seed ?? "", job));

  await unlessBroken(() => (changes = settingDifferences(run, settings)));
  const reading = await unlessBroken(() => readAsItRan(opened, settings));
  const ranOn = readInputSheet(workbook) ?? reading;
  const result = ranOn && (await resultOf(ranOn));
  if (reading && ranOn && !isSameInput(reading, ranOn)) {
    const counted = countedPicks([result, await resultOf(reading)]);
    changes = [...changes, ...inputDifferences(reading, ranOn, (id) => counted.has(keyOf(id)))];
  }
  return { reading, result, changes };
}

/** Our visible sheets, each as the format that wrote it lays it out. One that is there is compared, whatever the format. */
function sheetsToCompare(opened: Opened, result: Result | undefined): Required<SheetInRole>[] {
  const { workbook, state, stateFormat, run } = opened;
  const isThere = (role: SheetRole): boolean => !!markedSheet(workbook, role);
  const inFormat = (format: number) => (sheet: SheetInRole) => {
    const content = asWrittenIn(format, sheet) ?? (isThere(sheet.role) ? sheet.content : undefined);
    return content && !content.hidden ? [{ role: sheet.role, content }] : [];
  };
  const assumptions = parseAssumptions(assumptionsOfRun(opened));
  const others = {
    input: { slots: [], totals: [] },
    notices: [],
    assumptions,
    pickOrigins: state.lastRun?.pickOrigins,
  };
  const ofRun = result ? sheetsOfRun({ ...result, ...others }, isThere) : [];
  const ofState = sheetsOfState(state);
  return [...ofRun.flatMap(inFormat(state.lastRun?.format ?? run!.format)), ...ofState.flatMap(inFormat(stateFormat))];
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

/** The workbook's run, made again. Refuses a workbook that has none, or that does not verify. */
export async function verifiedRun(task: ReadTask): Promise<{ result: Result; reading: Reading }> {
  const verification = await verify(task);
  if (!verification) throw noRun();
  if (verification.status !== "verified") throw new NotVerified(verification);
  return { result: verification.result!, reading: verification.reading! };
}

/** A difference as a line of text, which says whether it is the input or a result that was changed. */
export function describeDifference({ code, message }: Problem): string {
  return `${code === INPUT_CHANGED ? "Changed input" : "Changed result"}: ${message}`;
}

/** The ids of the marked picks that count in any of these results. */
export function countedPicks(results: (Result | undefined)[]): Set<string> {
  const slots = results.flatMap((result) => result?.allocation?.slots ?? []);
  return new Set(slots.filter(({ step, assumed }) => step === 2 && !assumed).map(({ id }) => keyOf(id)));
}

/** Says what was checked. Defined names and the stored mapping decide that, and whoever holds the workbook can change them. */
function scopeOf({ workbook, state }: Opened, reading: Reading, sheets: SheetInRole[]): string {
  const columns = RESULT_COLUMNS.flatMap((role) => markedCell(workbook, columnMarker(role)) ?? []);
  const results =
    columns.length > 0 ? `its columns ${listOf(columns.map(({ column }) => columnName(column)))}, and ` : "";
  const names = listOf(sheets.flatMap(({ role }) => markedSheet(workbook, role)?.name ?? []));
  return [
    `${describeReadingOfRun(reading)} Compared: ${results}the sheets ${names}.`,
    "No other column, sheet or chart was checked. Nor were titles, explanations, or the warnings on Run and the figures in them.",
    ...(state.lastRun
      ? []
      : [
          "The hidden record of the run is gone, so a changed seed looks like changed results, and the sources of the picks are not checked.",
        ]),
    ...(workbook.unseen ?? []).map(({ message }) => message),
  ].join(" ");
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
