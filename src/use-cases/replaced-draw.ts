// What is lost when one workbook's draw takes the place of another's.
import { describeKeptDraw, type Recording } from "../analysis/changes";
import { listOf, orProblems } from "../common";
import { readState } from "../record/read-state";
import { fingerprintsOnRun, readRunSheet } from "../record/run-sheet";
import type { SettingsText } from "../settings/settings-text";
import type { Workbook } from "../spreadsheet/cells";

/** A draw as far as its workbook tells of it, without running it again. */
export interface StoredDraw {
  settings: SettingsText;
  /** Equal for two draws exactly when their fingerprints and seeds are. */
  key: string;
  recordings: Recording[];
}

/** A workbook that this release cannot read holds no draw that it could name. */
export function storedDrawIn(workbook: Workbook): StoredDraw | undefined {
  const settings = orProblems(() => readRunSheet(workbook)).value?.settings;
  if (!settings?.seed) return undefined;
  const key = JSON.stringify([fingerprintsOnRun(workbook), settings.seed, settings.step1Seed]);
  return { settings, key, recordings: orProblems(() => readState(workbook)).value?.record?.recordings ?? [] };
}

/** Says which recordings of the old draw the next one lacks, if there are any. */
export function describeLostRecordings(old: StoredDraw, next: StoredDraw | undefined): string | undefined {
  const carriedOver = next?.key === old.key ? next.recordings : [];
  const lost = old.recordings.filter(
    (recording, place) => JSON.stringify(recording) !== JSON.stringify(carriedOver[place]),
  );
  if (lost.length === 0) return undefined;
  const dates = listOf([...new Set(lost.map(({ on }) => on))]);
  return `holds ${describeKeptDraw(old.recordings)}. What it recorded on ${dates} would be lost.`;
}

/** Gives the seeds of a draw that was replaced, with which it can be made again. */
export function describeReplacedDraw(holder: string, { seed, step1Seed }: SettingsText): string {
  const ofStep1 = step1Seed ? ` and the Step 1 seed ${step1Seed}` : "";
  return `${holder} held a draw with the seed ${seed}${ofStep1}, which has been replaced.`;
}
