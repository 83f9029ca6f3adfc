import type { Result } from "../analysis/input";
import type { Sheet } from "../spreadsheet/cells";
import type { BuiltSheet } from "../spreadsheet/sheet-builder";
import { hasTodaysWording } from "./formats/migrations";
import { statementAsWrittenIn, unstatedDate, unstatedFormat } from "./formats/older-statements";

/** How a statement was laid out, whichever release made it. */
export interface StatementForm {
  format: number;
  /** The effective date that it implies, if it has no line for one. */
  impliedDate?: string;
  /** Whether it is known word for word. Otherwise only its facts are. */
  isWordingKnown: boolean;
  /** The sheets of today's statement for a carrier, in this form. */
  asWritten(sheets: BuiltSheet[], result: Result, carrier: string): BuiltSheet[];
}

/** The form of the statement on a sheet, if it is one. `stated` is the format that the sheet says it has. */
export function readStatementForm(sheet: Sheet, stated: string | undefined): StatementForm | undefined {
  const format = Number(stated) || unstatedFormat(sheet);
  if (!format) return undefined;
  return {
    format,
    impliedDate: unstatedDate(sheet),
    isWordingKnown: hasTodaysWording(format),
    asWritten: (sheets, result, carrier) => statementAsWrittenIn(format, sheets, result, carrier),
  };
}
