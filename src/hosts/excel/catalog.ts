import { definedName, type DefinedName } from "../../spreadsheet/cells";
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
    tables: tables.items.map((it) => ({ name: it.name, hasHeader: it.showHeaders, hasTotals: it.showTotals })),
    names: names.items.map(({ name, formula }) => definedName(name, String(formula))),
    structureProtected: protection.protected,
  };
}
