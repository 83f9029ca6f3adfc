import { refusal } from "../../common/problem";

export const PRODUCT_VERSION = "1.0.0";

/** The layout of our sheets and state. A change to it needs a migration, and a new fixture beside the old ones. */
export const FORMAT_VERSION = 1;

export function checkFormat(version: string): void {
  if (Number.parseFloat(version) > FORMAT_VERSION) {
    throw refusal(
      "newer-format",
      `This workbook was written by a newer Slot Allocator, in format ${version}. This one reads up to format ${FORMAT_VERSION}. Update Slot Allocator, and try again.`,
    );
  }
}
