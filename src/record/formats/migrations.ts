import type { Result } from "../../analysis/input";
import type { SheetRole } from "../../markers/our-sheets";
import type { Workbook } from "../../spreadsheet/cells";
import type { BuiltSheet } from "../../spreadsheet/sheet-builder";
import { FORMAT_1 } from "./format-1";
import { FORMAT_2 } from "./format-2";
import { FORMAT_3 } from "./format-3";
import type { OlderFormat } from "./older-format";

/** Every released format before today's, oldest first. */
const OLDER_FORMATS = [FORMAT_1, FORMAT_2, FORMAT_3];

export function formatOf(version: number): OlderFormat | undefined {
  return OLDER_FORMATS.find((format) => format.version === version);
}

function formatsFrom(version: number): OlderFormat[] {
  return OLDER_FORMATS.filter((format) => format.version >= version);
}

/** Whether what this format wrote can be compared with today's sheets word for word, and not only by its facts. */
export function hasTodaysWording(version: number): boolean {
  return formatsFrom(version).every((format) => format.hasTodaysWording);
}

/** The state that a workbook of this format stored, carried through each later format up to today's. */
export function upgradeState(
  version: number,
  stored: Record<string, unknown>,
  workbook: Workbook,
): Record<string, unknown> {
  return formatsFrom(version).reduce((state, format) => format.upgradeState(state, workbook), stored);
}

/** One of today's sheets, carried back to the facts that this format wrote. It gives nothing if that had no such sheet. */
export function asWrittenIn(
  version: number,
  role: SheetRole,
  content: BuiltSheet | undefined,
  result: Result,
): BuiltSheet | undefined {
  return formatsFrom(version).reduceRight(
    (next, { sheets }) => (next && sheets[role] ? sheets[role](next, result) : next),
    content,
  );
}
