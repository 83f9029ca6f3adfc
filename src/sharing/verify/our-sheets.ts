import type { Problem } from "../../common";
import { isTitle, markedSheet } from "../../markers/markers";
import { SHEET_TITLES, type SheetRole } from "../../markers/our-sheets";
import { textOf } from "../../slot-list/cells/values";
import type { Opened } from "../../record/opened";
import { settingCells } from "../../record/run-sheet";
import { changeAt, compareCell, RESULT_CHANGED } from "../../sheets/compare/compare-cell";
import { differencesOn } from "../../sheets/compare/sheet-differences";
import type { ExpectedSheet } from "../../sheets/registry";
import type { Sheet, Workbook } from "../../spreadsheet/cells";

/** How a sheet of ours differs from what the record gives, in anything that would mislead its reader. */
export function sheetDifferences(
  { workbook, lastWrite }: Opened,
  { role, content, strictness }: ExpectedSheet,
): Problem[] {
  const sheet = markedSheet(workbook, role);
  if (!sheet) return [missingSheet(role)];
  return [
    ...lookalikeOf(workbook, sheet, role),
    ...lastWrite.alterations.filter(({ cell }) => cell?.sheet === sheet.name),
    ...differencesOn(sheet, content, strictness),
  ];
}

export function missingSheet(role: SheetRole): Problem {
  return { code: RESULT_CHANGED, message: `The sheet ${SHEET_TITLES[role]} is missing.` };
}

/** Another sheet that shows under the title of ours, while ours is hidden. */
export function lookalikeOf({ sheets }: Workbook, ours: Sheet, role: SheetRole): Problem[] {
  const double = ours.hidden && sheets.find(({ name, hidden }) => !hidden && isTitle(name, SHEET_TITLES[role]));
  const text = `This sheet is not ours, but would pass for it while ${ours.name} is hidden. Unhide that sheet.`;
  return double ? [changeAt(double, 0, 0, text)] : [];
}

/** The settings on `Run`, seeds among them, that show something other than what they hold. A typed date or percent is honest. */
export function disguisedSettings(sheet: Sheet): Problem[] {
  return settingCells(sheet).flatMap(({ row, column }) => {
    const cell = sheet.rows[row][column];
    if (!cell || cell.text !== undefined) return [];
    const value = typeof cell.value === "number" ? cell.value : textOf(cell);
    return compareCell(sheet, row, column, { value, format: cell.format?.endsWith("%") ? cell.format : undefined });
  });
}
