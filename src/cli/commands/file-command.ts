import type { FileHost } from "../../hosts/file/file-host";
import type { Preview } from "../../use-cases/preview-allocation";
import type { ReadTask } from "../../use-cases/task";
import { writeResults } from "../../use-cases/write-results";
import { checkExtension, writeWhole } from "../files";
import type { Flags } from "../flags/values";
import { lines, type Terminal } from "../terminal";

/** What a command is given: a task on the file that it names, its flags, and somewhere to print. */
export type Invocation = ReadTask & { path: string; host: FileHost; flags: Flags; terminal: Terminal };

/** A command that works on a file. It gives its exit status, unless that is 0. */
export type FileCommand = (invocation: Invocation) => Promise<number | void>;

/** Writes a result into the workbook and saves it, if `--out` asks for that. */
export async function saveIfAsked(invocation: Invocation, preview: Preview): Promise<void> {
  const { host, flags, terminal, job } = invocation;
  if (typeof flags.out !== "string") return;
  checkExtension(flags.out, host.extension);
  await writeResults(invocation, preview, { audit: !!flags.audit });
  await writeWhole(flags.out, await host.save(job));
  terminal.err(lines([`Wrote ${flags.out}`]));
}
