import { parseRange } from "../../common";
import { definedName, type DefinedName } from "../../spreadsheet/cells";
import { ACTION_BYTES, Batch, type Task } from "./batch";

export interface SheetEntry {
  name: string;
  visibility: Excel.Worksheet["visibility"];
}

/** What a workbook has, without any cells. */
export interface Catalog {
  sheets: SheetEntry[];
  tables: { name: string; hasHeader: boolean; hasTotals: boolean }[];
  /** No name has its cells yet: `locateName` finds them. */
  names: DefinedName[];
  /** The names that point at cells. Asking for the range of a broken one has crashed Excel. */
  rangeNames: DefinedName[];
  structureProtected: boolean;
}

export async function readCatalog(): Promise<Catalog> {
  const batch = new Batch();
  const { worksheets, tables, names, protection } = batch.workbook;
  worksheets.load("items/name,items/visibility");
  tables.load("items/name,items/showHeaders,items/showTotals");
  names.load("items/name,items/formula,items/type");
  protection.load("protected");
  await batch.send();
  const defined = names.items.map(({ name, formula, type }) =>
    definedName(name, `${formula}`, { sheet: type === "Range" ? undefined : parseRange(`${formula}`).sheet }),
  );
  return {
    sheets: worksheets.items.map(({ name, visibility }) => ({ name, visibility })),
    tables: tables.items.map((it) => ({ name: it.name, hasHeader: it.showHeaders, hasTotals: it.showTotals })),
    names: defined,
    rangeNames: defined.filter((_, at) => names.items[at].type === "Range"),
    structureProtected: protection.protected,
  };
}

/** Asks Excel where a name points, and fills that in. Its formula cannot tell, since it follows the user's settings. */
export function locateName(item: DefinedName): Task {
  return {
    bytes: 4 * ACTION_BYTES,
    doing: "tell where Slot Allocator's defined names point",
    queue(batch) {
      const range = batch.workbook.names.getItem(item.name).getRangeOrNullObject().load("worksheet/name");
      batch.locate(range, (area) => {
        if (area) Object.assign(item, definedName(item.name, item.formula, { sheet: range.worksheet.name, area }));
      });
    },
  };
}
