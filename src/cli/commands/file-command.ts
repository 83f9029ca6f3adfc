import type { Job } from "../../common/job";
import type { FileHost } from "../../hosts/file/file-host";
import type { Opened } from "../../use-cases/open-workbook";
import type { Preview } from "../../use-cases/preview-allocation";
import { writeResults } from "../../use-cases/write-results";
import { checkExtension, writeWhole } from "../files";
import type { Flags } from "../flags/values";
import { lines, type Terminal } from "../terminal";

/** What a command is given: the file that it names, opened, and its flags. */
export interface Invocation {
  path: string;
  host: FileHost;
  opened: Opened;
  flags: Flags;
  terminal: Terminal;
  job: Job;
}

/** A command that works on a file. It gives its exit status, unless that is 0. */
export type FileCommand = (invocation: Invocation) => Promise<number | void>;

/** Writes a result into the workbook and saves it, if `--out` asks for that. */
export async function saveIfAsked({ host, flags, terminal, job }: Invocation, preview: Preview): Promise<void> {
  if (typeof flags.out !== "string") return;
  checkExtension(flags.out, host.extension);
  await writeResults(host, preview, { audit: !!flags.audit }, job);
  await writeWhole(flags.out, await host.save(job));
  terminal.err(lines([`Wrote ${flags.out}`]));
}
