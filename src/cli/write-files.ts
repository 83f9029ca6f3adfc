import { randomUUID } from "node:crypto";
import { constants, existsSync } from "node:fs";
import { chmod, copyFile, mkdir, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { refusal } from "../common";
import { onDisk } from "./files";

/** A file that a command is about to write. */
export interface Output {
  path: string;
  bytes: Uint8Array;
}

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** A rename would replace a read-only file all the same, and root may write to anything, so the marks are looked at. */
export function refuseUnwritable(path: string): Promise<void> {
  const refuse = (cause: string): Error => refusal("file", `Cannot write ${path}: ${cause}.`);
  const isReadOnly = async (it: string): Promise<boolean> => ((await stat(it)).mode & constants.S_IWUSR) === 0;
  return onDisk("write", path, async () => {
    const folder = dirname(path);
    if (existsSync(folder) && (await isReadOnly(folder))) throw refuse("its folder is read-only. Choose another place");
    if (!existsSync(path)) return;
    if ((await stat(path)).isDirectory()) throw refuse("it is a folder. Name a file");
    if (await isReadOnly(path)) throw refuse("it is read-only. Make it writable, or choose another name");
  });
}

export async function makeFolder(path: string): Promise<void> {
  if (!existsSync(path)) await refuseUnwritable(path);
  await onDisk("make", path, () => mkdir(path, { recursive: true }));
}

/**
 * Writes all of these files or none. Each is written beside its target, and they are renamed only once all are complete
 * and `lastCheck` has passed. A file that is replaced keeps its mode.
 */
export function writeAll(outputs: Output[], lastCheck: () => Promise<void>): Promise<void> {
  return holdingBackStop(async (isStopped) => {
    const staged: StagedFile[] = [];
    try {
      for (const { path, bytes } of outputs) {
        await onDisk("write", path, async () => {
          const file = await stagingFor(path);
          staged.push(file);
          await writeFile(file.fresh, bytes, { flag: "wx", flush: true });
          if (!file.backup) return;
          await chmod(file.fresh, (await stat(file.target)).mode);
          await copyFile(file.target, file.backup);
        });
      }
      await lastCheck();
      if (!isStopped()) await putInPlace(staged);
    } finally {
      for (const path of staged.flatMap(({ fresh, backup }) => [fresh, backup ?? fresh]))
        await rm(path, { force: true });
    }
  });
}

/** A target, the temporary file that is to replace it, and a temporary copy of what it holds now, if it exists. */
type StagedFile = { target: string; fresh: string; backup?: string };

async function stagingFor(path: string): Promise<StagedFile> {
  const exists = existsSync(path);
  const target = exists ? await realpath(path) : path;
  const temporary = (): string => join(dirname(target), `.${randomUUID()}.tmp`);
  return { target, fresh: temporary(), backup: exists ? temporary() : undefined };
}

/** A rename can still fail, as on a file that Excel has open. Those before it are then taken back. */
async function putInPlace(staged: StagedFile[]): Promise<void> {
  const done: StagedFile[] = [];
  try {
    for (const file of staged) {
      await onDisk("write", file.target, () => rename(file.fresh, file.target));
      done.push(file);
    }
  } catch (error) {
    for (const { target, backup } of done) await (backup ? rename(backup, target) : rm(target));
    throw error;
  }
}

/** Holds back a signal to stop, such as Ctrl+C, until the work has cleaned up after itself. */
async function holdingBackStop(work: (isStopped: () => boolean) => Promise<void>): Promise<void> {
  let stopSignal: NodeJS.Signals | undefined;
  const holdBack = (signal: NodeJS.Signals): void => void (stopSignal = signal);
  for (const signal of STOP_SIGNALS) process.on(signal, holdBack);
  try {
    await work(() => stopSignal !== undefined);
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, holdBack);
    if (stopSignal) process.kill(process.pid, stopSignal);
  }
}
