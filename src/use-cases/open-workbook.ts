import type { Job } from "../common";
import type { Host, ReadOptions } from "../hosts/host";
import type { Opened } from "../record/opened";
import { readRecord } from "../record/read-record";
import { readStored } from "../record/read-stored";
import { findStatement, refuseCarriersFile } from "../sharing/received-files";
import type { Workbook } from "../spreadsheet/cells";

/** Reads the workbook. One that needs a newer release is refused, and so are a damaged state, a statement and a pick form. */
export async function openWorkbook(host: Host, job?: Job, options?: ReadOptions): Promise<Opened> {
  return openedFrom(await host.read(job, options));
}

/** The same for a workbook that has been read already. */
function openedFrom(workbook: Workbook): Opened {
  refuseCarriersFile(workbook);
  const stored = readStored(workbook);
  return { ...stored, record: readRecord(stored) };
}

export { findStatement };
