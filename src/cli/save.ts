// The one way in which a command writes files. It replaces none that the user could miss.
import { existsSync, readdirSync, realpathSync } from "node:fs";
import { extname, join } from "node:path";
import { InputError, listOf, refusal, type Problem } from "../common";
import type { Workbook } from "../spreadsheet/cells";
import { NeedsConsent } from "../use-cases/before-writing";
import { openHost, type NamedFile } from "../use-cases/open-file";
import { findStatement } from "../use-cases/open-workbook";
import {
  describeLostRecordings,
  describeReplacedDraw,
  storedDrawIn,
  type StoredDraw,
} from "../use-cases/replaced-draw";
import { isSameFile, readBytes } from "./files";
import type { Flags } from "./flags/values";
import { hasStamp, withoutStamp, withStamp } from "./stamp";
import { lines, type Terminal } from "./terminal";
import { refuseUnwritable, writeAll, type Output } from "./write-files";

/** Who is writing. `input` is the file that the command has read, with the bytes that it had then, if it read all. */
export interface Writer {
  command: string;
  input?: { path: string; bytes?: Uint8Array };
  flags: Flags;
  terminal: Terminal;
}

const isWorkbook = (path: string): boolean => /\.xls[xm]$/i.test(path);

/**
 * Without `--overwrite` a file is replaced only if it is the input, if it has these bytes already, or if it is a workbook
 * that the same command wrote from the same input and that nobody has changed since. Even that one stays if it has
 * recordings that would be lost.
 */
export async function saveFiles({ command, input, flags, terminal }: Writer, outputs: Output[]): Promise<void> {
  const origin = input ? `${command}\n${realpathSync(input.path)}\n` : command;
  const taken: Problem[] = [];
  const replacedDraws: string[] = [];
  for (const output of outputs) {
    const { path } = output;
    await refuseUnwritable(path);
    if (!existsSync(path) || (input && isSameFile(input.path, path))) continue;
    const old = await readBytes(path);
    if (withoutStamp(old).equals(output.bytes)) continue;
    const oldDraw = await drawIn({ path, bytes: old });
    const newDraw = oldDraw && (await drawIn(output));
    const lostRecordings = oldDraw && describeLostRecordings(oldDraw, newDraw);
    if (lostRecordings) {
      const remedy =
        command === "keep" ? ` To add to its recordings, edit the list in ${path} and keep that file.` : "";
      taken.push({ code: "draw-replaced", message: `${path} ${lostRecordings}${remedy}` });
    } else if (!hasStamp(old, origin)) {
      const message = `${path} exists, and is not an unchanged result of this command on this input. Nothing was written.`;
      taken.push({ code: "file-exists", message });
    }
    if (oldDraw && (lostRecordings || oldDraw.key !== newDraw?.key))
      replacedDraws.push(describeReplacedDraw(path, oldDraw.settings));
  }
  if (taken.length > 0 && !flags.overwrite) throw new NeedsConsent(taken);

  const stamped = outputs.map((it) => (isWorkbook(it.path) ? { ...it, bytes: withStamp(it.bytes, origin) } : it));
  await writeAll(stamped, () => refuseChangedInput(input, outputs));
  terminal.err(lines(replacedDraws));
}

async function refuseChangedInput(input: Writer["input"], outputs: Output[]): Promise<void> {
  if (!input || !outputs.some(({ path }) => isSameFile(input.path, path))) return;
  if (!input.bytes) throw refusal("usage", `Only one day of ${input.path} would be left. Write somewhere else.`);
  if ((await readBytes(input.path)).equals(input.bytes)) return;
  throw refusal(
    "workbook-changed",
    `${input.path} was saved by someone else during this run, so nothing was written. Run the command again.`,
  );
}

/** A file that cannot be read as a workbook holds no draw. */
async function drawIn({ path, bytes }: Output): Promise<StoredDraw | undefined> {
  const workbook = isWorkbook(path) ? await workbookIn({ name: path, bytes }) : undefined;
  return workbook && storedDrawIn(workbook);
}

/** Warns of statements and zips in the folder that were not just written, since they are of an earlier draw. */
export async function staleFilesIn(folder: string, written: NamedFile[]): Promise<Problem[]> {
  const stale: string[] = [];
  const others = readdirSync(folder, { withFileTypes: true }).filter(
    (it) =>
      it.isFile() &&
      extname(it.name) === extname(written[0]?.name ?? "") &&
      !written.some(({ name }) => name === it.name),
  );
  for (const { name } of others) {
    const workbook = isWorkbook(name) && (await workbookIn({ name, bytes: await readBytes(join(folder, name)) }));
    if (!isWorkbook(name) || (workbook && findStatement(workbook))) stale.push(name);
  }
  const message = `${folder} also holds files that are not of this draw. Do not send them: ${listOf(stale)}.`;
  return stale.length > 0 ? [{ code: "earlier-draw", message }] : [];
}

async function workbookIn({ name, bytes }: NamedFile): Promise<Workbook | undefined> {
  try {
    return await (await openHost(bytes, name)).read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
