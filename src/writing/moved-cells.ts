import { describeCell, keyOf, listOf, shareColumns, type CellRef, type Problem } from "../common";
import type { Move } from "../record/last-write";
import type { Opened } from "../record/opened";
import { findLayout, isOurCell } from "../sheets/what-if/layout";
import { findSheet, valueAt, type Sheet } from "../spreadsheet/cells";
import type { Step, WriteSheet } from "../spreadsheet/plan";
import { referencesIn, usersFormulas } from "./dependents";

/** A problem for each sheet that these steps would lay out anew, under formulas, names or pivot tables of the user's. */
export function formulasOnMovedCells({ workbook, lastWrite }: Opened, steps: Step[]): Problem[] {
  return steps.flatMap((step) => {
    const isOurSheet = step.kind === "writeSheet" && step.marker;
    const sheet = isOurSheet && findSheet(workbook, step.name);
    if (!sheet) return [];
    const moves = [...lastWrite.moves.filter((move) => move.sheet === sheet.name), ...movesOfTable(sheet, step)];
    return moves.flatMap(({ area, text }) => {
      const pointsAtIt = (formula = "", home = ""): boolean =>
        referencesIn(formula, home).some(
          (it) =>
            it.sheet === keyOf(sheet.name) && shareColumns(it, area) && it.top <= area.bottom && it.bottom >= area.top,
        );
      const { names, cells } = usersFormulas(workbook, pointsAtIt);
      const layout = findLayout(sheet);
      const theirs = cells.filter((it) => it.sheet !== sheet.name || (layout && !isOurCell(layout, it)));
      const users = [
        ...theirs.map(describeCell),
        ...names.map((name) => `the name ${name}`),
        ...workbook.pivotsAndSlicers
          .filter(({ source }) => pointsAtIt(source))
          .map(({ kind, name }) => `the ${kind} ${name}`),
      ];
      if (users.length === 0) return [];
      return {
        code: "layout-changes",
        cell: theirs[0],
        message: `${text} These point at the old cells, and would need mending: ${listOf(users, 30)}.`,
      };
    });
  });
}

/** What the user would lose on a sheet, given the cells that are not as we wrote them. An entry that moves is not lost. */
export function lostDespiteMoves(
  { lastWrite }: Opened,
  sheet: Sheet,
  changed: CellRef[],
  isDeleted: boolean,
): CellRef[] {
  const leaving = lastWrite.moves.find((move) => move.sheet === sheet.name)?.leaving;
  if (!leaving) return changed;
  const { area, typed } = leaving;
  return [
    ...changed.filter(({ row, column }) => row > area.bottom || column < area.left || column > area.right),
    ...typed.flatMap(({ hasPlace, ...cell }) => (hasPlace && !isDeleted ? [] : cell)),
  ];
}

const WHOLE_SHEET = { top: 0, left: 0, bottom: Infinity, right: Infinity };

/** A table's header always goes to the same row, wherever it stands now. */
function movesOfTable(sheet: Sheet, { table, rows }: WriteSheet): Move[] {
  if (!table || valueAt(sheet, table.area.top, 0) === rows[table.area.top][0]!.value) return [];
  return [
    {
      sheet: sheet.name,
      area: WHOLE_SHEET,
      text: `${sheet.name} becomes one table, ${table.name}, with its header always in row ${table.area.top + 1}.`,
    },
  ];
}
