import type { Result } from "../analysis/input";
import { DISCLAIMER, entriesOf, PRODUCT_VERSION, sum, type Problem } from "../common";
import { PROCEDURE_VERSION } from "../engine/run";
import { basisPoints } from "../settings/option";
import { FIELDS, formatSettings, SETTING_NAMES } from "../settings/settings-text";
import type { Scalar } from "../spreadsheet/cells";
import { FORMAT_VERSION } from "../record/formats/versions";
import { fact, SheetBuilder, styled, type BuiltCell, type BuiltSheet } from "./sheet-builder";
import type { PickOrigin } from "../record/state";
import { addPickOrigins } from "./pick-origins";

export const COMPLETE = "Complete";
export const INCOMPLETE = "Incomplete: the write did not finish. Do not use these results.";
/** Where a new Run sheet has its status. */
export const STATUS_CELL = { row: 3, column: 1 };

export const VERSION_LABELS = { procedure: "Procedure version", format: "Format version" };

export interface RunRecord extends Result {
  /** What was left out or decided while the slots were read. */
  notices: Problem[];
  /** What was read, in a few sentences. */
  howRead?: string[];
  pickOrigins?: PickOrigin[];
}

/** The record of a run. Its status says incomplete until the last step of a write, the seal, changes that. */
export function runSheet({
  settings,
  carriers,
  allocation,
  notices,
  howRead = [],
  pickOrigins,
}: RunRecord): BuiltSheet {
  const sheet = new SheetBuilder([19, 26, 16, 52]);
  const line = (label: string, value: Scalar | BuiltCell): number =>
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
  for (const name of SETTING_NAMES) {
    const { label, flag, help } = FIELDS[name];
    const entries = entriesOf(text[name]);
    (entries.length > 0 ? entries : [""]).forEach((entry, at) =>
      sheet.row([label, entry, flag, at === 0 ? help : ""].map((value) => styled(value, "wrapped"))),
    );
  }

  addPickOrigins(sheet, pickOrigins);
  if (howRead.length > 0) sheet.heading("What was read");
  for (const sentence of howRead) sheet.note(sentence);

  sheet.heading("Warnings");
  const warnings = [...(allocation?.warnings ?? []), ...notices];
  for (const { code, message } of warnings) sheet.note(`${code}: ${message}`);
  if (warnings.length === 0) sheet.note("None.");

  sheet.heading("Versions");
  line("Product version", `Slot Allocator ${PRODUCT_VERSION}`);
  line(VERSION_LABELS.procedure, PROCEDURE_VERSION);
  line(VERSION_LABELS.format, FORMAT_VERSION);
  return sheet.finish({ freeNotes: "below" });
}
