import { describeCell, keyOf, listOf, shareColumns, type Area, type Problem } from "../common";
import { sheetMarker } from "../markers/markers";
import { pricesInPoints } from "../sheets/brief-price";
import { findLayout, isOurCell } from "../sheets/what-if/layout";
import { findOldBlock } from "../sheets/what-if/old-block";
import { percentsInPoints } from "../sheets/what-if/shown";
import { findSheet, valueAt, type Sheet, type Workbook } from "../spreadsheet/cells";
import type { Step, WriteSheet } from "../spreadsheet/plan";
import { referencesIn, usersFormulas } from "./dependents";

/** A problem for each sheet that these steps would lay out anew, under formulas, names or pivot tables of the user's. */
export function formulasOnMovedCells(workbook: Workbook, steps: Step[]): Problem[] {
  return steps.flatMap((step) => {
    const isOurSheet = step.kind === "writeSheet" && step.marker;
    const sheet = isOurSheet && findSheet(workbook, step.name);
    if (!sheet) return [];
    return movesOn(sheet, step).flatMap(({ area, text }) => {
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

const WHOLE_SHEET = { top: 0, left: 0, bottom: Infinity, right: Infinity };

/** Which cells of a sheet will no longer hold what they hold now, and why. */
function movesOn(sheet: Sheet, step: WriteSheet): { area: Area; text: string }[] {
  const block = findOldBlock(sheet);
  if (block)
    return [
      {
        area: { ...block.area, bottom: Infinity },
        text: `The what-if block on ${sheet.name} moves to a sheet of its own, What-if.`,
      },
    ];
  const inPoints =
    step.marker === sheetMarker("whatIf")
      ? percentsInPoints(sheet)
      : step.marker === sheetMarker("brief")
        ? pricesInPoints(sheet)
        : undefined;
  if (inPoints)
    return [
      {
        area: inPoints,
        text: `The percents on ${sheet.name} become true percents: a cell that held 15 will hold 0.15, and show 15%.`,
      },
    ];
  const { table, rows } = step;
  if (!table || valueAt(sheet, table.area.top, 0) === rows[table.area.top][0]!.value) return [];
  return [
    {
      area: WHOLE_SHEET,
      text: `${sheet.name} becomes one table, ${table.name}, with its header always in row ${table.area.top + 1}.`,
    },
  ];
}
