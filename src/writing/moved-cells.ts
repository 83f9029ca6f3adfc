import { describeCell, keyOf, listOf, shareColumns, type Problem } from "../common";
import { findSheet, valueAt, type Sheet, type Workbook } from "../spreadsheet/cells";
import { findOldBlock } from "../sheets/what-if/old-block";
import { referencesIn, usersFormulas } from "./dependents";
import type { Step, WriteSheet } from "../spreadsheet/plan";

/** A problem for each sheet that these steps would lay out anew under formulas, names or pivot tables of the user's. */
export function formulasOnMovedCells(workbook: Workbook, steps: Step[]): Problem[] {
  return steps.flatMap((step) => {
    const sheet = step.kind === "writeSheet" && step.marker && findSheet(workbook, step.name);
    const move = sheet && moveOn(sheet, step);
    if (!move) return [];
    const pointsAtIt = (formula = ""): boolean =>
      referencesIn(formula, "").some((it) => it.sheet === keyOf(sheet.name) && shareColumns(it, move));
    const { names, cells } = usersFormulas(workbook, pointsAtIt);
    const users = [
      ...cells.map(describeCell),
      ...names.map((name) => `the name ${name}`),
      ...workbook.pivotsAndSlicers
        .filter(({ source }) => pointsAtIt(source))
        .map(({ kind, name }) => `the ${kind} ${name}`),
    ];
    if (users.length === 0) return [];
    const message = `${move.text} These point at the old cells, and would need mending: ${listOf(users, 30)}.`;
    return { code: "layout-changes", cell: cells[0], message };
  });
}

/** Which columns of a sheet will no longer hold what they hold now, and why. */
function moveOn(sheet: Sheet, { table, rows }: WriteSheet): { left: number; right: number; text: string } | undefined {
  const block = findOldBlock(sheet);
  if (block) return { ...block.area, text: `The what-if block on ${sheet.name} moves to a sheet of its own, What-if.` };
  if (!table || valueAt(sheet, table.area.top, 0) === rows[table.area.top][0]!.value) return undefined;
  const text = `${sheet.name} becomes one table, ${table.name}, with its header always in row ${table.area.top + 1}.`;
  return { left: 0, right: Infinity, text };
}
