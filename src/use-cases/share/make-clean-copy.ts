import type { Job } from "../../common/job";
import { keyOf } from "../../common/text";
import type { Slot } from "../../engine/slot";
import { FileHost } from "../../hosts/file/file-host";
import { formatSettings } from "../../settings/settings-text";
import { markedSheet } from "../../workbook/marks";
import { writeOurSheet } from "../../workbook/plans/sheets";
import { OUR_SHEETS, SHEET_ROLES } from "../../workbook/sheets/registry";
import { listSheet } from "../../workbook/sheets/slot-list";
import type { Calculator } from "../calculations";
import type { NamedFile } from "../open-file";
import { openWorkbook, type Opened } from "../open-workbook";
import { previewAllocation } from "../preview-allocation";
import { writeResults } from "../write-results";
import { countedPicks, verifiedRun } from "./verify";

/** The run made again in a blank workbook, from nothing but ids, carriers, times and the picks that count. */
export async function makeCleanCopy(opened: Opened, calculate: Calculator, job?: Job): Promise<NamedFile> {
  const { result, reading } = await verifiedRun(opened, calculate, job);
  const counted = countedPicks([result]);
  const slots = reading.slots.map(({ id, carrier, time, unused }): Slot => {
    return { id, carrier, time, unused, pick: counted.has(keyOf(id)) ? "x" : undefined };
  });
  const host = FileHost.blank();
  await host.apply(
    { steps: [writeOurSheet(await host.read(), "list", listSheet({ slots, totals: reading.totals }))] },
    job,
  );
  const choices = { mapping: {}, settings: formatSettings(result.settings, result.allocation?.seed) };
  const preview = await previewAllocation(await openWorkbook(host, job), choices, calculate, job);
  const audit = SHEET_ROLES.some(
    (role) => OUR_SHEETS[role].written === "on request" && markedSheet(opened.workbook, role),
  );
  await writeResults(host, preview, { audit, checklist: opened.state.checklist }, job);
  return { name: "Allocation.xlsx", bytes: await host.save(job) };
}
