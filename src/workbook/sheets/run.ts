import type { Result } from "../../analysis/input";
import type { CellRef } from "../../common/address";
import { sum } from "../../common/collections";
import type { Problem } from "../../common/problem";
import { PROCEDURE_VERSION } from "../../engine/run";
import { basisPoints } from "../../settings/option";
import {
  entriesOf,
  formatSettings,
  SETTING_FIELDS,
  type SettingName,
  type SettingsText,
} from "../../settings/settings-text";
import { valueAt, type Scalar, type Workbook } from "../cells";
import { checkFormat, FORMAT_VERSION, PRODUCT_VERSION } from "../formats/version";
import { markedSheet } from "../ours";
import { textOf } from "../slot-table/values";
import { fact, ReportBuilder, styled, type Report, type ReportCell } from "./report";

export const COMPLETE = "Complete";
export const INCOMPLETE = "Incomplete: the write did not finish. Do not use these results.";
/** Where a new Run sheet has its status. */
export const STATUS_CELL = { row: 3, column: 1 };

const [VALUE, FLAG] = [1, 2];

export const DISCLAIMER =
  "This is the FAA's proposal of April 2008, which is not in force. Slot Allocator is no FAA product.";

/** It is written as incomplete. The plan's seal makes it complete. */
export function runSheet({ settings, carriers, allocation }: Result, notices: Problem[]): Report {
  const sheet = new ReportBuilder("run", [19, 26, 16, 52]);
  const line = (label: string, value: Scalar | ReportCell): number =>
    sheet.row([label, typeof value === "object" ? value : styled(value, "left")]);
  sheet.title("Allocation run", DISCLAIMER);
  line("Status", INCOMPLETE);
  line("Slots held", fact(sum(carriers.map(({ held }) => held)), "left"));
  line("Percent Limited", fact(basisPoints(settings) / 100, "left"));
  line("Limited in all", fact(sum(carriers.map(({ limited }) => limited)), "left"));
  if (allocation) {
    line("Phase 2 attempts", fact(allocation.attempts, "left"));
    line("Slots fingerprint", fact(allocation.fingerprints.slots));
    line("Picks fingerprint", fact(allocation.fingerprints.picks));
  }

  sheet.heading("Settings");
  sheet.header(["Setting", "Value", "Flag", "Meaning"], [0, 1, 2, 3]);
  const text = formatSettings(settings, allocation?.seed);
  for (const { name, label, flag, help } of SETTING_FIELDS) {
    const entries = entriesOf(text[name]);
    (entries.length > 0 ? entries : [""]).forEach((entry, at) =>
      sheet.row([label, entry, flag, at === 0 ? help : ""].map((value) => styled(value, "wrapped"))),
    );
  }

  sheet.heading("Warnings");
  const warnings = [...(allocation?.warnings ?? []), ...notices];
  for (const { code, message } of warnings) sheet.note(`${code}: ${message}`);
  if (warnings.length === 0) sheet.note("None.");

  sheet.heading("Versions");
  line("Product version", `Slot Allocator ${PRODUCT_VERSION}`);
  line("Procedure version", PROCEDURE_VERSION);
  line("Format version", FORMAT_VERSION);
  return sheet.finish();
}

export interface StoredRun {
  settings: SettingsText;
  cells: Partial<Record<SettingName, CellRef>>;
  complete: boolean;
  status: CellRef;
}

/** Settings are found by their flags, so the labels may be reworded and the rows moved. */
export function readRunSheet(workbook: Workbook): StoredRun | undefined {
  const sheet = markedSheet(workbook, "run");
  if (!sheet) return undefined;
  const valueCell = (row: number): CellRef => ({ sheet: sheet.name, row, column: VALUE });
  const run: StoredRun = { settings: {}, cells: {}, complete: false, status: valueCell(STATUS_CELL.row) };
  sheet.rows.forEach((cells, row) => {
    const value = cells?.[VALUE]?.text ?? textOf(cells?.[VALUE]);
    const name = SETTING_FIELDS.find(({ flag }) => flag === valueAt(sheet, row, FLAG))?.name;
    if (name) {
      run.settings[name] = run.settings[name] ? `${run.settings[name]}\n${value}` : value;
      run.cells[name] ??= valueCell(row);
    } else if (value === COMPLETE) Object.assign(run, { complete: true, status: valueCell(row) });
    else if (valueAt(sheet, row, 0) === "Format version") checkFormat(value);
  });
  return run;
}
