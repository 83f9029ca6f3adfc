import type { Job } from "../common";
import type { Host } from "../hosts/host";
import type { SettingsText } from "../settings/settings-text";
import { findSheet } from "../workbook/cells";
import { freeTitle } from "../workbook/marks";
import { writePlainSheet } from "../workbook/plans/sheets";
import { SheetBuilder, widthFor } from "../workbook/sheets/sheet-builder";

/** A slot list to try the product on, with the settings that go with it. */
export interface Sample {
  sheet: string;
  /** A header and a row for each slot. */
  csv: string;
  /** Where it comes from, and what it leaves out. The pane shows this beside it. */
  about: string;
  settings: SettingsText;
}

/** Adds a sample as a new sheet of the user's, and gives that sheet's name. */
export async function addSample(host: Host, { sheet, csv }: Sample, job?: Job): Promise<string> {
  const [header, ...rows] = csv
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  const widths = header.map((_, column) =>
    widthFor(
      rows.map((row) => row[column]),
      10,
    ),
  );
  const content = new SheetBuilder(widths);
  const headerRow = content.header(header, [...header.keys()]);
  for (const row of rows) content.row(row);
  const workbook = await host.read(job);
  const name = freeTitle(sheet, (title) => !!findSheet(workbook, title));
  await host.apply({ steps: [writePlainSheet(name, content.finish({ headerRow }))], show: name }, job);
  return name;
}
