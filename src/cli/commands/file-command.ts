import { withoutRepeats, type Problem } from "../../common";
import type { FileHost } from "../../hosts/file/file-host";
import { notingWarnings } from "../../hosts/host";
import { readinessToWrite } from "../../use-cases/before-writing";
import type { Preview } from "../../use-cases/preview-allocation";
import type { ReadTask, WriteTask } from "../../use-cases/task";
import { writeResults } from "../../use-cases/write-results";
import type { Loss } from "../../writing/losses";
import { checkExtension, isSameFile } from "../files";
import { saveFiles, type Writer } from "../save";
import { lines, warn } from "../terminal";

/** What a command is given: a task on the file that it names, its flags, and somewhere to print. */
export type Invocation = ReadTask & Required<Writer> & { host: FileHost };

/** A command that works on a file. It gives its exit status, unless that is 0. */
export type FileCommand = (invocation: Invocation) => Promise<number | void>;

/** Does work that changes the workbook, and saves that to `--out`. */
export async function changeAndSave<T>(invocation: Invocation, work: (task: WriteTask) => Promise<T>): Promise<T> {
  const { input, host, flags, terminal, job } = invocation;
  const out = `${flags.out}`;
  checkExtension(out, host.extension);
  const warnings: Problem[] = [];
  // What would be lost stays in the input, unless the output replaces it. A new effective date loses nothing.
  const consents = (losses: Loss[]): boolean => {
    const when = isSameFile(input.path, out) ? "You agreed to this" : `This holds for ${out}, and not for the input`;
    warnings.push(...losses.map((it) => ({ ...it, message: `${it.message} (${when}.)` })));
    return !isSameFile(input.path, out) || !!flags.overwrite || losses.every(({ code }) => code === "checklist");
  };
  const outcome = await work({ ...invocation, host: notingWarnings(host, warnings), consents });
  await saveFiles(invocation, [{ path: out, bytes: await host.save(job) }]);
  warn(terminal, withoutRepeats(warnings));
  terminal.err(lines([`Wrote ${out}`]));
  return outcome;
}

/** Writes a result into the workbook and saves it, if `--out` asks for that. Without it, says what would stop a write. */
export async function saveIfAsked(invocation: Invocation, preview: Preview): Promise<void> {
  const { opened, flags, terminal } = invocation;
  const { obstacles, warnings } = readinessToWrite(opened, preview.reading);
  if (flags.out === undefined) return warn(terminal, obstacles);
  await changeAndSave(invocation, (task) => writeResults(task, preview, { audit: !!flags.audit }));
  warn(terminal, warnings);
}
