import type { Area } from "../common";

/** A filled cell, row or column. Its colour is `RRGGBB`, or empty where a file gives it in another way, as by a theme. */
export interface Fill {
  area: Area;
  color: string;
}

/** A formula that does not stand in a cell. */
export interface OtherFormula {
  /** What holds it, as the start of a sentence: "The chart Losses", "A validation rule". */
  owner: string;
  formula: string;
}

/** What a sheet can hold besides the contents of its cells. It is read only before a write, which could destroy it. */
export interface SheetExtras {
  /** The cells that have a note or a comment. */
  notes: Area[];
  /** The formulas of charts and rules. Only a file tells these. */
  formulas: OtherFormula[];
  /** This and the next three are read only for the sheets that are inspected. White does not count as a fill. */
  fills: Fill[];
  /** The names of charts, pictures and shapes. */
  drawings: string[];
  conditionalFormats: Area[];
  validations: Area[];
  /** The lists that may be incomplete, because Excel is too old to tell them or has refused to. */
  unknown: ExtraKind[];
}

export type ExtraKind = "notes" | "fills" | "drawings" | "conditionalFormats" | "validations";

export const NO_FILL_COLOR = "FFFFFF";

export function noExtras(): SheetExtras {
  return { notes: [], formulas: [], fills: [], drawings: [], conditionalFormats: [], validations: [], unknown: [] };
}
