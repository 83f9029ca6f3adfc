import type { Job } from "../common";
import { FileHost } from "../hosts/file/file-host";
import { namingFile, tooLarge } from "../hosts/file/refusals";
import type { Answers } from "../slot-list/answers";
import type { UnreadFile } from "../import/csv/stream";
import { checkFileSize, MAX_CSV_BYTES, MAX_SHEET_CELLS, MAX_UNPACKED_BYTES } from "../spreadsheet/limits";

export type { UnreadFile };

/** A file in memory, such as a statement that we made or a form that came back. */
export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

/** Loads a file, unless it is past the limit. */
export async function loadFile({ name, size, read }: UnreadFile): Promise<NamedFile> {
  checkFileSize(name, size);
  return { name, bytes: await read() };
}

/** A file that was loaded whole has its `bytes`. One of which a day was kept has the `fileRows` of that day's sheet. */
export interface OpenFile {
  host: FileHost;
  bytes?: Uint8Array;
  fileRows?: number[];
}

/** Opens a workbook or a CSV file. The answers matter only for a CSV file that is too large, which may ask for more. */
export async function openFile(file: UnreadFile, answers: Answers, job?: Job): Promise<OpenFile> {
  // A cell takes at least a character and a delimiter.
  const mayBeLarge = file.size > 2 * MAX_SHEET_CELLS;
  if (mayBeLarge && (await import("../hosts/file/open")).isCsv(await file.read({ start: 0, end: 8 }))) {
    checkFileSize(file.name, file.size, MAX_CSV_BYTES);
    const { keepOneDay } = await import("./keep-one-day");
    const day = await keepOneDay(file, answers, job).catch((error) => Promise.reject(namingFile(error, file.name)));
    if (day) return day;
  }
  const { name, bytes } = await loadFile(file);
  return { host: await openHost(bytes, name, job), bytes };
}

/** Opens a file that is in memory. Its content decides how it is read, and its name serves only for messages and for the sheet of a CSV file. */
export async function openHost(bytes: Uint8Array, name: string, job?: Job): Promise<FileHost> {
  const { isCsv, openBook } = await import("../hosts/file/open");
  try {
    if (bytes.length > MAX_UNPACKED_BYTES) throw tooLarge();
    // The library that tells the encoding is large, and only a CSV file needs it.
    return new FileHost(
      isCsv(bytes)
        ? await (await import("../import/csv/import")).importCsv(bytes, name, job)
        : await openBook(bytes, job),
    );
  } catch (error) {
    throw namingFile(error, name);
  }
}
