import { keyOf, refusal } from "../common";
import { textOf } from "../slot-list/cells/values";
import type { Sheet, Workbook } from "../spreadsheet/cells";
import { readStatementForm, type StatementForm } from "../record/read-statement";

/** Refuses a statement or a pick form, which would pass for the slot list of a very small airport. */
export function refuseCarriersFile(workbook: Workbook): void {
  const shown = workbook.sheets.filter(({ hidden, rows }) => !hidden && rows.length > 0);
  if (shown.length === 0 || shown.length > STATEMENT_SHEETS.length) return;
  const statement = findStatement(workbook);
  if (statement && shown.every((it) => it === statement.sheet || it.name === STATEMENT_SHEETS[1])) {
    throw refusal(
      "statement",
      `This is ${statement.carrier}'s statement, not the airport's slots. To check it, open the clean copy that came with it, Allocation.xlsx, and press Check a statement.`,
    );
  }
  if (shown.length === 1 && isPickForm(shown[0])) {
    throw refusal(
      "pick-form",
      "This is a pick form, not the airport's slots. Mark the picks in its Pick column, and send it back to the organiser, who imports it on the Share tab.",
    );
  }
}

export const STATEMENT_TITLE = "Statement for ";

export const STATEMENT_LABELS = {
  format: "Statement format",
  effectiveDate: "Effective date",
  recorded: "Changes recorded up to",
  recordings: "Recordings so far",
};

export const STATEMENT_SHEETS = ["Statement", "Slots you keep"];

/** A statement as it was received. */
export interface ReceivedStatement extends StatementForm {
  workbook: Workbook;
  sheet: Sheet;
  carrier: string;
}

/** The text beside a label in a sheet's first column. */
export function fieldOf(sheet: Sheet, label: string): string | undefined {
  const cells = sheet.rows.findLast((it) => textOf(it?.[0]) === label);
  return cells && textOf(cells[1]);
}

/** The statement that a workbook holds, if it holds one. */
export function findStatement(workbook: Workbook): ReceivedStatement | undefined {
  for (const sheet of workbook.sheets) {
    const title = textOf(sheet.rows[0]?.[0]);
    const form = title.startsWith(STATEMENT_TITLE) && readStatementForm(sheet, fieldOf(sheet, STATEMENT_LABELS.format));
    if (form) return { ...form, workbook, sheet, carrier: keyOf(title.slice(STATEMENT_TITLE.length)) };
  }
  return undefined;
}

export const FORM_LABELS = {
  carrier: "Carrier",
  fingerprint: "Fingerprint",
  seed: "Step 1 seed",
  id: "Slot ID",
  pick: "Pick",
};

/** A form's labels stand within this many rows of its top, even after someone has added a few. */
const FORM_HEAD_ROWS = 60;

export function isPickForm(sheet: Sheet): boolean {
  const top = { ...sheet, rows: sheet.rows.slice(0, FORM_HEAD_ROWS) };
  return [FORM_LABELS.fingerprint, FORM_LABELS.seed, FORM_LABELS.pick].every((label) => findLabel(top, label));
}

export function findLabel(sheet: Sheet, label: string): { row: number; column: number } | undefined {
  const row = sheet.rows.findIndex((cells) => cells?.some((cell) => textOf(cell) === label));
  return row < 0 ? undefined : { row, column: sheet.rows[row].findIndex((cell) => textOf(cell) === label) };
}
