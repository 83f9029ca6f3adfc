import { FileHost } from "../../hosts/file/file-host";
import { ACCEPT_ALL } from "../../slot-list/answers";
import { textOf } from "../../slot-list/cells/values";
import { listMapping } from "../../slot-list/list-sheet";
import type { Scenario } from "../../record/scenario";
import { describeSettings, formatSettings } from "../../settings/settings-text";
import { fileNames } from "../../sharing/file-names";
import { listSheet } from "../../sheets/slot-list";
import { headingOfList } from "../../sheets/subject";
import { SheetBuilder } from "../../spreadsheet/sheet-builder";
import { writePlainSheet } from "../../writing/sheets";
import { applyChange, reopen } from "../apply-change";
import { stateWithSavedChoices } from "../choices-in-force";
import type { NamedFile } from "../open-file";
import type { ReadTask } from "../task";
import { caseOf, realCase, type Case } from "./case";

const LIST_TITLE = "Hypothetical list";

/** A case as a workbook of its own, which opens with the slots and the settings that the case's runs use. */
export async function makeHypothetical(
  { choices, calculate, job }: Omit<ReadTask, "opened">,
  of: Case,
): Promise<FileHost> {
  const settings = formatSettings(of.settings, of.seed);
  const list = listSheet(of, of.currency);
  const about = new SheetBuilder([100]);
  about.title(of.name, "This list is hypothetical. It was made from another by these changes.");
  for (const sentence of [...of.changes, `${describeSettings(settings)}.`]) about.paragraph(sentence);

  const subject = {
    ...of.subject,
    title: undefined,
    isHypothetical: true,
    changes: [...(of.subject.changes ?? []), ...of.changes],
  };
  // Any doubt about these slots was settled on the real list.
  const mapping = listMapping(LIST_TITLE, list.rows[0].map(textOf), ACCEPT_ALL);
  const task = { host: FileHost.blank(), choices, calculate, job };
  const blank = await reopen(task);
  await applyChange(task, blank, {
    steps: [writePlainSheet(LIST_TITLE, list), writePlainSheet("About this list", about.finish())],
    label: { pageHeader: headingOfList(subject) },
    state: {
      ...stateWithSavedChoices(blank, { ...choices, settings, title: of.subject.title }),
      mapping,
      added: [{ subject, rows: [], settings: {} }],
    },
  });
  return task.host;
}

export async function makeHypotheticalFile(task: ReadTask, scenario: Scenario): Promise<NamedFile> {
  const host = await makeHypothetical(task, caseOf(realCase(task.opened, task.choices), scenario));
  return { name: fileNames([scenario.name], " (hypothetical)")[0], bytes: await host.save(task.job) };
}
