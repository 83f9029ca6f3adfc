import type { Workbook } from "../cells";
import { ownSheet, sheetMarker, sheetNameFor, type SheetRole } from "../ours";
import type { DeleteSheet, WriteSheet } from "./plan";
import type { Report } from "../sheets/report";

export function writeSheet(workbook: Workbook, { role, ...content }: Report): WriteSheet {
  return { kind: "writeSheet", name: sheetNameFor(workbook, role), marker: sheetMarker(role), ...content };
}

/** A sheet that is not marked as ours, such as a statement or a sample. */
export function writePlainSheet(name: string, report: Report<unknown>): WriteSheet {
  return { ...report, kind: "writeSheet", name };
}

export function deleteSheets(workbook: Workbook, roles: SheetRole[]): DeleteSheet[] {
  return roles.flatMap((role) => {
    const sheet = ownSheet(workbook, role);
    return sheet ? { kind: "deleteSheet", name: sheet.name, marker: sheetMarker(role) } : [];
  });
}
