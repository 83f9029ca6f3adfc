import type { Workbook } from "../cells";
import { ownSheet, sheetMarker, sheetNameFor } from "../marks";
import type { SheetInRole, SheetRole } from "../sheets/registry";
import type { BuiltSheet } from "../sheets/sheet-builder";
import type { DeleteSheet, WriteSheet } from "./plan";

/** Writes a sheet of ours, in place if the workbook has it already. */
export function writeOurSheet(workbook: Workbook, role: SheetRole, content: BuiltSheet): WriteSheet {
  return { ...writePlainSheet(sheetNameFor(workbook, role), content), marker: sheetMarker(role) };
}

/** Writes a sheet that is not marked as ours, such as a statement or a sample. */
export function writePlainSheet(name: string, content: BuiltSheet): WriteSheet {
  return { ...content, kind: "writeSheet", name };
}

/** Writes each of these sheets that has content, and deletes each that has none. */
export function planSheets(workbook: Workbook, sheets: SheetInRole[]): (WriteSheet | DeleteSheet)[] {
  return sheets.flatMap(({ role, content }): (WriteSheet | DeleteSheet)[] => {
    if (content) return [writeOurSheet(workbook, role, content)];
    const sheet = ownSheet(workbook, role);
    return sheet ? [{ kind: "deleteSheet", name: sheet.name, marker: sheetMarker(role) }] : [];
  });
}
