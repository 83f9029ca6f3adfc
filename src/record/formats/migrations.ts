import type { SheetInRole } from "../../sheets/registry";
import type { BuiltSheet } from "../../sheets/sheet-builder";
import type { ReadingSource } from "../../reading/reading";
import { FORMAT_1 } from "./format-1";
import type { OlderFormat } from "./older-format";

/** Every released format before today's, oldest first. */
const OLDER_FORMATS = [FORMAT_1];

function formatsFrom(version: number): OlderFormat[] {
  return OLDER_FORMATS.filter((format) => format.version >= version);
}

/** The state that a workbook of this format stored, carried through each later format up to today's. */
export function upgradeState(version: number, stored: Record<string, unknown>): Record<string, unknown> {
  return formatsFrom(version).reduce((state, format) => format.upgradeState(state), stored);
}

/** One of today's sheets, carried back to what a workbook of this format holds. It gives nothing if that had none. */
export function asWrittenIn(version: number, { role, content }: SheetInRole): BuiltSheet | undefined {
  const formats = formatsFrom(version);
  const written = formats.reduceRight(
    (next, { sheets }) => (next && sheets[role] ? sheets[role](next) : next),
    content,
  );
  // The notes at the top of a sheet are reworded from one release to the next.
  return written && formats.length > 0 ? { freeNotes: "above", ...written } : written;
}

/** The cells and the answers from which today's reader gives the slots that this format's release read. */
export function asReadIn(version: number, source: ReadingSource): ReadingSource {
  return formatsFrom(version).reduce((given, format) => format.reading(given), source);
}
