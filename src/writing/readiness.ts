import { hasTimes } from "../analysis/input";
import { columnName, problemAt, type Problem } from "../common";
import { isTitle, ownSheet } from "../markers/markers";
import { COLUMN_TITLES, RESULT_COLUMNS } from "../markers/our-columns";
import { ROLES_OF_RECORD, SHEET_TITLES, type SheetRole } from "../markers/our-sheets";
import { textOf } from "../slot-list/cells/values";
import type { Reading } from "../slot-list/reading";
import type { Opened } from "../record/opened";
import type { Sheet, Workbook } from "../spreadsheet/cells";
import { lackOfRoom, obstaclesIn, placeColumns, rolesWithResults, type Place } from "./column-places";

/** What a write of results would meet, as far as that can be told before anything is drawn. */
export interface Readiness {
  /** Each of these would stop the write. */
  obstacles: Problem[];
  /** The write can go on, but the user should know of these. */
  warnings: Problem[];
}

export function readinessToWrite({ workbook }: Opened, reading: Reading): Readiness {
  const { sheet } = reading.layout;
  const inTheWay = lackOfRoom(workbook, reading);
  const getsColumns = hasTimes(reading) && !reading.needsListSheet && !inTheWay;
  const places = getsColumns ? placeColumns(workbook, reading, rolesWithResults(reading)) : [];
  const elsewhere = `There is no room for our columns beside the slots, so the results will stand on a new sheet, ${SHEET_TITLES.list}. Your own sheet stays as it is.`;
  return {
    obstacles: [...protections(workbook, reading, getsColumns), ...obstaclesIn(reading, places)],
    warnings: [
      ...(inTheWay ? [problemAt(inTheWay.cell!, "no-room", elsewhere)] : []),
      ...hiddenColumns(sheet, places),
      ...unmarkedResults(reading, places),
    ],
  };
}

function protections(workbook: Workbook, reading: Reading, getsColumns: boolean): Problem[] {
  const rewritten: SheetRole[] = [...ROLES_OF_RECORD, "whatIf", "state"];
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
  const needed: SheetRole[] = hasTimes(reading) ? ["run", "quota"] : ["run"];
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
      const text = `Columns ${columnName(left)} to ${columnName(left + 2)} look like results of an earlier run, but are no longer known as ours. A new run will not update them, or that run's sheets. Delete them, unless you keep them on purpose.`;
      return problemAt({ sheet: sheet.name, row: headerRow, column: left }, "stale-results", text);
    });
}
