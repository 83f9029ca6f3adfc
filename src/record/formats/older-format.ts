import type { Result } from "../../analysis/input";
import type { SheetRole } from "../../markers/our-sheets";
import type { KnownMapping } from "../../slot-list/mapping";
import type { Workbook } from "../../spreadsheet/cells";
import type { BuiltSheet } from "../../spreadsheet/sheet-builder";

/** All that sets a released format apart from the one after it. */
export interface OlderFormat {
  version: number;
  /** Its sheets, once carried back by `sheets`, match today's word for word. Otherwise only their facts are compared. */
  hasTodaysWording?: true;
  /** Turns the stored state into that of the next format. The schema checks it only at the end of the chain. */
  upgradeState(stored: Record<string, unknown>, workbook: Workbook): Record<string, unknown>;
  /** For each sheet that the next format added or changed: the facts that this format wrote in its place, if any. */
  sheets: Partial<Record<SheetRole, (next: BuiltSheet, result: Result) => BuiltSheet | undefined>>;
  /** The ways in which its release may have read a table, given what it stored of that. The likeliest comes first. */
  mappings(workbook: Workbook, known: KnownMapping): KnownMapping[];
  /** How many of the table's last rows its release left out as a footer. */
  footerRows?(workbook: Workbook): number;
  /** The cells as its release saw them. */
  cellsAsSeen?(workbook: Workbook): Workbook;
}
