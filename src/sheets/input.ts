import { hasTimes, type Input } from "../analysis/input";
import { inputRows, SLOT_FIELDS, TOTAL_FIELDS } from "../record/input";
import { SheetBuilder, type BuiltSheet } from "../spreadsheet/sheet-builder";

/** A hidden copy of the slots. */
export function inputSheet(input: Input): BuiltSheet {
  const sheet = new SheetBuilder([18, 18]);
  for (const row of [hasTimes(input) ? SLOT_FIELDS : TOTAL_FIELDS, ...inputRows(input)])
    sheet.row(row.map((text) => text || undefined));
  return sheet.finish({ hidden: true });
}
