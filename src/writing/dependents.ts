import { columnIndex, describeCell, keyOf, spansColumn, type CellRef, type Problem } from "../common";
import { sameName, type Sheet, type Workbook } from "../spreadsheet/cells";
import { isMarker, ownSheet } from "../markers/markers";
import { ownColumns } from "../markers/our-columns";
import { rolesToRemove } from "./removal";

/** What a removal would take away, and a test of whether a formula on the sheet `home` points at any of it. */
function removed(
  workbook: Workbook,
  keepList: boolean,
): { sheets: Sheet[]; pointsAtOurs(formula: string, home: string): boolean } {
  const sheets = rolesToRemove(keepList).flatMap((role) => ownSheet(workbook, role) ?? []);
  const columns = ownColumns(workbook);
  const names = sheets.map(({ name }) => keyOf(name));
  const tableColumnsIn = (formula: string): string[] => keyOf(formula).match(/(?<=[[@])[^[\]@]+(?=\])/g) ?? [];
  const tables = sheets.flatMap((sheet) => sheet.tables.map(({ name }) => keyOf(name)));
  const coversOurColumn = (it: Reference): boolean =>
    columns.some(({ sheet, column }) => it.sheet === keyOf(sheet) && spansColumn(it, column));
  const pointsAtOurs = (formula: string, home: string): boolean =>
    keyOf(formula)
      .split(/[^\w.]+/)
      .some((word) => tables.includes(word)) ||
    columns.some(({ table, header }) => table && tableColumnsIn(formula).includes(keyOf(header))) ||
    referencesIn(formula, home).some((it) => names.includes(it.sheet) || coversOurColumn(it));
  return { sheets, pointsAtOurs };
}

/** The pivot tables and slicers that a removal would leave without their source. Excel may call such a file corrupt. */
export function pivotsAndSlicersOnOurs(workbook: Workbook, keepList: boolean): Problem[] {
  const { sheets, pointsAtOurs } = removed(workbook, keepList);
  const tables = [
    ...ownColumns(workbook).map(({ table }) => table),
    ...sheets.flatMap((it) => it.tables.map(({ name }) => name)),
  ];
  return workbook.pivotsAndSlicers.flatMap(({ kind, name, sheet, source }) => {
    const formula = workbook.names.find((it) => sameName(it.name, source))?.formula ?? source;
    const restsOnOurs = tables.some((table) => sameName(table, source)) || pointsAtOurs(formula, "");
    if (!restsOnOurs && !sheets.some((it) => sameName(it.name, sheet))) return [];
    const cause = restsOnOurs ? `rests on the results (${source})` : "stands on a sheet of ours";
    return {
      code: "dependent-pivot",
      message: `The ${kind} ${name} on ${sheet} ${cause}. Delete it or point it elsewhere, and then remove the results.`,
    };
  });
}

/** The user's formulas and names that point at a sheet or a column that the removal would take. */
export function dependents(workbook: Workbook, keepList: boolean): Problem[] {
  const { sheets, pointsAtOurs } = removed(workbook, keepList);
  const others = workbook.sheets.filter((it) => !sheets.includes(it));
  const { names, cells } = usersFormulas({ ...workbook, sheets: others }, pointsAtOurs);
  const code = "dependent";
  return [
    ...names.map((name) => ({ code, message: `The name ${name} points at the results.` })),
    ...cells.map((cell) => ({
      code,
      cell,
      message: `${describeCell(cell)} has a formula that points at the results.`,
    })),
  ];
}

/** The user's defined names, and the cells, whose formula passes a test. The test is also given a cell's sheet. */
export function usersFormulas(
  { names, sheets }: Workbook,
  passes: (formula: string, home: string) => boolean,
): { names: string[]; cells: CellRef[] } {
  const theirs = names.filter(({ name }) => !isMarker(name) && !name.startsWith("_"));
  const cells = sheets.flatMap(({ name: sheet, rows }) =>
    rows.flatMap((cells = [], row) =>
      cells.flatMap((it, column) => (it?.formula && passes(it.formula, sheet) ? { sheet, row, column } : [])),
    ),
  );
  return { names: theirs.flatMap(({ name, formula }) => (passes(formula, "") ? name : [])), cells };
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
export function referencesIn(formula: string, home: string): Reference[] {
  const code = formula.replace(/"([^"]*)"/g, (_, text: string) => (text.includes("!") ? text : ""));
  return [...code.matchAll(REFERENCE)].map(([, quoted, bare, first, last, firstColumn, lastColumn]) => ({
    sheet: keyOf(quoted?.replaceAll("''", "'") ?? bare ?? home),
    left: columnIndex(first ?? firstColumn ?? "A"),
    right: columnIndex(last ?? first ?? lastColumn ?? "XFD"),
  }));
}
