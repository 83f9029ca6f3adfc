import type { Area, CellRef, Job, Problem } from "../common";
import type { Scalar, Workbook } from "../spreadsheet/cells";
import type { Plan } from "../spreadsheet/plan";

export interface ReadOptions {
  /** A host may leave out the cells of the sheets that are not wanted. */
  wanted?: (sheet: string) => boolean;
  /** Asks for each sheet's `extras`. The sheets that these defined names point at are inspected in full. */
  inspected?: string[];
}

/**
 * The port to a workbook. A failure that the user can mend is an `InputError`, which names what is in the way.
 * A cancelled job rejects with its signal's reason.
 */
export interface Host {
  read(job?: Job, options?: ReadOptions): Promise<Workbook>;
  /** Carries out a plan. The warnings that it gives name looks, such as styles or a chart, that could not be applied. */
  apply(plan: Plan, job?: Job): Promise<Problem[]>;
}

/** A listener that is given the selected cell, and what its row holds now, since an older Excel announces no sort. */
export type SelectListener = (cell: CellRef, row: Scalar[]) => void;

/** A workbook that the user has on screen. Each `on…` gives a function that ends the subscription. */
export interface LiveHost extends Host {
  select(cell: CellRef): Promise<void>;
  onSelect(listener: SelectListener): () => void;
  /**
   * Calls `listener` when cells or sheets change. It may also fire for our own writes, and need not for a sort.
   * `onFailure` is called if the host cannot report changes, in which case `listener` will never be called.
   */
  onChange(listener: () => void, onFailure?: (error: unknown) => void): () => void;
  /** Opens an .xlsx as a new workbook, where the host can. */
  openWorkbook?(bytes: Uint8Array): Promise<void>;
  /** What "Check this Excel" needs beyond reading and writing. Only Excel has it. */
  diagnostics?: Diagnostics;
}

/** Describes this Excel, and does to scratch sheets what a user does to real ones. */
export interface Diagnostics {
  /** The platform, the version and the API sets, as lines of a report. */
  describe(): string[];
  /** Gives a plain range filter buttons. */
  addFilterButtons(sheet: string, area: Area): Promise<void>;
  /** Makes a table of an area, in the place of any filter buttons. */
  addTable(sheet: string, area: Area, name: string): Promise<void>;
  /** Filters a table to the rows that hold `shown` in one of its columns. */
  filterTable(name: string, column: number, shown: string): Promise<void>;
  /** Gives a cell a fill of this colour and a conditional format. */
  highlight(sheet: string, cell: Area, color: string): Promise<void>;
  /** These three are absent where this Excel is too old to tell of what they make. */
  merge?(sheet: string, area: Area): Promise<void>;
  addComment?(sheet: string, cell: Area): Promise<void>;
  addNote?(sheet: string, cell: Area): Promise<void>;
}

/** The same host, which also adds the warnings of every plan that it applies to a list. */
export function notingWarnings(host: Host, warnings: Problem[]): Host {
  return {
    read: (job, options) => host.read(job, options),
    async apply(plan, job) {
      const given = await host.apply(plan, job);
      warnings.push(...given.filter(({ message }) => !warnings.some((known) => known.message === message)));
      return given;
    },
  };
}
