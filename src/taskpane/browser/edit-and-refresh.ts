import type { CellRef } from "../../common";
import { editFile, storeResults, type Edit } from "../../hosts/file/edit/edit";
import type { FileHost } from "../../hosts/file/file-host";
import { findSheet, type Cell, type Workbook } from "../../spreadsheet/cells";
import { outdatedBy, type ChangedCell } from "../../spreadsheet/outdated-formulas";
import { refreshOurFormulas } from "../../use-cases/refresh-formulas";

/** Makes an edit, and works out our own formulas again. The function that it gives takes back both. */
export async function editAndRefresh(file: FileHost, edit: Edit): Promise<() => void> {
  const takeBack = await editFile(file, edit);
  try {
    await dropOutdatedResults(file, placesChangedBy(edit));
    await refresh(file);
    return takeBack;
  } catch (error) {
    takeBack();
    throw error;
  }
}

/** The cells that an edit has set, or the rows that now stand where it has deleted some. */
function placesChangedBy(edit: Edit): ChangedCell[] {
  const { sheet } = edit;
  if (edit.kind === "type") return [edit];
  if (edit.kind === "deleteRows")
    return edit.rows.toSorted((a, b) => a - b).map((row, above) => ({ sheet, row: row - above }));
  return edit.texts.flatMap((line, down) =>
    line.map((_, across) => ({ sheet, row: edit.row + down, column: edit.column + across })),
  );
}

/** A formula that depends on these cells loses its saved result, which could otherwise be read as a slot. */
async function dropOutdatedResults(file: FileHost, changed: ChangedCell[]): Promise<void> {
  const workbook = await file.read();
  const outdated = outdatedBy(workbook, changed).filter((cell) => !cellAt(workbook, cell)?.uncalculated);
  if (outdated.length > 0) await storeResults(file, outdated);
}

/** A file cannot calculate, so our engine works out our own formulas again. */
export async function refresh(file: FileHost): Promise<void> {
  const workbook = await file.read();
  const results = refreshOurFormulas({ workbook }).filter((result) => {
    const { value, uncalculated } = cellAt(workbook, result)!;
    return uncalculated || value !== result.value;
  });
  if (results.length > 0) await storeResults(file, results);
}

function cellAt(workbook: Workbook, { sheet, row, column }: CellRef): Cell | undefined {
  return findSheet(workbook, sheet)!.rows[row]?.[column];
}
