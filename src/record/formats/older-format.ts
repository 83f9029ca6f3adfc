import type { SheetRole } from "../../sheets/registry";
import type { BuiltSheet } from "../../sheets/sheet-builder";
import type { ReadingSource } from "../../reading/reading";

/** All that sets a released format apart from the one after it. */
export interface OlderFormat {
  version: number;
  /** Turns the stored state into that of the next format. The schema checks it only at the end of the chain. */
  upgradeState(stored: Record<string, unknown>): Record<string, unknown>;
  /** What the next format's reader must be given to read the slots as this format's release did. */
  reading(source: ReadingSource): ReadingSource;
  /** For each sheet that the next format added or changed: what this format wrote in its place, if anything. */
  sheets: Partial<Record<SheetRole, (next: BuiltSheet) => BuiltSheet | undefined>>;
}
