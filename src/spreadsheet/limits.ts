import { refusal } from "../common";

export const MAX_SLOTS = 100_000;
export const MAX_CARRIERS = 2_000;

/** A sheet with more cells in use than this is not read. */
export const MAX_SHEET_CELLS = 4_000_000;

/** The most that a file may unpack to, in bytes. */
export const MAX_UNPACKED_BYTES = 400 * 1024 * 1024;

/** Call before a file is loaded into memory. */
export function checkFileSize(name: string, bytes: number): void {
  const message = `${name} is larger than the limit of ${MAX_UNPACKED_BYTES / 2 ** 20} MB.`;
  if (bytes > MAX_UNPACKED_BYTES) throw refusal("limit", `${message} Copy the slots to a smaller file.`);
}

/** Refuses a sheet that gives more slots or carriers than the limit. */
export function checkLimit(sheet: string, of: "slots" | "carriers", count: number): void {
  const most = of === "slots" ? MAX_SLOTS : MAX_CARRIERS;
  const remedy = of === "slots" ? "Keep one airport's day in it." : "Check the carrier column.";
  const [has, limit] = [count, most].map((it) => it.toLocaleString("en-US"));
  if (count > most) throw refusal("limit", `${sheet} has ${has} ${of}, and the limit is ${limit}. ${remedy}`);
}
