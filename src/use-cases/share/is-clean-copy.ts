import { markedSheet } from "../../markers/markers";
import { inputSheets } from "../../import/find/choose-table";
import type { Opened } from "../../record/opened";

/** Whether a workbook is a clean copy: it has a run on our own list sheet, which was made from no table of the user's. */
export function isCleanCopy({ workbook, state, run }: Opened): boolean {
  return !!run && !state.source && !!markedSheet(workbook, "list") && inputSheets(workbook).length === 1;
}
