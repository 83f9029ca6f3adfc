import { randomUUID } from "node:crypto";
import { constants, existsSync, realpathSync } from "node:fs";
import { chmod, mkdir, readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, extname, join } from "node:path";
import { refusal, type Job } from "../common";
import { FileHost } from "../hosts/file/file-host";
import { loadFile, type NamedFile } from "../use-cases/open-file";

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

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

async function onDisk<T>(verb: string, path: string, action: () => Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw refusal("file", `Cannot ${verb} ${path}: ${CAUSES[code] ?? message}.`);
  }
}

export async function readNamedFile(path: string): Promise<NamedFile> {
  const { bytes } = await onDisk("read", path, async () =>
    loadFile(path, (await stat(path)).size, () => readFile(path)),
  );
  return { name: basename(path), bytes };
}

export async function openFile(path: string, job: Job): Promise<FileHost> {
  const { name, bytes } = await readNamedFile(path);
  return FileHost.open(bytes, name, job);
}

export function readBytes(path: string): Promise<Buffer> {
  return onDisk("read", path, () => readFile(path));
}

export function makeFolder(path: string): Promise<unknown> {
  return onDisk("make", path, () => mkdir(path, { recursive: true }));
}

/** Refuses a file that is marked read-only. A rename would replace it all the same, and root may write to anything. */
export function refuseReadOnly(path: string): Promise<void> {
  return onDisk("write", path, async () => {
    if (!existsSync(path) || ((await stat(path)).mode & constants.S_IWUSR) !== 0) return;
    throw refusal("file", `Cannot write ${path}: it is read-only. Make it writable, or choose another name.`);
  });
}

/** Writes beside the target and renames, so that it is never half written. A file that is replaced keeps its mode. */
export async function writeWhole(path: string, bytes: Uint8Array): Promise<void> {
  await refuseReadOnly(path);
  // A signal to stop is held back until the temporary file is gone.
  let stopSignal: NodeJS.Signals | undefined;
  const holdBack = (signal: NodeJS.Signals): void => void (stopSignal = signal);
  for (const signal of STOP_SIGNALS) process.on(signal, holdBack);
  try {
    await onDisk("write", path, async () => {
      const isThere = existsSync(path);
      const target = isThere ? await realpath(path) : path;
      const temporary = join(dirname(target), `.${randomUUID()}.tmp`);
      try {
        await writeFile(temporary, bytes, { flag: "wx", flush: true });
        if (isThere) await chmod(temporary, (await stat(target)).mode);
        if (!stopSignal) await rename(temporary, target);
      } finally {
        await rm(temporary, { force: true });
      }
    });
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, holdBack);
    if (stopSignal) process.kill(process.pid, stopSignal);
  }
}

export function isSameFile(one: string, other: string): boolean {
  return [one, other].every((path) => existsSync(path)) && realpathSync(one) === realpathSync(other);
}

/** Refuses to write over the input, where the output would hold less than the input does. */
export function refuseSameFile(input: string, output: string): void {
  if (isSameFile(input, output)) {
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
