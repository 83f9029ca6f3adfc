import { refusal } from "../common";

/** A sheet with more cells in use than this is not read. */
export const MAX_SHEET_CELLS = 4_000_000;

/** The most that a file may unpack to, in bytes. */
export const MAX_UNPACKED_BYTES = 400 * 1024 * 1024;

/** The largest CSV file from which one airport's day can be kept, in bytes. */
export const MAX_CSV_BYTES = 2000 * 1024 * 1024;

/** What to tell a user whose workbook is too large. */
export const ONE_DAY_OF_CSV =
  "If it is a schedule of many days, open it as a CSV file in Slot Allocator's browser mode or on its command line. They keep one airport's day, in a workbook that Excel can open.";

/** Call before a file is read. */
export function checkFileSize(name: string, bytes: number, most = MAX_UNPACKED_BYTES): void {
  const message = `${name} is larger than the limit of ${(most / 2 ** 20).toLocaleString("en-US")} MB.`;
  if (bytes > most) throw refusal("limit", `${message} Copy the slots to a smaller file.`);
}
