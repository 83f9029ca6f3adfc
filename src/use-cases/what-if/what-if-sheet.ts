import type { Opened } from "../../record/opened";
import { readEntries, type SheetEntries } from "../../sheets/what-if/entries";

/** What is typed in the shaded cells of the What-if sheet. */
export function entriesOnSheet({ workbook }: Opened): SheetEntries {
  return readEntries(workbook);
}
