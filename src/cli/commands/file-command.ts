import type { Problem } from "../../common";
import type { FileHost } from "../../hosts/file/file-host";
import { notingWarnings } from "../../hosts/host";
import { effectOnDraw, readinessToWrite } from "../../use-cases/before-writing";
import type { Preview } from "../../use-cases/preview-allocation";
import type { ReadTask } from "../../use-cases/task";
import { writeResults } from "../../use-cases/write-results";
import { checkExtension, isSameFile } from "../files";
import { saveFiles, type Writer } from "../save";
import { lines, warn } from "../terminal";

/** What a command is given: a task on the file that it names, its flags, and somewhere to print. */
export type Invocation = ReadTask & Required<Writer> & { host: FileHost };

/** A command that works on a file. It gives its exit status, unless that is 0. */
export type FileCommand = (invocation: Invocation) => Promise<number | void>;

/** Writes a result into the workbook and saves it, if `--out` asks for that. Without it, says what would stop a write. */
export async function saveIfAsked(invocation: Invocation, preview: Preview): Promise<void> {
  const { input, host, opened, flags, terminal, job } = invocation;
  const { out } = flags;
  const { obstacles, warnings } = readinessToWrite(opened, preview.reading);
  if (typeof out !== "string") return warn(terminal, obstacles);
  checkExtension(out, host.extension);

  // What was typed on our sheets stays in the input, unless the output replaces it.
  const consents = (losses: Problem[]): boolean => {
    if (isSameFile(input.path, out) && !flags.overwrite) return false;
    warn(terminal, losses);
    return true;
  };
  await writeResults({ ...invocation, host: notingWarnings(host, warnings), consents }, preview, {
    audit: !!flags.audit,
  });
  await saveFiles(invocation, [{ path: out, bytes: await host.save(job) }]);
  const effect = effectOnDraw(opened, preview.result);
  const recorded = {
    code: "checklist",
    message: `The workbook held the checklist's draw. This result ${effect}, and that is in the record.`,
  };
  warn(terminal, [...warnings, ...(effect ? [recorded] : [])]);
  terminal.err(lines([`Wrote ${out}`]));
}
