import { bareInput, hasTimes, type Input, type Result } from "../analysis/input";
import { columnName } from "../common/address";
import type { Job } from "../common/job";
import { InputError, type Problem } from "../common/problem";
import { keyOf, listOf } from "../common/text";
import { parseSettings, type SettingsText } from "../settings/settings-text";
import { isDrawOf } from "../sharing/checklist/stages";
import { INPUT_CHANGED, inputDifferences, settingDifferences } from "../sharing/verify/input-differences";
import { columnDifferences, sheetDifferences } from "../sharing/verify/result-differences";
import type { Workbook } from "../workbook/cells";
import { columnMarker, markedCell, markedSheet, RESULT_COLUMNS } from "../workbook/ours";
import { checklistSheet } from "../workbook/sheets/checklist";
import { isSameInput, readInputSheet } from "../workbook/sheets/input";
import type { Report } from "../workbook/sheets/report";
import { resultSheets } from "../workbook/sheets/results";
import { describeColumns } from "../workbook/slot-table/choose-columns";
import type { Reading } from "../workbook/slot-table/reading";
import type { Engine } from "./calculations";
import { readingOf, type Opened } from "./open";

export interface Verification {
  /** Changed input is reported before changed results. */
  status: "verified" | "out of date" | "results changed" | "not the draw" | "incomplete";
  differences: Problem[];
  /** The run that was written, made again. */
  result?: Result;
  /** The user's table now. */
  reading?: Reading;
  /** Which columns and sheets were looked at, in words. */
  scope?: string;
}

export const VERDICTS: Record<Verification["status"], string> = {
  verified: "Verified: every result is what these slots, settings and seeds give.",
  "out of date": "The results are out of date: the input has changed since the run.",
  "results changed": "The results have been changed: the input is as it was, but they are not what it gives.",
  "not the draw":
    "These results follow from their seeds, but they are not the checklist's draw, which is void or still to come.",
  incomplete:
    "The Run sheet is gone or does not say Complete, as when a write did not finish. Do not use these results: allocate and write again.",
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
  if (reading && ranOn && !isSameInput(reading, ranOn)) {
    const counted = countedPicks([result, await compute(reading, ranWith)]);
    for (const problem of inputDifferences(reading, ranOn, (id) => counted.has(keyOf(id)))) input.push(problem);
  }

  const sheets = result ? resultSheets(result, [], (role) => !!markedSheet(workbook, role)) : [];
  const { checklist } = state;
  if (checklist && markedSheet(workbook, "checklist")) sheets.push(checklistSheet(checklist));
  const allocation = result?.allocation;
  const results = [
    ...(allocation && reading && hasTimes(reading) && !reading.needsListSheet
      ? columnDifferences(workbook, reading, allocation.slots)
      : []),
    ...sheets.flatMap((sheet) => sheetDifferences(workbook, sheet)),
  ];
  const isOtherDraw = checklist && checklist.stage !== "start" && !isDrawOf(checklist, allocation);
  const status =
    input.length > 0
      ? "out of date"
      : results.length > 0
        ? "results changed"
        : isOtherDraw
          ? "not the draw"
          : "verified";
  return {
    status,
    differences: [...input, ...results],
    result,
    reading,
    scope: reading && scopeOf(workbook, reading, sheets),
  };
}

/** The ids of the marked picks that count in any of these results. */
export function countedPicks(results: (Result | undefined)[]): Set<string> {
  const slots = results.flatMap((result) => result?.allocation?.slots ?? []);
  return new Set(slots.filter(({ step, assumed }) => step === 2 && !assumed).map(({ id }) => keyOf(id)));
}

/** Defined names and the stored mapping say what is checked, and whoever holds the workbook can change those. */
function scopeOf(workbook: Workbook, reading: Reading, sheets: Report[]): string {
  const columns = RESULT_COLUMNS.flatMap((role) => markedCell(workbook, columnMarker(role)) ?? []);
  const results =
    columns.length > 0 ? `its columns ${listOf(columns.map(({ column }) => columnName(column)))}, and ` : "";
  const names = listOf(sheets.flatMap(({ role }) => markedSheet(workbook, role)?.name ?? []));
  return `Read from ${reading.layout.sheet.name}: ${describeColumns(reading) || "its grid"}. Compared: ${results}the sheets ${names}. No other column, sheet or chart was checked.`;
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
