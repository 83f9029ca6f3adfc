import { ownSheet, sheetMarker, sheetNameFor } from "../markers/markers";
import type { SheetRole } from "../markers/our-sheets";
import type { SheetInRole } from "../sheets/registry";
import { sameName, type Sheet, type Workbook } from "../spreadsheet/cells";
import { paginated } from "../spreadsheet/pagination";
import type { DeleteSheet, SheetTable, WriteSheet } from "../spreadsheet/plan";
import type { BuiltSheet } from "../spreadsheet/sheet-builder";

/** Writes a sheet of ours, in place if the workbook has it already. */
export function writeOurSheet(workbook: Workbook, role: SheetRole, content: BuiltSheet): WriteSheet {
  const table = content.table && tableIn(workbook, ownSheet(workbook, role), content.table);
  return { ...writePlainSheet(sheetNameFor(workbook, role), content), marker: sheetMarker(role), table };
}

/**
 * A table that stands in the place of ours is taken for it, under whatever name it has now. One of the user's elsewhere
 * in these columns leaves no room for ours. A name that is taken, as by a sheet that was renamed to keep it, gets a number.
 */
function tableIn(workbook: Workbook, sheet: Sheet | undefined, { name, area }: SheetTable): SheetTable | undefined {
  const there = sheet?.tables.find((it) => it.area.left <= area.right);
  if (there) {
    const isInPlace =
      there.area.top === area.top && there.area.left === area.left && there.hasHeader && !there.hasTotals;
    return isInPlace ? { name: there.name, area } : undefined;
  }
  const taken = [...workbook.names, ...workbook.sheets.flatMap(({ tables }) => tables)];
  let free = name;
  for (let number = 2; taken.some((it) => sameName(it.name, free)); number++) free = `${name}_${number}`;
  return { name: free, area };
}

/** Writes a sheet that is not marked as ours, such as a statement or a sample. */
export function writePlainSheet(name: string, content: BuiltSheet): WriteSheet {
  const step = { ...content, kind: "writeSheet", name } as const;
  return content.hidden ? step : paginated(step);
}

/** Writes each of these sheets that has content, and deletes each that has none. */
export function planSheets(workbook: Workbook, sheets: SheetInRole[]): (WriteSheet | DeleteSheet)[] {
  return sheets.flatMap(({ role, content }): (WriteSheet | DeleteSheet)[] => {
    if (content) return [writeOurSheet(workbook, role, content)];
    const sheet = ownSheet(workbook, role);
    return sheet ? [{ kind: "deleteSheet", name: sheet.name, marker: sheetMarker(role) }] : [];
  });
}
