import { zipSync, type ZippableFile } from "fflate";
import { tooLarge } from "../refusals";

/** A file in a zip archive. */
export interface Part {
  path: string;
  bytes: Uint8Array;
}

/** The most files that a zip archive can list without the Zip64 extension, which fflate does not write. */
const MAX_FILES = 0xfffe;

/** Packs files into a zip archive. All carry one fixed date, so that the same files always give the same bytes. */
export function zipFiles(files: { name: string; bytes: Uint8Array }[]): Uint8Array {
  if (files.length > MAX_FILES) throw tooLarge("has too many parts to be saved");
  // What is compressed already is only stored.
  const byName = Object.fromEntries(
    files.map(({ name, bytes }): [string, ZippableFile] => [
      name,
      /\.(zip|xlsx)$/.test(name) ? [bytes, { level: 0 }] : bytes,
    ]),
  );
  return zipSync(byName, { level: 3, mtime: new Date(1980, 0, 1) });
}
