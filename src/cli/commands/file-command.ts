import type { FileHost } from "../../hosts/file/file-host";
import { notingWarnings } from "../../hosts/host";
import type { Preview } from "../../use-cases/preview-allocation";
import type { ReadTask } from "../../use-cases/task";
import { writeResults } from "../../use-cases/write-results";
import { checkExtension, refuseReadOnly, writeWhole } from "../files";
import type { Flags } from "../flags/values";
import { outputWarnings } from "../replaced-files";
import { lines, warn, type Terminal } from "../terminal";

/** What a command is given: a task on the file that it names, its flags, and somewhere to print. */
export type Invocation = ReadTask & { path: string; host: FileHost; flags: Flags; terminal: Terminal };

/** A command that works on a file. It gives its exit status, unless that is 0. */
export type FileCommand = (invocation: Invocation) => Promise<number | void>;

/** Writes a result into the workbook and saves it, if `--out` asks for that. */
export async function saveIfAsked(invocation: Invocation, preview: Preview): Promise<void> {
  const { path, host, flags, terminal, job } = invocation;
  if (typeof flags.out !== "string") return;
  checkExtension(flags.out, host.extension);
  await refuseReadOnly(flags.out);
  const warnings = await outputWarnings(path, flags.out);
  await writeResults({ ...invocation, host: notingWarnings(host, warnings) }, preview, { audit: !!flags.audit });
  await writeWhole(flags.out, await host.save(job));
  warn(terminal, warnings);
  terminal.err(lines([`Wrote ${flags.out}`]));
}
