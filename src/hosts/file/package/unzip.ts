import type { FileEntry } from "@zip.js/zip.js";
import { checkpoint, sum, type Job } from "../../../common";
import { MAX_UNPACKED_BYTES } from "../../../spreadsheet/limits";
import { damaged, encrypted, tooLarge } from "../refusals";
import type { Part } from "./zip";

/**
 * Unpacks a zip archive. zip.js holds each file to its checksum and its declared size, so that a damaged archive is
 * never misread. Its "native" build needs no WebAssembly, which the pages' Content Security Policy forbids.
 */
export async function unzip(archive: Uint8Array, job?: Job): Promise<Part[]> {
  const { ZipReader, Uint8ArrayReader, Uint8ArrayWriter } = await import("@zip.js/zip.js/index-native.js");
  const checks = { checkCrc32: true, checkLocalFilename: true, filenameValidation: "tolerant" } as const;
  const reader = new ZipReader(new Uint8ArrayReader(archive), { useWebWorkers: false, ...checks });
  const entries = await reader.getEntries().catch((error: Error) => {
    throw damaged(`its list of parts cannot be read: ${error.message}`);
  });
  const files = entries.filter((entry): entry is FileEntry => !entry.directory);
  if (files.some((file) => file.encrypted)) throw encrypted();
  if (sum(files.map((file) => file.uncompressedSize)) > MAX_UNPACKED_BYTES) throw tooLarge();

  const parts: Part[] = [];
  for (const file of files) {
    await checkpoint(job, "Opening the file", parts.length / files.length);
    const bytes = await file.getData(new Uint8ArrayWriter()).catch((error: Error) => {
      throw damaged(`${file.filename}: ${error.message}`);
    });
    parts.push({ path: file.filename.replaceAll("\\", "/"), bytes });
  }
  return parts;
}
