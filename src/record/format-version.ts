import { refusal } from "../common";

/** The layout of the sheets and the state that this release writes. CONTRIBUTING.md says how to add a version. */
export const FORMAT_VERSION = 4;

/** Refuses a workbook whose format, or whose version of the procedure, is later than the one that this release knows. */
export function refuseNewer(what: "format" | "procedure", found: number, known: number): void {
  if (!(found > known)) return;
  throw refusal(
    `newer-${what}`,
    `This workbook was written by a newer Slot Allocator, in ${what} ${found}. This one reads up to ${what} ${known}. Update Slot Allocator, and try again.`,
  );
}
