import { cellName, DISCLAIMER, listOf, type Problem } from "../common";
import { reversionDate } from "../engine/reversion-date";
import { textOf } from "../reading/cells/values";
import type { Drawn } from "../record/drawn";
import { hasTodaysWording } from "../record/formats/migrations";
import { FORMAT_VERSION, refuseNewer } from "../record/formats/versions";
import { RESULT_CHANGED } from "../sheets/compare/compare-cell";
import type { Line } from "../sheets/compare/match-rows";
import { differencesOn } from "../sheets/compare/sheet-differences";
import { titleOf } from "../sheets/subject";
import { findSheet } from "../spreadsheet/cells";
import { fact, type BuiltSheet } from "../spreadsheet/sheet-builder";
import { fieldOf, STATEMENT_LABELS, STATEMENT_SHEETS, type ReceivedStatement } from "./received-files";
import { carriersWithStatements, marksOfDraw, statementSheets, type StatementOf } from "./statement";

/** The row that has the title, which the organiser may have changed since. */
const HEADING_ROW = 2;

/** How a statement differs from what the draw gives. One of another draw is called that, and not compared cell by cell. */
export function statementDifferences({ workbook, sheet, carrier, format }: ReceivedStatement, drawn: Drawn): Problem[] {
  refuseNewer("format", format, FORMAT_VERSION);
  const otherDraw = (text: string): Problem[] => [{ code: "other-draw", message: text }];
  const otherTime = (how: string): Problem[] => [
    { code: "other-time", message: `This statement is from the same draw at another time: ${how}.` },
  ];
  const others = marksOfDraw(drawn).flatMap(([label, value]) =>
    fieldOf(sheet, label) === value ? [] : label.replace(/^S(?!tep)|^P/, (it) => it.toLowerCase()),
  );
  if (others.length > 0) return otherDraw(`This statement is from another draw: it has another ${listOf(others)}.`);
  if (!carriersWithStatements(drawn).includes(carrier))
    return otherDraw(`This statement is from another draw: ${carrier} holds no slot in this one.`);
  const [theirs, ours] = [fieldOf(sheet, STATEMENT_LABELS.recorded), drawn.record.recordings.at(-1)?.on];
  const upTo = (date: string | undefined): string =>
    date ? `the changes recorded up to ${date}` : "no recorded changes";
  if (theirs !== ours) return otherTime(`it has ${upTo(theirs)}, and this workbook has ${upTo(ours)}`);

  const of = { ...drawn, carrier, list: [] };
  const [main, kept] = statementSheets(of);
  if (!hasTodaysWording(format)) return differencesOn(sheet, olderStatement(of, main, format), "facts");
  const second = kept && findSheet(workbook, STATEMENT_SHEETS[1]);
  const missing: Problem = { code: RESULT_CHANGED, message: `The sheet ${STATEMENT_SHEETS[1]} is missing.` };
  const inKept = second ? differencesOn(second, kept) : kept ? [missing] : [];
  const inMain = differencesOn(sheet, main);
  const differences = [...inMain, ...inKept];
  const heading = textOf(sheet.rows[HEADING_ROW]?.[0]);
  const afterTitle = `${main.rows[HEADING_ROW][0]!.value}`.slice(titleOf(drawn.record.subject).length);
  const isRetitled = differences.length === 1 && inMain[0]?.cell?.row === HEADING_ROW && heading.endsWith(afterTitle);
  return isRetitled && afterTitle
    ? otherTime(
        `its figures agree, but ${cellName(HEADING_ROW, 0)} has another title, "${heading.slice(0, -afterTitle.length)}"`,
      )
    : differences;
}

/** The facts of a statement of format 1 or 2. Their table of slots had other columns, and format 1 had no summary. */
function olderStatement({ allocation, carrier, settings }: StatementOf, today: BuiltSheet, format: number): BuiltSheet {
  const slots = allocation?.slots.filter((slot) => slot.step && slot.carrier === carrier) ?? [];
  const isOfSummary = ([first]: Line): boolean =>
    !!first?.claim || /^(You keep |Slots that revert$|On$)/.test(`${first?.value}`);
  const isOfSlot = ([first]: Line): boolean => !!first?.fact && slots.some(({ id }) => id === first.value);
  const table = slots.map(({ id, window, step, assumed, year }) =>
    [
      id,
      carrier,
      window,
      step,
      assumed ? "Yes" : "No",
      year,
      ...(settings.effectiveDate ? [reversionDate(settings.effectiveDate, year!)] : []),
    ].map((it) => fact(it)),
  );
  const option = [{ value: "", claim: `Option ${settings.option}. ${DISCLAIMER}` }];
  return {
    ...today,
    hasOtherFigures: slots.length === 0 || undefined,
    rows: [option, ...today.rows.filter((line) => !isOfSlot(line) && (format > 1 || !isOfSummary(line))), ...table],
  };
}
