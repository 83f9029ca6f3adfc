import { randomUUID } from "node:crypto";
import { existsSync, realpathSync } from "node:fs";
import { chmod, mkdir, readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, extname, join } from "node:path";
import { refusal, type Job } from "../common";
import { FileHost } from "../hosts/file/file-host";
import { loadFile } from "../use-cases/open-file";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder. Check the path",
  ENOTDIR: "part of the path is not a folder. Check the path",
  EISDIR: "it is a folder. Name a file",
  EEXIST: "a file has that name. Name a folder",
  EACCES: "permission is denied. Choose another place",
  EPERM: "it is locked or protected. Close it in Excel, and try again",
  EBUSY: "it is open in another program. Close it, and try again",
  ENOSPC: "the disk is full. Make room, and try again",
};

async function onDisk<T>(verb: string, path: string, action: () => Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw refusal("file", `Cannot ${verb} ${path}: ${CAUSES[code] ?? message}.`);
  }
}

export async function openFile(path: string, job: Job): Promise<FileHost> {
  const { bytes } = await onDisk("read", path, async () =>
    loadFile(path, (await stat(path)).size, () => readFile(path)),
  );
  return FileHost.open(bytes, basename(path), job);
}

export function makeFolder(path: string): Promise<unknown> {
  return onDisk("make", path, () => mkdir(path, { recursive: true }));
}

/** Writes beside the target and renames, so that it is never half written. A file that is replaced keeps its mode. */
export function writeWhole(path: string, bytes: Uint8Array): Promise<void> {
  return onDisk("write", path, async () => {
    const old = await stat(path).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== "ENOENT") throw error;
    });
    const target = old ? await realpath(path) : path;
    const temporary = join(dirname(target), `.${randomUUID()}.tmp`);
    try {
      await writeFile(temporary, bytes, { flag: "wx", flush: true });
      if (old) await chmod(temporary, old.mode);
      await rename(temporary, target);
    } finally {
      await rm(temporary, { force: true });
    }
  });
}

/** Refuses to write over the input, where the output would hold less than the input does. */
export function refuseSameFile(input: string, output: string): void {
  if ([input, output].every((path) => existsSync(path)) && realpathSync(input) === realpathSync(output)) {
    throw refusal("usage", `${output} is the workbook itself, and would be lost. Write somewhere else.`);
  }
}

/** Refuses a name for a workbook that Excel would not open it under. */
export function checkExtension(out: string, extension: string): void {
  if (extname(out).toLowerCase() === `.${extension}`) return;
  const reason = extension === "xlsm" ? ", so that its macros are kept" : "";
  throw refusal(
    "usage",
    `The result is an .${extension} workbook${reason}. Give --out a name that ends in .${extension}.`,
  );
}
