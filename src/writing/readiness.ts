import { hasTimes } from "../analysis/input";
import { columnName, problemAt, type Problem } from "../common";
import type { Sheet, Workbook } from "../spreadsheet/cells";
import { isTitle, ownSheet } from "../markers/markers";
import { COLUMN_TITLES, RESULT_COLUMNS } from "../markers/our-columns";
import { findOurCells, type Owned } from "./written-cells";
import { OUR_SHEETS, SHEET_ROLES } from "../sheets/registry";
import { textOf } from "../reading/cells/values";
import type { Reading } from "../reading/reading";
import { obstaclesIn, placeColumns, type Place } from "./column-places";

/** What a write of results would meet, as far as that can be told before anything is drawn. */
export interface Readiness {
  /** Each of these would stop the write. */
  obstacles: Problem[];
  /** The write can go on, but the user should know of these. */
  warnings: Problem[];
}

export function readinessToWrite(owned: Owned, reading: Reading): Readiness {
  const { workbook } = owned;
  const { sheet } = reading.layout;
  const getsColumns = hasTimes(reading) && !reading.needsListSheet;
  const places = getsColumns
    ? placeColumns(workbook, reading, reading.madeIds ? ["id", ...RESULT_COLUMNS] : [...RESULT_COLUMNS])
    : [];
  const inColumns = getsColumns ? obstaclesIn(sheet, places, reading.slots, findOurCells(owned, sheet)) : [];
  return {
    obstacles: [...protections(workbook, reading, getsColumns), ...inColumns],
    warnings: [...hiddenColumns(sheet, places), ...unmarkedResults(reading, places)],
  };
}

function protections(workbook: Workbook, reading: Reading, getsColumns: boolean): Problem[] {
  const rewritten = SHEET_ROLES.filter((role) => OUR_SHEETS[role].written !== "on its own");
  const sheets = [
    ...(getsColumns ? [reading.layout.sheet] : []),
    ...rewritten.flatMap((role) => ownSheet(workbook, role) ?? []),
  ];
  const problems = sheets
    .filter((sheet) => sheet.protected)
    .map(({ name }): Problem => ({
      code: "sheet-protected",
      cell: { sheet: name, row: 0, column: 0 },
      message: `The sheet ${name} is protected, so results cannot be written to it. Choose Review > Unprotect Sheet.`,
    }));
  const needed = hasTimes(reading)
    ? rewritten.filter((role) => OUR_SHEETS[role].written === "with every run")
    : (["run"] as const);
  if (workbook.structureProtected && needed.some((role) => !ownSheet(workbook, role))) {
    const message =
      "The workbook's structure is protected, so our sheets cannot be added. Turn off Review > Protect Workbook.";
    problems.push({ code: "structure-protected", message });
  }
  return problems;
}

function hiddenColumns(sheet: Sheet, places: Place[]): Problem[] {
  return places
    .filter(({ column }) => sheet.hiddenColumns.includes(column))
    .map(({ headerRow: row, column, header }) =>
      problemAt(
        { sheet: sheet.name, row, column },
        "hidden-column",
        `${header} goes into column ${columnName(column)}, which is hidden. Unhide it to see the results.`,
      ),
    );
}

/** Another program may have dropped the names that mark our columns. What they hold then follows no new run. */
function unmarkedResults({ layout }: Reading, places: Place[]): Problem[] {
  const { sheet, headerRow } = layout;
  const headers = Array.from(sheet.rows[headerRow] ?? [], textOf);
  return [...headers.keys()]
    .filter((left) => RESULT_COLUMNS.every((role, at) => isTitle(headers[left + at] ?? "", COLUMN_TITLES[role])))
    .filter((left) => places.length > 0 && !places.some(({ column }) => column === left))
    .map((left) => {
      const text = `Columns ${columnName(left)} to ${columnName(left + 2)} look like results of an earlier run, but have lost our marks. They are stale: no new run changes them, nor that run's sheets. Delete them, unless you keep them on purpose.`;
      return problemAt({ sheet: sheet.name, row: headerRow, column: left }, "stale-results", text);
    });
}
