import type { Result } from "../analysis/input";
import type { Area, CellRef, Problem } from "../common";
import type { SheetRole } from "../markers/our-sheets";
import type { BuiltSheet } from "../spreadsheet/sheet-builder";

/** What the last write left in a workbook. The migrations work it out, so that no other code asks which format wrote it. */
export interface LastWrite {
  /** One of today's sheets, as the last write left it. It gives nothing if that wrote no such sheet. */
  asWritten(role: SheetRole, content: BuiltSheet | undefined, result: Result): BuiltSheet | undefined;
  /** Whether those sheets, and the titles of our columns, are known word for word. Otherwise only their facts are. */
  isWordingKnown: boolean;
  /** The sheets that may be left from another draw, and so cannot be compared with this one. */
  uncompared: SheetRole[];
  /** The changed cells that a comparison with `asWritten` cannot find. */
  alterations: Problem[];
  /** Whether the Limited cells in our column may be shaded by a fill, which the next write must take off. */
  hasShadeAsFill: boolean;
  moves: Move[];
  /** Lays out What-if with the entries that move onto it from another sheet. It is absent if there is no such sheet. */
  whatIfWithEntries?(counts: Result): BuiltSheet;
}

/** Cells of ours that will no longer hold what they hold now, once their sheet is written again. */
export interface Move {
  sheet: string;
  area: Area;
  /** Says why, to a user whose formulas point at them. */
  text: string;
  /** Where the cells leave their sheet: those that the user has typed, and whether each finds a place on What-if. */
  leaving?: { area: Area; typed: (CellRef & { hasPlace: boolean })[] };
}
