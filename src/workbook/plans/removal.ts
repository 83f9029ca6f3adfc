import type { Problem } from "../../common/problem";
import { keyOf } from "../../common/text";
import { columnIndex, describeCell } from "../../common/address";
import type { Workbook } from "../cells";
import { isMarker, ownColumns, ownSheet, SHEET_ROLES, type OwnColumn, type SheetRole } from "../ours";
import type { Plan, Step } from "./plan";
import { INCOMPLETE, readRunSheet } from "../sheets/run";
import { removeColumns } from "./columns";
import { deleteSheets } from "./sheets";

/** The list that we made from a grid goes only if the user has put nothing into it. */
function rolesToRemove(keepList: boolean): SheetRole[] {
  return SHEET_ROLES.filter((role) => role !== "list" || !keepList).reverse();
}

/** Takes out all that is ours. The Run sheet is marked incomplete first and deleted last. */
export function planRemoval(workbook: Workbook, keepList: boolean): Plan {
  const status = ownSheet(workbook, "run") && readRunSheet(workbook)?.status;
  const removals = [...removeColumns(ownColumns(workbook)), ...deleteSheets(workbook, rolesToRemove(keepList))];
  const strays = workbook.names.filter(({ name }) => isMarker(name) && !removals.some(({ marker }) => marker === name));
  const steps: Step[] = [...removals, ...strays.map(({ name }): Step => ({ kind: "deleteName", name }))];
  return { steps: status ? [{ kind: "writeCell", ...status, value: INCOMPLETE }, ...steps] : steps };
}

/** The user's formulas and names that point at a sheet or a column that the removal would take. */
export function dependents(workbook: Workbook, keepList: boolean): Problem[] {
  const sheets = rolesToRemove(keepList).flatMap((role) => ownSheet(workbook, role) ?? []);
  const columns = ownColumns(workbook);
  const names = sheets.map(({ name }) => keyOf(name));
  const pointsAtOurs = (formula: string, home: string): boolean =>
    columns.some(
      ({ table, header }) =>
        table &&
        keyOf(formula)
          .match(/(?<=[[@])[^[\]@]+(?=\])/g)
          ?.includes(keyOf(header)),
    ) ||
    referencesIn(formula, home).some((it) => names.includes(it.sheet) || columns.some((column) => covers(it, column)));

  const problems: Problem[] = workbook.names
    .filter(({ name, formula }) => !isMarker(name) && !name.startsWith("_") && pointsAtOurs(formula, ""))
    .map(({ name }) => ({ code: "dependent", message: `The name ${name} points at the results.` }));
  for (const sheet of workbook.sheets.filter((it) => !sheets.includes(it))) {
    sheet.rows.forEach((cells, row) =>
      cells?.forEach((it, column) => {
        if (!it?.formula || !pointsAtOurs(it.formula, sheet.name)) return;
        const cell = { sheet: sheet.name, row, column };
        problems.push({
          code: "dependent",
          cell,
          message: `${describeCell(cell)} has a formula that points at the results.`,
        });
      }),
    );
  }
  return problems;
}

interface Reference {
  /** In upper case. */
  sheet: string;
  left: number;
  right: number;
}

const REFERENCE =
  /(?:'((?:[^']|'')+)'!|([\p{L}\d_.]+)!)?(?<![\p{L}\d_.$])(?:\$?([A-Z]{1,3})\$?\d+(?::\$?([A-Z]{1,3})\$?\d+)?|\$?([A-Z]{1,3}):\$?([A-Z]{1,3})|\$?\d+:\$?\d+)(?![\p{L}\d_(])/giu;

/** Text in quotes counts too, for INDIRECT's sake, where it names a sheet. */
function referencesIn(formula: string, home: string): Reference[] {
  const code = formula.replace(/"([^"]*)"/g, (_, text: string) => (text.includes("!") ? text : ""));
  return [...code.matchAll(REFERENCE)].map(([, quoted, bare, first, last, firstColumn, lastColumn]) => ({
    sheet: keyOf(quoted?.replaceAll("''", "'") ?? bare ?? home),
    left: columnIndex(first ?? firstColumn ?? "A"),
    right: columnIndex(last ?? first ?? lastColumn ?? "XFD"),
  }));
}

function covers({ sheet, left, right }: Reference, column: OwnColumn): boolean {
  return sheet === keyOf(column.sheet) && left <= column.column && column.column <= right;
}
