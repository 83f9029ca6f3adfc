/** The title of each sheet of ours, by its role. Workbooks hold the roles in their defined names, so none may be changed. */
export const SHEET_TITLES = {
  run: "Run",
  summary: "Summary",
  holdings: "Holdings",
  quota: "QUOTA",
  rounds: "QUOTA rounds",
  carriers: "Carriers",
  limited: "Limited slots",
  years: "Years",
  grid: "Slot grid",
  draws: "Draws",
  input: "Allocator input",
  whatIf: "What-if",
  comparison: "Comparison",
  /** It is no longer written. Its role stays, so that Remove results still takes it out. */
  scenarios: "Scenarios",
  sweep: "Sweep",
  odds: "Odds",
  carrierOdds: "Carrier odds",
  brief: "Brief",
  list: "Slot list",
  checks: "Checks",
  fixed: "Allocator fixed input",
  checklist: "Checklist",
  state: "Allocator state",
};

export type SheetRole = keyof typeof SHEET_TITLES;

export const SHEET_ROLES = Object.keys(SHEET_TITLES) as SheetRole[];

/** The name of the Excel table on each sheet that has one. Users' formulas rely on these. */
export const TABLE_NAMES = {
  holdings: "RecordedChanges",
  limited: "LimitedSlots",
  odds: "SlotOdds",
  carrierOdds: "CarrierOdds",
};

/** The sheets that are built from a record, in the order of writing. */
export const ROLES_OF_RECORD = [
  "run",
  "summary",
  "holdings",
  "quota",
  "rounds",
  "carriers",
  "limited",
  "years",
  "grid",
  "draws",
  "input",
] as const;
