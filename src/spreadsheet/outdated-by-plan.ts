import type { CellRef } from "../common";
import { findSheet, sameName, type Sheet, type Workbook } from "./cells";
import { outdatedBy, resultCells } from "./outdated-formulas";
import type { Plan } from "./plan";

/** The cells whose saved results a plan has put out of date, given the workbook before it and after it. */
export function outdatedByPlan(before: Workbook, after: Workbook, { steps, guards = [] }: Plan): CellRef[] {
  const written = steps.filter((step) => step.kind === "writeSheet");
  /** The plan has given this formula with its result. */
  const isFresh = ({ sheet, row, column }: CellRef): boolean => {
    const planned = written.findLast(({ name }) => sameName(name, sheet))?.rows[row]?.[column];
    return !!planned && !planned.kept;
  };
  /** The results were worked out from these cells, and the plan holds them to be the same afterwards. */
  const isGuarded = ({ sheet, row, column }: CellRef): boolean =>
    guards.some(
      (guard) =>
        guard.column === column &&
        row >= guard.row &&
        row < guard.row + guard.values.length &&
        sameName(guard.sheet, sheet),
    );

  const changes = after.sheets.map((sheet) => changesOn(findSheet(before, sheet.name), sheet));
  // A host changes a formula that is not in the plan only because what it pointed at has gone, or has another name.
  const mended = changes
    .flatMap(({ formulas }) => formulas)
    .filter((cell) => !isFresh(cell))
    .flatMap((cell) => resultCells(findSheet(after, cell.sheet)!, cell));
  // A table that has become smaller no longer covers the cells that it has lost, so its old area counts too.
  const sheets = after.sheets.map((sheet) => ({
    ...sheet,
    tables: [...sheet.tables, ...(findSheet(before, sheet.name)?.tables ?? [])],
  }));
  const changed = [...changes.flatMap(({ values }) => values), ...mended];
  const theirs = [...mended, ...outdatedBy({ ...after, sheets }, changed, (cell) => isFresh(cell) || isGuarded(cell))];
  // Our own results were worked out from the saved results of the user's formulas, such as an entry on What-if.
  const ours = outdatedBy(after, theirs, (cell) => !isFresh(cell));
  return [...theirs, ...ours, ...outdatedBy(after, ours, isGuarded)];
}

/** The cells whose value has changed, and those that hold a formula which has. */
function changesOn(old: Sheet | undefined, { name: sheet, rows }: Sheet): { values: CellRef[]; formulas: CellRef[] } {
  const [values, formulas]: CellRef[][] = [[], []];
  const oldRows = old?.rows ?? [];
  const height = oldRows === rows ? 0 : Math.max(rows.length, oldRows.length);
  for (let row = 0; row < height; row++) {
    const width = Math.max(rows[row]?.length ?? 0, oldRows[row]?.length ?? 0);
    for (let column = 0; column < width; column++) {
      const [was, is] = [oldRows[row]?.[column], rows[row]?.[column]];
      if (was?.value !== is?.value) values.push({ sheet, row, column });
      if (is?.formula && is.formula !== was?.formula) formulas.push({ sheet, row, column });
    }
  }
  return { values, formulas };
}
