import { refusal } from "../common";
import type { Workbook } from "../spreadsheet/cells";
import { findStatement } from "./check-statement";
import { isPickForm } from "./pick-form";
import { STATEMENT_SHEETS } from "./statement";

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
