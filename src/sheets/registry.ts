import type { Input } from "../analysis/input";
import type { Allocation } from "../engine/allocate";
import type { Assumptions } from "../settings/assumptions";
import type { State } from "../record/state";
import { carriersSheet } from "./carriers";
import { checklistSheet } from "./checklist-sheet";
import { drawsSheet } from "./draws";
import { inputSheet } from "./input";
import { limitedSheet, type Valuation } from "./limited-slots";
import { quotaSheet } from "./quota";
import { roundsSheet } from "./quota-rounds";
import { runSheet, type RunRecord } from "./run";
import type { BuiltSheet } from "./sheet-builder";
import { gridSheet } from "./slot-grid";
import { stateSheet } from "./state-sheet";
import { yearsSheet } from "./years";

/** What the sheets of a run are built from. */
export interface RunContents extends RunRecord {
  input: Input;
  /** Only those that may be shared: a sheet of a run goes into the clean copy. */
  assumptions: Assumptions;
  /** The clean copy is made from slots that have no values, and under no assumption about money. */
  valuation?: Valuation;
}

/**
 * When a sheet is written, and from what. `build` gives nothing where the sheet does not apply, and an earlier one is
 * then deleted. A sheet on request is kept up to date once it exists. One written on its own follows no later run.
 */
type OurSheet = { title: string } & (
  | { written: "with every run" | "on request"; build(run: RunContents): BuiltSheet | undefined }
  | { written: "with the state"; build(state: State): BuiltSheet | undefined }
  | { written: "on its own" }
);

const ofDraw =
  (build: (allocation: Allocation, assumptions: Assumptions) => BuiltSheet) =>
  ({ allocation, assumptions }: RunContents): BuiltSheet | undefined =>
    allocation && build(allocation, assumptions);

/**
 * Every sheet of ours, in the order of writing. Write, Remove results, Verify and the clean copy all work from this
 * table. Verify compares each visible sheet that has a `build`, and the clean copy builds those sheets anew. A sheet
 * that is written on its own is never compared or shared, so it may hold private values.
 */
export const OUR_SHEETS = {
  run: { title: "Run", written: "with every run", build: runSheet },
  quota: { title: "QUOTA", written: "with every run", build: ofDraw(quotaSheet) },
  rounds: { title: "QUOTA rounds", written: "with every run", build: ofDraw(roundsSheet) },
  carriers: { title: "Carriers", written: "with every run", build: carriersSheet },
  limited: {
    title: "Limited slots",
    written: "with every run",
    build: ({ allocation, assumptions, valuation }) => allocation && limitedSheet(allocation, assumptions, valuation),
  },
  years: { title: "Years", written: "with every run", build: ofDraw(yearsSheet) },
  grid: { title: "Slot grid", written: "on request", build: ofDraw(gridSheet) },
  draws: { title: "Draws", written: "on request", build: ofDraw(drawsSheet) },
  input: { title: "Allocator input", written: "with every run", build: ({ input }) => inputSheet(input) },
  // It goes with every run, but is built on what the user has typed on it, so `planWhatIf` writes it.
  whatIf: { title: "What-if", written: "on its own" },
  scenarios: { title: "Scenarios", written: "on its own" },
  sweep: { title: "Sweep", written: "on its own" },
  odds: { title: "Odds", written: "on its own" },
  carrierOdds: { title: "Carrier odds", written: "on its own" },
  brief: { title: "Brief", written: "on its own" },
  list: { title: "Slot list", written: "on its own" },
  checks: { title: "Checks", written: "on its own" },
  fixed: { title: "Allocator fixed input", written: "on its own" },
  checklist: {
    title: "Checklist",
    written: "with the state",
    build: ({ checklist }) => checklist && checklistSheet(checklist),
  },
  state: { title: "Allocator state", written: "with the state", build: stateSheet },
} satisfies Record<string, OurSheet>;

/** What a sheet of ours is for. Workbooks hold these words in their defined names, so none may be changed. */
export type SheetRole = keyof typeof OUR_SHEETS;

export const SHEET_ROLES = Object.keys(OUR_SHEETS) as SheetRole[];

/** A sheet of ours as it should be now. One without `content` should not be there. */
export interface SheetInRole {
  role: SheetRole;
  content?: BuiltSheet;
}

/** The sheets of a run, `Run` first. Of those on request, it has the ones that are `wanted`. */
export function sheetsOfRun(run: RunContents, wanted: (role: SheetRole) => boolean): SheetInRole[] {
  return SHEET_ROLES.flatMap((role) => {
    const sheet: OurSheet = OUR_SHEETS[role];
    const belongs = sheet.written === "with every run" || (sheet.written === "on request" && wanted(role));
    return belongs ? { role, content: sheet.build(run) } : [];
  });
}

/** The sheets that hold or show the stored state. */
export function sheetsOfState(state: State): SheetInRole[] {
  return SHEET_ROLES.flatMap((role) => {
    const sheet: OurSheet = OUR_SHEETS[role];
    return sheet.written === "with the state" ? { role, content: sheet.build(state) } : [];
  });
}
