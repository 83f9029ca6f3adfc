import { areaName, describeCell, type Area, type CellRef } from "../../common";
import { caseless, type DefinedName, type Scalar } from "../../spreadsheet/cells";
import type { PlannedCell } from "../../spreadsheet/plan";
import type { Batch } from "./batch";
import { locateName } from "./catalog";
import type { Draft } from "./draft";
import { marksCell } from "./names";
import { isFormula } from "./read-cells";
import type { TableState } from "./survey";

/** Excel can accept a write and yet not do as asked. These functions look, and add a problem to the draft if so. */

const MISMATCH = "write-mismatch";

/** Reads back the cells of an area that the same batch has just written. */
export function checkCells(
  draft: Draft,
  batch: Batch,
  sheet: string,
  area: Area,
  written: (PlannedCell | undefined)[][],
): void {
  const range = batch.range(sheet, area).load("values,formulas");
  batch.after(() =>
    written.forEach((cells, r) =>
      cells.forEach((cell, c) => {
        const value = range.values[r][c];
        if (!cell || cell.kept || arrived(cell, value, range.formulas[r][c])) return;
        const [found, wanted] = [value, cell.formula ?? cell.value].map((one) => JSON.stringify(one));
        reportCell(draft, { sheet, row: area.top + r, column: area.left + c }, `holds ${found} instead of ${wanted}`);
      }),
    ),
  );
}

/** Checks that a sheet which has just been written whole holds no value outside the area that was written. */
export function checkNothingOutside(draft: Draft, sheet: string, area: Area): void {
  draft.add(3, (batch) =>
    batch.locate(batch.sheet(sheet).getUsedRangeOrNullObject(true), (used) => {
      if (!used || (used.bottom <= area.bottom && used.right <= area.right)) return;
      reportCell(draft, { sheet, row: used.bottom, column: used.right }, "or a cell near it still holds an old value");
    }),
  );
}

/** Only the first wrong cell of each sheet is reported. */
function reportCell(draft: Draft, cell: CellRef, what: string): void {
  if (draft.problems.some((problem) => problem.cell?.sheet === cell.sheet)) return;
  const remedy = "Unmerge any merged cells there, clear the sheet's filter, and try again.";
  draft.refuse(MISMATCH, `After writing, ${describeCell(cell)} ${what}. ${remedy}`, cell);
}

/** Excel may respell a formula, and under manual calculation its result may lag: either one has to match. */
function arrived(cell: PlannedCell, value: Scalar, formula: Scalar): boolean {
  if (!isFormula(formula, value)) return !cell.formula && sameValue(cell.value, value);
  const spelling = (text: string): string => text.replace(/['@\s]/g, "").toUpperCase();
  return !!cell.formula && (spelling(formula) === spelling(cell.formula) || sameValue(cell.value, value));
}

/** Excel keeps 15 significant digits. */
function sameValue(wanted: Scalar, found: Scalar): boolean {
  if (typeof wanted !== "number" || typeof found !== "number") return wanted === found;
  return Math.abs(wanted - found) <= 1e-14 * Math.abs(wanted);
}

/** Checks, after the draft's last step, each table and each name that its steps have changed. */
export function checkTablesAndNames(draft: Draft): void {
  draft.doing = "read back what was written";
  for (const table of draft.changedTables) draft.add(3, (batch) => checkTable(draft, batch, table));
  for (const name of draft.changedNames) draft.add(3, (batch) => checkName(draft, batch, name));
}

function checkTable(draft: Draft, batch: Batch, { name, area }: TableState): void {
  batch.locate(batch.workbook.tables.getItem(name).getRange(), (found) => {
    if (found!.right === area.right) return;
    const remedy = `Resize it to ${areaName(area)} (Table Design > Resize Table) and try again.`;
    draft.refuse("table-blocked", `Excel did not fit the table ${name} to the columns of results. ${remedy}`);
  });
}

function checkName(draft: Draft, batch: Batch, name: string): void {
  const remedy = "Delete it (Formulas > Name Manager) and try again.";
  const refuse = (): void => draft.refuse(MISMATCH, `After writing, the name ${name} is not as it was set. ${remedy}`);
  if (!draft.survey.names.has(caseless(name))) {
    const item = batch.workbook.names.getItemOrNullObject(name).load("name");
    return batch.after(() => item.isNullObject || refuse());
  }
  const found: DefinedName = { name, formula: "" };
  locateName(found).queue(batch);
  batch.after(() => {
    const { cell } = found;
    if (!cell || !marksCell(draft, name, cell.sheet, cell.row, cell.column)) refuse();
  });
}
