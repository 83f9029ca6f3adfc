import { absoluteArea, describeCell, keyOf, spansColumn, type Area, type CellRef, type Problem } from "../common";
import { isMarker, ownSheet } from "../markers/markers";
import { ownColumns, type OwnColumn } from "../markers/our-columns";
import { sameName, type DefinedName, type Sheet, type Workbook } from "../spreadsheet/cells";
import { referencesOf, sheetsSpanned, type Reference } from "../spreadsheet/formulas";
import { rolesToRemove } from "./removal";

/** What a removal would take away, and a test of whether a formula on the sheet `home` points at any of it. */
function removed(
  workbook: Workbook,
  keepList: boolean,
): { sheets: Sheet[]; pointsAtOurs(formula: string, home: string): boolean } {
  const sheets = rolesToRemove(keepList).flatMap((role) => ownSheet(workbook, role) ?? []);
  const columns = ownColumns(workbook);
  const order = workbook.sheets.map(({ name }) => name);
  const isOurs = (reference: Reference, home: string): boolean => {
    const { name, area } = reference;
    const spanned = reference.sheets.length > 0 ? sheetsSpanned(reference, order) : [home];
    const isOn = (sheet: string): boolean => spanned.some((it) => sameName(it, sheet));
    // Within a table, a formula may leave out the table's name.
    const namesColumn = ({ table, header }: OwnColumn): boolean =>
      !!table && sameName(name || table, table) && reference.columns.some((it) => sameName(it, header));
    return (
      sheets.some((sheet) => isOn(sheet.name) || sheet.tables.some((table) => sameName(table.name, name))) ||
      columns.some((it) => namesColumn(it) || (area && isOn(it.sheet) && spansColumn(area, it.column)))
    );
  };
  return { sheets, pointsAtOurs: (formula, home) => referencesOf(formula).some((it) => isOurs(it, home)) };
}

/** The pivot tables and slicers that a removal would leave without their source. Excel may call such a file corrupt. */
export function pivotsAndSlicersOnOurs(workbook: Workbook, keepList: boolean): Problem[] {
  const { sheets, pointsAtOurs } = removed(workbook, keepList);
  const tables = ownColumns(workbook).map(({ table }) => table);
  return workbook.pivotsAndSlicers.flatMap(({ kind, name, sheet, source }) => {
    const named = workbook.names.find((it) => sameName(it.name, source));
    const formulas = named ? spellings(named) : [source];
    const restsOnOurs = tables.some((table) => sameName(table, source)) || formulas.some((it) => pointsAtOurs(it, ""));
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
  const code = "dependent" as const;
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
  return {
    names: theirs.flatMap((it) => (spellings(it).some((formula) => passes(formula, "")) ? it.name : [])),
    cells,
  };
}

/** A name's formula, and its cells in the A1 style, since Excel may give the formula in another. */
function spellings({ formula, sheet, area }: DefinedName): string[] {
  return area ? [formula, absoluteArea(sheet!, area)] : [formula];
}

/** The areas that a formula on the sheet `home` refers to, each with its sheet's name in upper case. */
export function referencesIn(formula: string, home: string): (Area & { sheet: string })[] {
  return referencesOf(formula).flatMap(({ sheets, area }) =>
    area ? (sheets.length > 0 ? sheets : [home]).map((sheet) => ({ ...area, sheet: keyOf(sheet) })) : [],
  );
}
