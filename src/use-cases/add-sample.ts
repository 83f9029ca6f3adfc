import type { Job } from "../common";
import type { Host } from "../hosts/host";
import type { SettingsText } from "../settings/settings-text";
import { findSheet } from "../spreadsheet/cells";
import { freeTitle } from "../markers/markers";
import { writePlainSheet } from "../writing/sheets";
import { plainTable } from "../sheets/slot-list";

/** A slot list to try the product on, with the settings that go with it. */
export interface Sample {
  sheet: string;
  /** Loads its CSV text: a header and a row for each slot. */
  load(): Promise<{ default: string }>;
  /** Where it comes from, and what it leaves out. The pane shows this beside it. */
  about: string;
  settings: SettingsText;
}

/** Adds a sample as a new sheet of the user's, and gives that sheet's name. */
export async function addSample(host: Host, { sheet, load }: Sample, job?: Job): Promise<string> {
  const { default: csv } = await load();
  const [header, ...rows] = csv
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  const workbook = await host.read(job);
  const name = freeTitle(sheet, (title) => !!findSheet(workbook, title));
  await host.apply({ steps: [writePlainSheet(name, plainTable(header, rows))], show: name }, job);
  return name;
}
