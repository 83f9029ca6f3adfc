import { areaName, describeCell, parseRef, type Area, type CellRef } from "../../common/address";
import { sum } from "../../common/collections";
import { caseless, type Scalar } from "../../workbook/cells";
import type { PlannedCell } from "../../workbook/plans/plan";
import { bands, fill } from "./areas";
import { ACTION_BYTES, cellBytes, type Batch, type Task } from "./batch";
import type { Draft, ExpectedSheet } from "./draft";
import { marksCell } from "./names";
import { isFormula } from "./read-cells";
import type { TableState } from "./survey";

const CODE = "write-mismatch";

/** Tasks that read what a draft has written, and add a problem to it for whatever did not arrive. */
export function readBack(draft: Draft): Task[] {
  return [
    ...[...draft.expected.values()].flatMap((sheet) => checkSheet(draft, sheet)),
    ...[...draft.changedTables].map((table) => task(0, (batch) => checkTable(draft, batch, table))),
    ...[...draft.changedNames].map((name) => task(0, (batch) => checkName(draft, batch, name))),
  ];
}

function task(bytes: number, queue: (batch: Batch) => void): Task {
  return { bytes: bytes + 3 * ACTION_BYTES, doing: "read back what was written", queue };
}

/** Reports the first wrong cell of a sheet. */
function checkSheet(draft: Draft, { name, columns, bounds }: ExpectedSheet): Task[] {
  let reported = false;
  function report(cell: CellRef, what: string): void {
    if (reported) return;
    reported = true;
    const remedy = "Unmerge any merged cells there, clear the sheet's filter, and try again.";
    draft.refuse(CODE, `After writing, ${describeCell(cell)} ${what}. ${remedy}`, cell);
  }

  const tasks = writtenAreas(columns).flatMap((area) => {
    const weights = fill(area, (row, column) => columns[column][row]).map((row) =>
      sum(row.map((cell) => cellBytes(cell?.formula) + cellBytes(cell?.value))),
    );
    return bands(area, draft.limit / 2, (row) => weights[row - area.top]).map((band) => {
      const bytes = sum(weights.slice(band.top - area.top, band.bottom - area.top + 1));
      return task(bytes, (batch) => {
        const range = batch.range(name, band).load("values,formulas");
        batch.after(() =>
          range.values.forEach((values, r) =>
            values.forEach((value, c) => {
              const [row, column] = [band.top + r, band.left + c];
              const cell = columns[column][row];
              if (!cell || arrived(cell, value, range.formulas[r][c])) return;
              const [found, wanted] = [value, cell.formula ?? cell.value].map((one) => JSON.stringify(one));
              report({ sheet: name, row, column }, `holds ${found} instead of ${wanted}`);
            }),
          ),
        );
      });
    });
  });
  if (!bounds) return tasks;

  const bottom = columns.reduce((most, cells) => Math.max(most, cells.length - 1), bounds.bottom);
  const leftovers = task(0, (batch) =>
    batch.locate(batch.sheet(name).getUsedRangeOrNullObject(true), (used) => {
      if (!used || (used.bottom <= bottom && used.right < columns.length)) return;
      report({ sheet: name, row: used.bottom, column: used.right }, "or a cell near it still holds an old value");
    }),
  );
  return [...tasks, leftovers];
}

/** One area for each run of adjacent columns. */
function writtenAreas(columns: PlannedCell[][]): Area[] {
  const areas: Area[] = [];
  columns.forEach((cells, column) => {
    const [top, bottom] = [cells.findIndex(Boolean), cells.length - 1];
    const last = areas.at(-1);
    if (last?.right !== column - 1) areas.push({ top, left: column, bottom, right: column });
    else Object.assign(last, { top: Math.min(last.top, top), bottom: Math.max(last.bottom, bottom), right: column });
  });
  return areas;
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

function checkTable(draft: Draft, batch: Batch, { name, area }: TableState): void {
  batch.locate(batch.workbook.tables.getItem(name).getRange(), (found) => {
    if (found!.right === area.right) return;
    const remedy = `Resize it to ${areaName(area)} (Table Design > Resize Table) and try again.`;
    draft.refuse("table-blocked", `Excel did not fit the table ${name} to the columns of results. ${remedy}`);
  });
}

function checkName(draft: Draft, batch: Batch, name: string): void {
  const item = batch.workbook.names.getItemOrNullObject(name).load("formula");
  batch.after(() => {
    const cell = item.isNullObject ? undefined : parseRef(String(item.formula));
    const right = draft.survey.names.has(caseless(name))
      ? cell && marksCell(draft, name, cell.sheet, cell.row, cell.column)
      : item.isNullObject;
    if (right) return;
    const remedy = "Delete it (Formulas > Name Manager) and try again.";
    draft.refuse(CODE, `After writing, the name ${name} is not as it was set. ${remedy}`);
  });
}
