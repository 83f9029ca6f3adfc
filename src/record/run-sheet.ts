import type { CellRef } from "../common";
import { PROCEDURE_VERSION } from "../engine/run";
import { FIELDS, SETTING_NAMES, type SettingName, type SettingsText } from "../settings/settings-text";
import { valueAt, type Sheet, type Workbook } from "../spreadsheet/cells";
import { markedSheet } from "../markers/markers";
import { textOf } from "../slot-list/cells/values";
import { FORMAT_VERSION, refuseNewer } from "./format-version";

/** What the `Run` sheet of a workbook says now, which the user may have edited. */
export interface StoredRun {
  settings: SettingsText;
  /** Where each setting stands. */
  cells: Partial<Record<SettingName, CellRef>>;
  complete: boolean;
  /** The cell that says whether the run is complete. */
  status: CellRef;
  format: number;
}

export const COMPLETE = "Complete";
export const INCOMPLETE = "Incomplete: the write did not finish. Do not use these results.";

/** Where a new Run sheet has its status. */
export const STATUS_CELL = { row: 3, column: 1 };

export const VERSION_LABELS = { procedure: "Procedure version", format: "Format version" };

const [LABEL, VALUE, FLAG] = [0, 1, 2];

/** Settings are found by their flags, so their labels may be reworded and their rows moved. */
export function readRunSheet(workbook: Workbook): StoredRun | undefined {
  const sheet = markedSheet(workbook, "run");
  if (!sheet) return undefined;
  const valueCell = (row: number): CellRef => ({ sheet: sheet.name, row, column: VALUE });
  const run: StoredRun = { settings: {}, cells: {}, complete: false, status: valueCell(STATUS_CELL.row), format: 1 };
  sheet.rows.forEach((cells, row) => {
    const value = cells?.[VALUE]?.text ?? textOf(cells?.[VALUE]);
    const name = SETTING_NAMES.find((it) => FIELDS[it].flag === valueAt(sheet, row, FLAG));
    const label = valueAt(sheet, row, LABEL);
    if (name) {
      run.settings[name] = run.settings[name] ? `${run.settings[name]}\n${value}` : value;
      run.cells[name] ??= valueCell(row);
    } else if (value === COMPLETE) Object.assign(run, { complete: true, status: valueCell(row) });
    else if (label === VERSION_LABELS.format) run.format = Number.parseFloat(value) || run.format;
    else if (label === VERSION_LABELS.procedure) refuseNewer("procedure", Number.parseFloat(value), PROCEDURE_VERSION);
  });
  refuseNewer("format", run.format, FORMAT_VERSION);
  return run;
}

/** The fingerprints that `Run` shows, in its order. They are known by their form, so their labels may be reworded. */
export function fingerprintsOnRun(workbook: Workbook): string[] {
  const texts = markedSheet(workbook, "run")?.rows.map((cells) => textOf(cells?.[VALUE])) ?? [];
  return texts.filter((text) => /^[\da-f]{64}$/.test(text));
}

/** Every cell of a `Run` sheet that is there to hold a setting. One with several entries has several. */
export function settingCells(sheet: Sheet): CellRef[] {
  return [...sheet.rows.keys()]
    .filter((row) => SETTING_NAMES.some((name) => FIELDS[name].flag === valueAt(sheet, row, FLAG)))
    .map((row) => ({ sheet: sheet.name, row, column: VALUE }));
}

/** Whether the last write did not finish. A status in other words than ours was typed over after it did. */
export function hasBrokenOff({ workbook, run }: { workbook: Workbook; run?: StoredRun }): boolean {
  if (!run || run.complete) return false;
  const status = valueAt(markedSheet(workbook, "run")!, run.status.row, run.status.column);
  return status === INCOMPLETE || status === "";
}
