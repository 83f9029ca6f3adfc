import { describeCell, type CellRef } from "../../common";
import { editFile, storeResults, type Edit } from "../../hosts/file/edit/edit";
import type { FileHost } from "../../hosts/file/file-host";
import { findSheet, valueAt } from "../../spreadsheet/cells";
import { outdatedBy } from "../../spreadsheet/outdated-formulas";
import { refreshOurFormulas } from "../../use-cases/refresh-formulas";

/** Makes an edit, and works out our own formulas again. The function that it gives takes back both. */
export async function editAndRefresh(file: FileHost, edit: Edit): Promise<() => void> {
  const takeBack = await editFile(file, edit);
  try {
    const rows = edit.kind === "deleteRows" ? edit.rows.toSorted((a, b) => a - b) : [];
    await refresh(
      file,
      edit.kind === "type" ? [edit] : rows.map((row, above) => ({ sheet: edit.sheet, row: row - above })),
    );
    return takeBack;
  } catch (error) {
    takeBack();
    throw error;
  }
}

/**
 * A file cannot calculate. So once these cells have changed, our engine works out our own formulas again, and any of
 * the user's that depends on them loses its saved result, which could otherwise be read as a slot.
 */
export async function refresh(file: FileHost, changed: Parameters<typeof outdatedBy>[1]): Promise<void> {
  const before = await file.read();
  const ours = new Set(refreshOurFormulas({ workbook: before }).map(describeCell));
  const isSaved = ({ sheet, row, column }: CellRef): boolean =>
    !findSheet(before, sheet)!.rows[row][column]!.uncalculated;
  const theirs = outdatedBy(before, changed).filter((cell) => !ours.has(describeCell(cell)) && isSaved(cell));
  if (theirs.length > 0) await storeResults(file, theirs);

  const workbook = await file.read();
  const results = refreshOurFormulas({ workbook }).filter(
    ({ sheet, row, column, value }) => valueAt(findSheet(workbook, sheet)!, row, column) !== value,
  );
  if (results.length > 0) await storeResults(file, results);
}
