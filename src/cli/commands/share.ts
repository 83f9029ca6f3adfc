import { join } from "node:path";
import { plural } from "../../common/text";
import { calculateHere } from "../../use-cases/calculations";
import { makeCleanCopy } from "../../use-cases/share/make-clean-copy";
import { makeStatements } from "../../use-cases/share/make-statements";
import { checkExtension, makeFolder, refuseSameFile, writeWhole } from "../files";
import { lines } from "../terminal";
import type { FileCommand } from "./file-command";

export const statementsCommand: FileCommand = async ({ path, opened, flags, terminal, job }) => {
  const files = await makeStatements(opened, calculateHere, job);
  const folder = `${flags.outDir}`;
  await makeFolder(folder);
  for (const { name } of files) refuseSameFile(path, join(folder, name));
  for (const { name, bytes } of files) await writeWhole(join(folder, name), bytes);
  terminal.err(lines([`Wrote ${plural(files.length, "statement")} to ${folder}`]));
};

export const cleanCopyCommand: FileCommand = async ({ path, opened, flags, terminal, job }) => {
  const out = `${flags.out}`;
  checkExtension(out, "xlsx");
  refuseSameFile(path, out);
  await writeWhole(out, (await makeCleanCopy(opened, calculateHere, job)).bytes);
  terminal.err(lines([`Wrote ${out}`]));
};
