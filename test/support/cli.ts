import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runCli } from "../../src/cli/program";

export const dataFile = (name) => join(__dirname, "../data", name);

/** A path in a folder of its own, with this content if any is given. It is removed when the tests end. */
export function scratch(name, content?) {
  const path = join(mkdtempSync(join(process.env.SCRATCH_FOLDER, "it-")), name);
  if (content !== undefined) writeFileSync(path, content);
  return path;
}

/** Runs a command as a script would that takes every table as it is read. */
export function cli(...args) {
  return cliAsking(
    ...args,
    ...(["allocate", "counts", "simulate", "brief", "compare", "changes", "keep"].includes(args[0])
      ? ["--accept", "all"]
      : []),
  );
}

/** Runs a command with just these arguments, so that a doubt is a question. */
export async function cliAsking(...args) {
  const run = { out: "", err: "", status: -1 };
  run.status = await runCli(args, { out: (text) => (run.out += text), err: (text) => (run.err += text) });
  return run;
}

/** Runs a command that must succeed, and gives its JSON. */
export async function cliJson(...args) {
  const { out, err, status } = await cli(...args, "--json");
  if (status !== 0) throw new Error(err);
  return JSON.parse(out);
}
