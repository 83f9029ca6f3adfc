import { refusal } from "../common/problem";

export const MAX_SLOTS = 100_000;
export const MAX_CARRIERS = 2_000;

/** A sheet with more cells in use than this is not read. */
export const MAX_SHEET_CELLS = 4_000_000;

/** The most that a file may unpack to, in bytes. */
export const MAX_UNPACKED_BYTES = 400 * 1024 * 1024;

/** Call before a file is loaded into memory. */
export function checkFileSize(name: string, bytes: number): void {
  if (bytes <= MAX_UNPACKED_BYTES) return;
  throw refusal(
    "limit",
    `${name} is larger than the limit of ${MAX_UNPACKED_BYTES / 2 ** 20} MB. Copy the slots to a smaller file.`,
  );
}
