import { keyOf } from "../../common";
import type { Slot } from "../../engine/slot";
import { FileHost } from "../../hosts/file/file-host";
import { formatSettings } from "../../settings/settings-text";
import { markedSheet } from "../../markers/markers";
import { writeOurSheet } from "../../writing/sheets";
import { checksSheet } from "../../sheets/checks";
import { OUR_SHEETS, SHEET_ROLES } from "../../sheets/registry";
import { listSheet } from "../../sheets/slot-list";
import { assumptionsOfRun } from "../choices";
import type { NamedFile } from "../open-file";
import { openWorkbook } from "../open-workbook";
import { previewAllocation } from "../preview-allocation";
import type { ReadTask } from "../task";
import { writeStandaloneSheets } from "../write-apart";
import { writeResults } from "../write-results";
import { countedPicks, verifiedRun } from "./verify";

/** The run made again in a blank workbook, from nothing but ids, carriers, times and the picks that count. */
export async function makeCleanCopy(task: ReadTask, run = verifiedRun(task)): Promise<NamedFile> {
  const { opened, job } = task;
  const { result, reading } = await run;
  const { checklist, lastRun } = opened.state;
  const counted = countedPicks([result]);
  const slots = reading.slots.map(({ id, carrier, time, unused }): Slot => {
    return { id, carrier, time, unused, pick: counted.has(keyOf(id)) ? "x" : undefined };
  });
  const host = FileHost.blank();
  const list = listSheet({ slots, totals: reading.totals });
  await host.apply({ steps: [writeOurSheet(await host.read(), "list", list)] }, job);
  const choices = {
    mapping: {},
    settings: formatSettings(result.settings, result.allocation?.seed),
    assumptions: assumptionsOfRun(opened),
  };
  const onCopy = { ...task, host, choices, opened: await openWorkbook(host, job) };
  const preview = await previewAllocation(onCopy);
  const audit = SHEET_ROLES.some(
    (role) => OUR_SHEETS[role].written === "on request" && markedSheet(opened.workbook, role),
  );
  await writeResults(onCopy, preview, { audit, checklist, pickOrigins: lastRun?.pickOrigins });
  const { allocation } = result;
  if (allocation)
    await writeStandaloneSheets(onCopy, ({ workbook }) => ({ checks: checksSheet(workbook, allocation) }));
  return { name: "Allocation.xlsx", bytes: await host.save(job) };
}
