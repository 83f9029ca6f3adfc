import { markedSheet, ownSheet } from "../markers/markers";
import { ROLES_OF_RECORD, type SheetRole } from "../markers/our-sheets";
import { isKept, type Drawn, type DrawnSlots } from "../record/drawn";
import type { Opened } from "../record/opened";
import type { Workbook } from "../spreadsheet/cells";
import type { BuiltSheet } from "../spreadsheet/sheet-builder";
import { carriersSheet } from "./carriers";
import { checklistSheet } from "./checklist-sheet";
import type { Strictness } from "./compare/sheet-differences";
import { drawsSheet } from "./draws";
import { holdingsSheet } from "./holdings";
import { inputSheet } from "./input";
import { limitedSheet } from "./limited-slots";
import { quotaSheet } from "./quota";
import { roundsSheet } from "./quota-rounds";
import { runSheet } from "./run";
import { gridSheet } from "./slot-grid";
import { summarySheet } from "./summary";
import { yearsSheet } from "./years";

const ofDraw =
  (build: (drawn: DrawnSlots) => BuiltSheet) =>
  (drawn: Drawn): BuiltSheet | undefined =>
    drawn.allocation && build({ ...drawn, allocation: drawn.allocation });

/**
 * The sheets that are built from a record. Write, Verify and the clean copy all work from this
 * table. A builder gives nothing where its sheet does not apply, and an earlier one is then deleted. Any other sheet of
 * ours, such as the odds, is never compared or shared, so it may hold private values.
 */
const SHEETS_OF_RECORD = {
  run: runSheet,
  summary: summarySheet,
  holdings: (drawn, workbook) =>
    isKept(drawn.record) ? ofDraw((it) => holdingsSheet(it, ownSheet(workbook, "holdings")))(drawn) : undefined,
  quota: ofDraw(quotaSheet),
  rounds: ofDraw(roundsSheet),
  carriers: carriersSheet,
  limited: ofDraw(limitedSheet),
  years: ofDraw(yearsSheet),
  grid: ofDraw(gridSheet),
  draws: ofDraw(drawsSheet),
  input: ({ record }) => inputSheet(record),
} satisfies Record<(typeof ROLES_OF_RECORD)[number], (drawn: Drawn, workbook: Workbook) => BuiltSheet | undefined>;

/** These are written only when the user asks for them, and are kept up to date from then on. */
export const ROLES_ON_REQUEST: SheetRole[] = ["grid", "draws"];

/** A sheet of ours as it should be now. One without `content` should not be there. */
export interface SheetInRole {
  role: SheetRole;
  content?: BuiltSheet;
}

/** The sheets of a record, `Run` first. Of those on request, it has the ones that are `wanted`. */
export function sheetsOfRecord(drawn: Drawn, workbook: Workbook, wanted: (role: SheetRole) => unknown): SheetInRole[] {
  return ROLES_OF_RECORD.filter((role) => !ROLES_ON_REQUEST.includes(role) || wanted(role)).map((role) => ({
    role,
    content: SHEETS_OF_RECORD[role](drawn, workbook),
  }));
}

/** A visible sheet as it should stand in a workbook, and how strictly it can be held to that. */
export type ExpectedSheet = Required<SheetInRole> & { strictness: Strictness };

/** The visible sheets that the record and the checklist give, each as the last write left it. */
export function expectedSheets({ workbook, state, lastWrite }: Opened, drawn: Drawn | undefined): ExpectedSheet[] {
  const strictness = lastWrite.isWordingKnown && state.record ? "all" : "facts";
  const ofRecord = (drawn ? sheetsOfRecord(drawn, workbook, (role) => markedSheet(workbook, role)) : []).flatMap(
    ({ role, content }): ExpectedSheet[] => {
      const written = lastWrite.asWritten(role, content, drawn!) ?? (markedSheet(workbook, role) && content);
      return written && !written.hidden ? [{ role, content: written, strictness }] : [];
    },
  );
  return state.checklist
    ? [...ofRecord, { role: "checklist", content: checklistSheet(state.checklist), strictness: "all" }]
    : ofRecord;
}
