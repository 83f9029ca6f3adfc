import { timeNamed } from "../../common/time";
import type { Slot } from "../../engine/slot";
import type { Host } from "../../hosts/host";
import type { Job } from "../../common/job";
import { findSheet } from "../../workbook/cells";
import { freeTitle } from "../../workbook/ours";
import type { SettingsText } from "../../settings/settings-text";
import { listSheet } from "../../workbook/sheets/slot-list";
import { writePlainSheet } from "../../workbook/plans/sheets";
import example from "./report-example.csv";
import synthetic from "./lga-synthetic.csv";

/** With its settings, the report's example gives the report's Table 8. */
const SAMPLES = {
  example: { sheet: "Report example", csv: example, settings: { seed: "7271", cap: "8", limited: "XX=5\nYY=4" } },
  synthetic: { sheet: "Synthetic slots", csv: synthetic, settings: {} },
};

export type SampleName = keyof typeof SAMPLES;

/** Adds a sample as a sheet of the user's, and gives the settings that go with it. */
export async function addSample(host: Host, name: SampleName, job?: Job): Promise<SettingsText> {
  const { sheet, csv, settings } = SAMPLES[name];
  const [, ...lines] = csv.trim().split(/\r?\n/);
  const slots = lines.map((line): Slot => {
    const [id, carrier, time, pick] = line.split(",");
    return { id, carrier, time: timeNamed(time.replace(":", "")), pick: pick ? "x" : undefined };
  });
  const workbook = await host.read(job);
  const title = freeTitle(sheet, (it) => !!findSheet(workbook, it));
  await host.apply({ steps: [writePlainSheet(title, listSheet({ totals: [], slots }))], show: title }, job);
  return settings;
}
