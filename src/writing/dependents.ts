// Finds what rests on the sheets, tables and columns that a plan's steps take away.
import {
  absoluteArea,
  describeCell,
  fromTo,
  keyOf,
  spansColumn,
  withoutRepeats,
  type Area,
  type CellRef,
  type Problem,
} from "../common";
import { isMarker } from "../markers/markers";
import { findSheet, sameName, valueAt, type DefinedName, type Sheet, type Workbook } from "../spreadsheet/cells";
import { formulaCells, referencesOf, sheetsSpanned, type Reference } from "../spreadsheet/formulas";
import type { Step } from "../spreadsheet/plan";

interface RemovedColumn {
  sheet: string;
  column: number;
  header: string;
  table?: string;
}

interface Removed {
  sheets: Sheet[];
  columns: RemovedColumn[];
  /** The name of the sheet whose removed cells a formula on the sheet `home` points at, if it points at any. */
  sheetNeededBy(formula: string, home: string): string | undefined;
}

/** What these steps take away, if anything. */
function removedBy(workbook: Workbook, steps: Step[]): Removed | undefined {
  const sheets = steps.flatMap((step) => (step.kind === "deleteSheet" && findSheet(workbook, step.name)) || []);
  const columns = steps.flatMap((step) => columnsRemovedBy(workbook, step));
  if (sheets.length + columns.length === 0) return undefined;
  const order = workbook.sheets.map(({ name }) => name);
  const sheetOf = (reference: Reference, home: string): string | undefined => {
    const { name, area } = reference;
    const spanned = reference.sheets.length > 0 ? sheetsSpanned(reference, order) : [home];
    const isOn = (sheet: string): boolean => spanned.some((other) => sameName(other, sheet));
    // Within a table, a formula may leave out the table's name.
    const namesColumn = ({ table, header }: RemovedColumn): boolean =>
      !!table && sameName(name || table, table) && reference.columns.some((column) => sameName(column, header));
    const coversColumn = ({ sheet, column }: RemovedColumn): boolean =>
      !!area && isOn(sheet) && spansColumn(area, column);
    return (
      sheets.find((sheet) => isOn(sheet.name) || sheet.tables.some((table) => sameName(table.name, name)))?.name ??
      columns.find((column) => namesColumn(column) || coversColumn(column))?.sheet
    );
  };
  return {
    sheets,
    columns,
    sheetNeededBy: (formula, home) =>
      referencesOf(formula)
        .map((reference) => sheetOf(reference, home))
        .find(Boolean),
  };
}

/** A column of ours that is taken out, or the columns that a table of ours loses when it is fitted to new cells. */
function columnsRemovedBy(workbook: Workbook, step: Step): RemovedColumn[] {
  if (step.kind !== "removeColumn" && step.kind !== "writeSheet") return [];
  const sheet = findSheet(workbook, step.kind === "removeColumn" ? step.sheet : step.name);
  if (!sheet) return [];
  const columnAt = (headerRow: number, column: number, table?: string): RemovedColumn => {
    return { sheet: sheet.name, column, header: `${valueAt(sheet, headerRow, column)}`, table };
  };
  if (step.kind === "removeColumn") return [columnAt(step.headerRow, step.column, step.table)];
  const old = sheet.tables.find(({ name }) => sameName(name, step.table?.name));
  if (!old) return [];
  return fromTo(step.table!.area.right + 1, old.area.right).map((column) => columnAt(old.area.top, column, old.name));
}

/** The pivot tables and slicers that these steps would leave without their source. Excel may call such a file corrupt. */
export function danglingPivotsAndSlicers(workbook: Workbook, steps: Step[]): Problem[] {
  const removed = removedBy(workbook, steps);
  if (!removed) return [];
  return workbook.pivotsAndSlicers.flatMap(({ kind, name, sheet, source }) => {
    const named = workbook.names.find((defined) => sameName(defined.name, source));
    const needed =
      removed.columns.find(({ table }) => sameName(table, source))?.sheet ??
      (named ? spellings(named) : [source]).map((formula) => removed.sheetNeededBy(formula, "")).find(Boolean);
    if (!needed && !removed.sheets.some((deleted) => sameName(deleted.name, sheet))) return [];
    const cause = needed ? `rests on the results on ${needed} (${source})` : "stands on a sheet of ours";
    return {
      code: "would-dangle",
      message: `The ${kind} ${name} on ${sheet} ${cause}, which would be removed. In Excel, delete it or point it elsewhere, and try again.`,
    };
  });
}

/** The user's formulas, names, charts and rules that point at something which these steps take away. */
export function dependents(workbook: Workbook, steps: Step[]): Problem[] {
  const removed = removedBy(workbook, steps);
  if (!removed) return [];
  const staying = workbook.sheets.filter((sheet) => !removed.sheets.includes(sheet));
  const problemIfNeeded = (subject: string, formulas: string[], home: string, cell?: CellRef): Problem[] => {
    const needed = formulas.map((formula) => removed.sheetNeededBy(formula, home)).find(Boolean);
    const message = `${subject} points at the results on ${needed}, which would be removed.`;
    return needed ? [{ code: "dependent", message, cell }] : [];
  };

  const inNames = usersNames(workbook).flatMap((name) => problemIfNeeded(`The name ${name.name}`, spellings(name), ""));
  const onSheets = staying.flatMap((sheet) => {
    const rewrite = steps.find((step) => step.kind === "writeSheet" && sameName(step.name, sheet.name));
    const stays = ({ row, column }: CellRef): boolean =>
      rewrite?.kind !== "writeSheet" || !!rewrite.rows[row]?.[column]?.kept;
    const others = [
      ...(sheet.localNames ?? []).map(({ name, formula }) => ({ owner: `The name ${name}`, formula })),
      ...(sheet.extras?.formulas ?? []),
    ];
    return [
      ...formulaCells(sheet)
        .filter(stays)
        .flatMap(({ formula, ...cell }) =>
          problemIfNeeded(`${describeCell(cell)} has a formula that`, [formula], sheet.name, cell),
        ),
      ...others.flatMap(({ owner, formula }) => problemIfNeeded(`${owner} on ${sheet.name}`, [formula], sheet.name)),
    ];
  });
  return withoutRepeats([...inNames, ...onSheets]);
}

function usersNames({ names }: Workbook): DefinedName[] {
  return names.filter(({ name }) => !isMarker(name) && !name.startsWith("_"));
}

/** The user's defined names, and the cells, whose formula passes a test. The test is also given a cell's sheet. */
export function usersFormulas(
  workbook: Workbook,
  passes: (formula: string, home: string) => boolean,
): { names: string[]; cells: CellRef[] } {
  const names = usersNames(workbook).filter((name) => spellings(name).some((formula) => passes(formula, "")));
  const cells = workbook.sheets.flatMap(formulaCells).filter(({ formula, sheet }) => passes(formula, sheet));
  return {
    names: names.map(({ name }) => name),
    cells: cells.map(({ sheet, row, column }) => ({ sheet, row, column })),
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
