import { checkpoint, type Job } from "../../common";
import { zipFiles } from "../../hosts/file/package/zip";
import type { NamedFile } from "../open-file";
import type { ReadTask } from "../task";
import { makeCleanCopy } from "./make-clean-copy";
import { makeStatements } from "./make-statements";
import { verifiedRun, type Verified } from "./verify";

/** The name under which statements tell a carrier to look for the page. */
const PAGE_NAME = "slot-allocator.html";

/** A zip for each carrier, with its statement, the clean copy and the page that checks both, if that is to be had. */
export async function makeCarrierZips(
  task: ReadTask,
  page: Uint8Array | undefined,
  verified?: Verified,
): Promise<NamedFile[]> {
  const run = verified ?? (await verifiedRun(task));
  const statements = await makeStatements(task, run);
  const forAll = [await makeCleanCopy(task, run), ...(page ? [{ name: PAGE_NAME, bytes: page }] : [])];
  return statements.map((statement) => ({
    name: statement.name.replace(/\.xlsx$/, ".zip"),
    // Each zip repeats the large files, so it is packed only when it is wanted.
    get bytes(): Uint8Array {
      return zipFiles([{ ...statement, name: `Statement for ${statement.name}` }, ...forAll]);
    },
  }));
}

/** All these files in one zip. Each is packed in its turn, so that the page can show progress and answer. */
export async function zipOfAll(name: string, files: NamedFile[], job?: Job): Promise<NamedFile> {
  const packed: NamedFile[] = [];
  for (const file of files) {
    await checkpoint(job, `Packing ${file.name}`, packed.length / files.length);
    packed.push({ name: file.name, bytes: file.bytes });
  }
  return { name, bytes: zipFiles(packed) };
}
