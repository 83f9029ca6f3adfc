import { join } from "node:path";
import { plural } from "../../common";
import { makeCarrierZips } from "../../use-cases/share/make-carrier-zips";
import { makeCleanCopy } from "../../use-cases/share/make-clean-copy";
import { makeStatements } from "../../use-cases/share/make-statements";
import { sharedHeading } from "../../use-cases/share/title";
import { verifiedRun, type Verified } from "../../use-cases/share/verify";
import { checkExtension, refuseSameFile } from "../files";
import { saveFiles, staleFilesIn } from "../save";
import { lines, warn } from "../terminal";
import { makeFolder } from "../write-files";
import type { FileCommand, Invocation } from "./file-command";
import { singleFileBytes } from "./page";

/** The draw that is to be shared. Its heading is shown before any file is made. */
async function runToShare(task: Invocation): Promise<Verified> {
  const run = await verifiedRun(task);
  const heading = sharedHeading(task, run.record.subject);
  task.terminal.err(lines([`Every page is headed "${heading}". Use --title to change that.`]));
  return run;
}

export const statementsCommand: FileCommand = async (task) => {
  const { input, flags, terminal } = task;
  const run = await runToShare(task);
  const files = await (flags.zip ? makeCarrierZips(task, await singleFileBytes(), run) : makeStatements(task, run));
  const folder = `${flags.outDir}`;
  const outputs = files.map(({ name, bytes }) => ({ path: join(folder, name), bytes }));
  for (const { path } of outputs) refuseSameFile(input.path, path);
  await makeFolder(folder);
  await saveFiles(task, outputs);
  warn(terminal, await staleFilesIn(folder, files));
  terminal.err(lines([`Wrote ${plural(files.length, "statement")} to ${folder}`]));
};

export const cleanCopyCommand: FileCommand = async (task) => {
  const out = `${task.flags.out}`;
  checkExtension(out, "xlsx");
  refuseSameFile(task.input.path, out);
  const { bytes } = await makeCleanCopy(task, await runToShare(task));
  await saveFiles(task, [{ path: out, bytes }]);
  task.terminal.err(lines([`Wrote ${out}`]));
};
