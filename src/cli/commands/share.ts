import { join } from "node:path";
import { plural } from "../../common";
import { isCleanCopy } from "../../use-cases/share/is-clean-copy";
import { makeCarrierZips } from "../../use-cases/share/make-carrier-zips";
import { makeCleanCopy } from "../../use-cases/share/make-clean-copy";
import { makeStatements } from "../../use-cases/share/make-statements";
import { checkExtension, makeFolder, refuseReadOnly, refuseSameFile, writeWhole } from "../files";
import { folderWarnings, outputWarnings, zipWarnings } from "../replaced-files";
import { lines, warn } from "../terminal";
import type { FileCommand } from "./file-command";
import { singleFileBytes } from "./page";

export const statementsCommand: FileCommand = async ({ path, flags, terminal, ...task }) => {
  const files = flags.zip ? await makeCarrierZips(task, await singleFileBytes()) : await makeStatements(task);
  const folder = `${flags.outDir}`;
  await makeFolder(folder);
  for (const { name } of files) refuseSameFile(path, join(folder, name));
  for (const { name } of files) await refuseReadOnly(join(folder, name));
  const warnings = await (flags.zip ? zipWarnings : folderWarnings)(folder, files);
  for (const { name, bytes } of files) await writeWhole(join(folder, name), bytes);
  warn(terminal, warnings);
  terminal.err(lines([`Wrote ${plural(files.length, "statement")} to ${folder}`]));
};

export const cleanCopyCommand: FileCommand = async ({ path, flags, terminal, ...task }) => {
  const out = `${flags.out}`;
  checkExtension(out, "xlsx");
  refuseSameFile(path, out);
  const warnings = await outputWarnings(path, out, isCleanCopy);
  await writeWhole(out, (await makeCleanCopy(task)).bytes);
  warn(terminal, warnings);
  terminal.err(lines([`Wrote ${out}`]));
};
