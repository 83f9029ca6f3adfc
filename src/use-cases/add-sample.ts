import { mapValues, moneyText, withoutUndefined } from "../common";
import { freeTitle } from "../markers/markers";
import { rowsToRemember } from "../record/samples";
import type { Subject } from "../record/state";
import { ILLUSTRATIVE_VALUES } from "../settings/assumptions";
import type { SettingsText } from "../settings/settings-text";
import { plainTable } from "../sheets/slot-list";
import { stateSheet } from "../sheets/state-sheet";
import { headingOf } from "../sheets/subject";
import { findSheet } from "../spreadsheet/cells";
import { writeOurSheet, writePlainSheet } from "../writing/sheets";
import { stateWithSavedChoices } from "./choices-in-force";
import { openWorkbook } from "./open-workbook";
import type { WriteTask } from "./task";

/** A slot list to try the product on, with the settings that go with it. */
export interface Sample {
  sheet: string;
  /** Loads its CSV text: a header and a row for each slot. */
  load(): Promise<{ default: string }>;
  /** Where it comes from, and what it leaves out. The pane shows this beside it. */
  about: string;
  settings: SettingsText;
  subject: Subject;
}

const ILLUSTRATIVE_TEXT = mapValues(ILLUSTRATIVE_VALUES, (value) => moneyText(value, ""));

/** Adds a sample as a new sheet of the user's, and says what it is. The task's choices are stored with it, so that it reopens to the same figures. */
export async function addSample(task: WriteTask, { sheet, load, about, subject, settings }: Sample): Promise<string> {
  const { assumptions } = task.choices;
  const hasValues = assumptions?.peakValue || assumptions?.offPeakValue;
  const { default: csv } = await load();
  const [header, ...rows] = csv
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  const owned = await openWorkbook(task.host, task.job);
  const name = freeTitle(sheet, (title) => !!findSheet(owned.workbook, title));
  const sample = { sheet: name, subject, settings, rows: rowsToRemember(rows) };
  const saved = stateWithSavedChoices(owned, {
    ...task.choices,
    assumptions: { ...assumptions, ...(!hasValues && ILLUSTRATIVE_TEXT) },
  });
  // The sample's settings take the place of any that were chosen before it.
  const savedSettings = withoutUndefined({ ...saved.savedSettings, ...mapValues(settings, () => undefined) });
  const state = { ...saved, savedSettings, added: [...(saved.added ?? []), sample] };
  // A new sheet can destroy nothing, so no consent is needed.
  const steps = [
    writePlainSheet(name, { ...plainTable(header, rows), pageHeader: headingOf(subject), labelSize: 11 }),
    writeOurSheet(owned.workbook, "state", stateSheet(state)),
  ];
  await task.host.apply({ steps, show: name }, task.job);
  return hasValues ? about : `${about} Its slots are given illustrative values, which you can change under My carrier.`;
}
