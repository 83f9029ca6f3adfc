import { join } from "node:path";
import { plural } from "../../common";
import { makeCarrierZips } from "../../use-cases/share/make-carrier-zips";
import { makeCleanCopy } from "../../use-cases/share/make-clean-copy";
import { makeStatements } from "../../use-cases/share/make-statements";
import { checkExtension, refuseSameFile } from "../files";
import { saveFiles, staleFilesIn } from "../save";
import { lines, warn } from "../terminal";
import { makeFolder } from "../write-files";
import type { FileCommand } from "./file-command";
import { singleFileBytes } from "./page";

export const statementsCommand: FileCommand = async (task) => {
  const { input, flags, terminal } = task;
  const files = flags.zip ? await makeCarrierZips(task, await singleFileBytes()) : await makeStatements(task);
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
  await saveFiles(task, [{ path: out, bytes: (await makeCleanCopy(task)).bytes }]);
  task.terminal.err(lines([`Wrote ${out}`]));
};
