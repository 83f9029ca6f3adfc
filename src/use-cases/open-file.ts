import { checkFileSize } from "../spreadsheet/limits";

/** A file in memory, such as a statement that we made or a form that came back. */
export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

/** Loads a file of this size, unless that is past the limit. */
export async function loadFile(name: string, size: number, load: () => Promise<Uint8Array>): Promise<NamedFile> {
  checkFileSize(name, size);
  return { name, bytes: await load() };
}
