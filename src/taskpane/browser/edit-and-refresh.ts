import { editFile, storeResults, type Edit } from "../../hosts/file/edit/edit";
import type { FileHost } from "../../hosts/file/file-host";
import { findSheet, valueAt } from "../../spreadsheet/cells";
import { refreshOurFormulas } from "../../use-cases/refresh-formulas";

/** Makes an edit, and works out our own formulas again. The function that it gives takes back both. */
export async function editAndRefresh(file: FileHost, edit: Edit): Promise<() => void> {
  const takeBack = await editFile(file, edit);
  try {
    await refresh(file);
    return takeBack;
  } catch (error) {
    takeBack();
    throw error;
  }
}

/** Has our engine work out our own formulas again, since a file cannot calculate. */
export async function refresh(file: FileHost): Promise<void> {
  const workbook = await file.read();
  const changed = refreshOurFormulas({ workbook }).filter(
    ({ sheet, row, column, value }) => valueAt(findSheet(workbook, sheet)!, row, column) !== value,
  );
  if (changed.length > 0) await storeResults(file, changed);
}
