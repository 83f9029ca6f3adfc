import { closeSync, existsSync, openSync, readSync, realpathSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { basename, extname } from "node:path";
import { refusal } from "../common";
import { loadFile, type NamedFile, type UnreadFile } from "../use-cases/open-file";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder. Check the path",
  ENOTDIR: "part of the path is not a folder. Check the path",
  EISDIR: "it is a folder. Name a file",
  EEXIST: "a file has that name. Name a folder",
  EACCES: "permission is denied. Choose another place",
  EPERM: "it is locked or protected. Close it in Excel, and try again",
  EBUSY: "it is open in another program. Close it, and try again",
  EROFS: "its folder is read-only. Choose another place",
  ENOSPC: "the disk is full. Make room, and try again",
};

/** Does something to a file, and says in plain words why it could not be done. */
export async function onDisk<T>(verb: string, path: string, action: () => Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw refusal("file", `Cannot ${verb} ${path}: ${CAUSES[code] ?? message}.`);
  }
}

export async function fileAt(path: string): Promise<UnreadFile> {
  const { size } = await onDisk("read", path, () => stat(path));
  const read: UnreadFile["read"] = (range) =>
    range ? onDisk("read", path, async () => readRange(path, range.start, range.end)) : readBytes(path);
  return { name: basename(path), size, read };
}

function readRange(path: string, start: number, end: number): Uint8Array {
  const [file, bytes] = [openSync(path, "r"), new Uint8Array(end - start)];
  try {
    return bytes.subarray(0, readSync(file, bytes, { position: start }));
  } finally {
    closeSync(file);
  }
}

export async function readNamedFile(path: string): Promise<NamedFile> {
  return loadFile(await fileAt(path));
}

export function readBytes(path: string): Promise<Buffer> {
  return onDisk("read", path, () => readFile(path));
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
