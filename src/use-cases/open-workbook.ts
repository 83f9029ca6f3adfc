import type { Job } from "../common";
import type { Host, ReadOptions } from "../hosts/host";
import type { Opened } from "../record/opened";
import { readStored } from "../record/read-stored";
import { withRecord } from "../record/read-record";
import { findStatement, refuseCarriersFile } from "../sharing/received-files";

/** Reads the workbook. One that needs a newer release is refused, and so are a damaged state, a statement and a pick form. */
export async function openWorkbook(host: Host, job?: Job, options?: ReadOptions): Promise<Opened> {
  const workbook = await host.read(job, options);
  refuseCarriersFile(workbook);
  return withRecord(await readStored(workbook));
}

export { findStatement };
