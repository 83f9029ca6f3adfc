import { DISCLAIMER, entriesOf, PRODUCT_VERSION, sum } from "../common";
import { PROCEDURE_VERSION } from "../engine/run";
import { DOUBTS } from "../slot-list/doubt-kinds";
import type { Drawn } from "../record/drawn";
import { FORMAT_VERSION } from "../record/format-version";
import { INCOMPLETE, VERSION_LABELS } from "../record/run-sheet";
import { basisPoints } from "../settings/option";
import { FIELDS, formatSettings, SETTING_NAMES } from "../settings/settings-text";
import type { Scalar } from "../spreadsheet/cells";
import { fact, SheetBuilder, styled, type BuiltCell, type BuiltSheet } from "../spreadsheet/sheet-builder";
import { addPickOrigins } from "./pick-origins";

/** The record of a run. Its status says incomplete until the last step of a write, the seal, changes that. */
export function runSheet({ settings, carriers, allocation, record }: Drawn): BuiltSheet {
  const sheet = new SheetBuilder([19, 22, 15, 44]);
  const line = (label: string, value: Scalar | BuiltCell): number =>
    sheet.row([label, typeof value === "object" ? value : styled(value, "left")]);
  sheet.title("Allocation run", DISCLAIMER);
  line("Status", { ...styled(INCOMPLETE, "left"), unchecked: true });
  line("Slots held", fact(sum(carriers.map(({ held }) => held)), "left"));
  line("Percent Limited", fact(basisPoints(settings) / 100, "left"));
  line("Limited in all", fact(sum(carriers.map(({ limited }) => limited)), "left"));
  if (allocation) {
    line("Phase 2 attempts", fact(allocation.attempts, "left"));
    line("Slots fingerprint", fact(allocation.fingerprints.slots));
    line("Picks fingerprint", fact(allocation.fingerprints.picks));
  }

  line("Written on", record.writtenOn ?? "an unknown date");
  sheet.heading("Settings");
  sheet.header(["Setting", "Value", "Flag", "Meaning"], [0, 1, 2, 3]);
  const text = formatSettings(settings, allocation?.seed);
  for (const name of SETTING_NAMES) {
    const { label, flag, help } = FIELDS[name];
    const entries = entriesOf(text[name]);
    (entries.length > 0 ? entries : [""]).forEach((entry, at) =>
      sheet.row(
        [label, entry, flag, at === 0 ? help : ""].map((value, column) => ({
          ...styled(value, "wrapped"),
          unchecked: column === 1 || undefined,
        })),
      ),
    );
  }

  addPickOrigins(sheet, record.pickOrigins);
  const accepted = record.accepted.map((code) => `Accepted as it was read (${code}): ${DOUBTS[code]}.`);
  const howRead = [...record.howRead, ...accepted];
  if (howRead.length > 0) sheet.heading("What was read");
  for (const sentence of howRead) sheet.note(sentence);

  sheet.heading("Warnings");
  const warnings = [...(allocation?.warnings ?? []), ...record.notices];
  for (const { code, message } of warnings) sheet.note(`${code}: ${message}`);
  if (warnings.length === 0) sheet.note("None.");

  sheet.heading("Versions");
  line("Product version", { ...styled(`Slot Allocator ${PRODUCT_VERSION}`, "left"), unchecked: true });
  line(VERSION_LABELS.procedure, PROCEDURE_VERSION);
  line(VERSION_LABELS.format, FORMAT_VERSION);
  return sheet.finish({ hasOtherFigures: true });
}
