import { absoluteArea, areaName, type Area } from "../../common";
import { caseless, definedName, sameName } from "../../spreadsheet/cells";
import type { Draft } from "./draft";

/** Defines a name, or points an existing one at the area. */
export function pointName(draft: Draft, name: string, sheet: string, area: Area): void {
  const old = draft.survey.names.get(caseless(name));
  if (old?.area && sameName(old.sheet, sheet) && areaName(old.area) === areaName(area)) return;
  const formula = `=${absoluteArea(sheet, area)}`;
  if (old && !draft.remakesNames) {
    draft.add(2, (batch) => (batch.workbook.names.getItem(name).formula = formula));
  } else {
    deleteName(draft, name);
    draft.add(2, (batch) => batch.workbook.names.add(name, batch.range(sheet, area)));
  }
  draft.survey.names.set(caseless(name), definedName(name, formula));
  draft.changedNames.add(name);
}

export function deleteName(draft: Draft, name: string): void {
  if (!draft.survey.names.delete(caseless(name))) return;
  draft.add(2, (batch) => batch.workbook.names.getItem(name).delete());
  draft.changedNames.add(name);
}

/** Whether a name refers to the sheet. It still does, as `=QUOTA!#REF!`, after the user deletes its cell. */
export function marksSheet(draft: Draft, name: string, sheet: string): boolean {
  return sameName(draft.survey.names.get(caseless(name))?.sheet, sheet);
}

/** Whether a name's first cell is this one. */
export function marksCell(draft: Draft, name: string, sheet: string, row: number, column: number): boolean {
  const cell = draft.survey.names.get(caseless(name))?.cell;
  return cell !== undefined && sameName(cell.sheet, sheet) && cell.row === row && cell.column === column;
}
