import type { Sheet } from "../../spreadsheet/cells";
import type { BuiltSheet } from "../../spreadsheet/sheet-builder";
import type { StoredRecord } from "../state";

/**
 * Up to format 3, a new draw in a clean copy left its sheet Checks as it was. The record of such a draw says how its list
 * was read, which that of the clean copy itself never does.
 */
export function mayHaveStaleChecks({ format, howRead }: StoredRecord): boolean {
  return format < 4 && howRead.length > 0;
}

/** Format 2 had today's Checks, but broke the two lines under its title in another place. */
const LEAD_OF_FORMAT_2 = [
  "These formulas check that the result sheets add up. They cannot check that the slots",
  "were drawn from the seed: only Verify checks the draw.",
];

/** Today's Checks, carried back to the format that wrote this sheet. That may be older than the record's. */
export function checksAsWrittenOn(sheet: Sheet, today: BuiltSheet): BuiltSheet {
  if (sheet.rows[1]?.[0]?.value !== LEAD_OF_FORMAT_2[0]) return today;
  return { ...today, rows: today.rows.toSpliced(1, 2, ...LEAD_OF_FORMAT_2.map((value) => [{ value }])) };
}
