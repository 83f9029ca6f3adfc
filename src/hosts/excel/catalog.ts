import { parseRef } from "../../workbook/address";
import type { DefinedName } from "../../workbook/cells";
import { Batch } from "./batch";

export interface SheetEntry {
  name: string;
  visibility: Excel.Worksheet["visibility"];
}

/** What a workbook has, without any cells. */
export interface Catalog {
  sheets: SheetEntry[];
  tables: { name: string; hasHeader: boolean; hasTotals: boolean }[];
  names: DefinedName[];
  structureProtected: boolean;
}

/** Sheet names, table names and defined names all ignore case. */
export function caseless(name: string): string {
  return name.toUpperCase();
}

export function definedName(name: string, formula: string): DefinedName {
  const cell = formula.startsWith("=#REF!") ? undefined : parseRef(formula);
  return cell ? { name, formula, cell } : { name, formula };
}

export async function readCatalog(): Promise<Catalog> {
  const batch = new Batch();
  const { worksheets, tables, names, protection } = batch.workbook;
  worksheets.load("items/name,items/visibility");
  tables.load("items/name,items/showHeaders,items/showTotals");
  names.load("items/name,items/formula");
  protection.load("protected");
  await batch.send();
  return {
    sheets: worksheets.items.map(({ name, visibility }) => ({ name, visibility })),
    tables: tables.items.map((table) => ({
      name: table.name,
      hasHeader: table.showHeaders,
      hasTotals: table.showTotals,
    })),
    names: names.items.map(({ name, formula }) => definedName(name, String(formula))),
    structureProtected: protection.protected,
  };
}
