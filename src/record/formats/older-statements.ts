// What the statements of older formats held, so that one which a carrier was sent then can still be checked.
import type { Result } from "../../analysis/input";
import { clean, DISCLAIMER } from "../../common";
import { reversionDate } from "../../engine/reversion-date";
import type { Sheet } from "../../spreadsheet/cells";
import { fact, type BuiltSheet } from "../../spreadsheet/sheet-builder";

type Line = BuiltSheet["rows"][number];

/** Formats 1 and 2 did not say which they were, and are told by their words. A sheet that has none of those gives nothing. */
export function unstatedFormat(sheet: Sheet): number | undefined {
  if (!besideLabel(sheet, /^(Beyond the base|Statement format)$/)) return undefined;
  return besideLabel(sheet, /^You keep /) === undefined ? 1 : 2;
}

/** Up to format 3, the effective date stood only in the row of each year's date, as the first. */
export function unstatedDate(sheet: Sheet): string | undefined {
  return besideLabel(sheet, /^On$/);
}

function besideLabel({ rows }: Sheet, label: RegExp): string | undefined {
  const cells = rows.findLast((line) => label.test(clean(`${line?.[0]?.value}`)));
  return cells && clean(`${cells[1]?.value ?? ""}`);
}

/** A carrier's statement of today, carried back to what this format wrote. */
export function statementAsWrittenIn(
  format: number,
  [today, ...others]: BuiltSheet[],
  result: Result,
  carrier: string,
): BuiltSheet[] {
  const main = format < 4 ? asFormat3(today) : today;
  return format < 3 ? [asFormat1Or2(main, format, result, carrier)] : [main, ...others];
}

/** It did not say which effective date it had, nor how many recordings. */
function asFormat3(next: BuiltSheet): BuiltSheet {
  const rows = next.rows
    .filter(([first]) => first?.fact || !["Effective date", "Recordings so far"].includes(`${first?.value}`))
    .map((line) => (line[0]?.value === "Statement format" ? [line[0], { ...line[1], value: 3 }] : line));
  return { ...next, rows };
}

/** They had one sheet, whose table of slots had other columns. Format 1 had no summary. */
function asFormat1Or2(next: BuiltSheet, format: number, { allocation, settings }: Result, carrier: string): BuiltSheet {
  const { effectiveDate, option } = settings;
  const slots = allocation?.slots.filter((slot) => slot.step && slot.carrier === carrier) ?? [];
  const ids = new Set(slots.map(({ id }) => id));
  const isOfSummary = ([first]: Line): boolean =>
    !!first?.claim || /^(You keep |Slots that revert$|On$)/.test(`${first?.value}`);
  const isOfSlot = ([first]: Line): boolean => !!first?.fact && ids.has(`${first.value}`);
  const table = slots.map(({ id, window, step, assumed, year }) => {
    const date = effectiveDate ? reversionDate(effectiveDate, year!) : null;
    return [id, carrier, window, step, assumed ? "Yes" : "No", year, date].map((value) => fact(value));
  });
  return {
    ...next,
    hasOtherFigures: slots.length === 0 || undefined,
    rows: [
      [{ value: "", claim: `Option ${option}. ${DISCLAIMER}` }],
      ...next.rows.filter((line) => !isOfSlot(line) && (format > 1 || !isOfSummary(line))),
      ...table,
    ],
  };
}
