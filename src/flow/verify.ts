import { InputError, type Problem } from "../engine/problem";
import { keyOf } from "../engine/text";
import type { Job } from "../hosts/job";
import { isDrawOf } from "../sharing/checklist";
import {
  columnDifferences,
  INPUT_CHANGED,
  inputDifferences,
  settingDifferences,
  sheetDifferences,
} from "../sharing/differences";
import { markedSheet } from "../workbook/ours";
import type { Reading } from "../workbook/read/reading";
import { bareInput, type Input, type Result } from "../workbook/result";
import { parseSettings, type SettingsText } from "../workbook/settings-text";
import { checklistSheet } from "../workbook/sheets/checklist";
import { inputRows, readInputSheet } from "../workbook/sheets/input";
import { resultSheets } from "../workbook/sheets/results";
import type { Engine } from "./engine";
import { readingOf, type Opened } from "./open";

export interface Verification {
  /** Changed input is reported before changed results. */
  status: "verified" | "out of date" | "results changed" | "incomplete";
  differences: Problem[];
  /** The run that was written, made again. */
  result?: Result;
  /** The user's table now. */
  reading?: Reading;
}

export const VERDICTS: Record<Verification["status"], string> = {
  verified: "Verified: every result is what these slots, settings and seeds give.",
  "out of date": "The results are out of date: the input has changed since the run.",
  "results changed": "The results have been changed: the input is as it was, but they are not what it gives.",
  incomplete: "The last write did not finish, so its results must not be used. Allocate and write again.",
};

export const CANNOT_PROVE =
  "This cannot prove that the slot list is the true one, that the picks are the carriers' own, or that the seeds were chosen fairly. For that, hold the fingerprints and seeds against those that were published before the draw.";

/** Runs the procedure again and compares. Gives nothing for a workbook that has no run. */
export async function verify(opened: Opened, engine: Engine, job?: Job): Promise<Verification | undefined> {
  const { workbook, state, run } = opened;
  if (!run?.complete) return run || state.run ? { status: "incomplete", differences: [] } : undefined;

  const input: Problem[] = [];
  /** Input that can no longer be used has changed, and its problems say how. */
  const attempt = async <T>(action: () => T | Promise<T>): Promise<T | undefined> => {
    try {
      return await action();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const problem of error.problems) input.push({ ...problem, code: INPUT_CHANGED });
      return undefined;
    }
  };
  const compute = (slots: Input, text: SettingsText): Promise<Result | undefined> =>
    attempt(() => engine("compute", [bareInput(slots), parseSettings(text), text.seed ?? ""], job));

  const ranWith = state.run ?? run.settings;
  await attempt(() => input.push(...settingDifferences(run, ranWith)));
  const reading = await attempt(() =>
    readingOf(opened, { mapping: {}, groups: parseSettings(ranWith).groups, assumeIds: true }),
  );
  const ranOn = readInputSheet(workbook) ?? reading;
  const result = ranOn && (await compute(ranOn, ranWith));
  if (reading && ranOn && JSON.stringify(inputRows(reading)) !== JSON.stringify(inputRows(ranOn))) {
    const counted = countedPicks([result, await compute(reading, ranWith)]);
    for (const problem of inputDifferences(reading, ranOn, (id) => counted.has(keyOf(id)))) input.push(problem);
  }
  if (result && state.checklist?.stage === "drawn" && !isDrawOf(state.checklist, result.allocation)) {
    input.push({ code: INPUT_CHANGED, message: "This run does not have the fingerprints and seeds of its checklist." });
  }

  const results = result ? resultDifferences(opened, reading, result) : [];
  const status = input.length > 0 ? "out of date" : results.length > 0 ? "results changed" : "verified";
  return { status, differences: [...input, ...results], result, reading };
}

/** The ids of the marked picks that count in any of these results. */
export function countedPicks(results: (Result | undefined)[]): Set<string> {
  const slots = results.flatMap((result) => result?.allocation?.slots ?? []);
  return new Set(slots.filter(({ step, assumed }) => step === 2 && !assumed).map(({ id }) => keyOf(id)));
}

function resultDifferences({ workbook, state }: Opened, reading: Reading | undefined, result: Result): Problem[] {
  const { allocation } = result;
  const hasColumns = allocation && reading?.kind === "list" && !reading.derived;
  const sheets = resultSheets(result, [], (role) => !!markedSheet(workbook, role));
  if (state.checklist && markedSheet(workbook, "checklist")) sheets.push(checklistSheet(state.checklist));
  return [
    ...(hasColumns ? columnDifferences(workbook, reading, allocation.slots) : []),
    ...sheets.flatMap((sheet) => sheetDifferences(workbook, sheet)),
  ];
}

/** The values to hold against published ones. */
export function publishedValues({ allocation, settings }: Result): [label: string, value: string][] {
  if (!allocation) return [];
  return [
    ["Slots fingerprint", allocation.fingerprints.slots],
    ["Step 1 seed", settings.step1Seed ?? "none: Step 1 uses the seed"],
    ["Picks fingerprint", allocation.fingerprints.picks],
    ["Seed", allocation.seed],
  ];
}
