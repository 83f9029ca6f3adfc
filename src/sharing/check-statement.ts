// A statement tells of one moment in a draw's life: its title, its effective date and the changes recorded until then.
// It is compared with what the draw gave at that moment, and the reader is told what has happened since.
import { cellName, isIsoDate, listOf, plural, type Problem } from "../common";
import { textOf } from "../slot-list/cells/values";
import type { Drawn } from "../record/drawn";
import { FORMAT_VERSION, refuseNewer } from "../record/format-version";
import type { RunRecord, Subject } from "../record/state";
import { RESULT_CHANGED } from "../sheets/compare/compare-cell";
import { differencesOn } from "../sheets/compare/sheet-differences";
import { titleOf } from "../sheets/subject";
import { findSheet, type Scalar } from "../spreadsheet/cells";
import { positionsOf, type Position } from "./positions";
import { fieldOf, STATEMENT_LABELS, STATEMENT_SHEETS, type ReceivedStatement } from "./received-files";
import { sharedSubject } from "./shared-subject";
import { marksOfDraw, SECTIONS, statementSheets, subtitleOf } from "./statement";

/**
 * An `outdated` statement was true when it was made. An `unconfirmed` one has nothing that is known to be false, but
 * tells of a moment of which this workbook has no record.
 */
export type StatementVerdict = "agrees" | "outdated" | "unconfirmed" | "differs";

export interface StatementFindings {
  verdict: StatementVerdict;
  /** Each cell that differs, or else each way in which the statement is from another time. */
  differences: Problem[];
}

/** A moment at which a statement may have been made. */
interface Moment {
  effectiveDate: string | undefined;
  /** How many of the workbook's recordings had been made. It is absent if the statement has others than those. */
  recordings: number | undefined;
}

/** The row on which the title starts. */
const TITLE_ROW = 2;

/** Compares a statement with the draw. `typedTitle` is the title under which statements would go out now. */
export function examineStatement(
  statement: ReceivedStatement,
  drawn: Drawn,
  typedTitle: string | undefined,
): StatementFindings {
  const { sheet, format } = statement;
  refuseNewer("format", format, FORMAT_VERSION);
  const otherMarks = marksOfDraw(drawn).flatMap(([label, value]) =>
    fieldOf(sheet, label) === value ? [] : label.replace(/^S(?!tep)|^P/, (initial) => initial.toLowerCase()),
  );
  if (otherMarks.length > 0) {
    const message = `This statement is from another draw: it has another ${listOf(otherMarks)}.`;
    return { verdict: "differs", differences: [{ code: "other-draw", message }] };
  }

  const title = titleOn(statement, drawn);
  const { moment, differences } = momentsOf(statement, drawn)
    .map((moment) => ({ moment, differences: differencesAt(moment, title, statement, drawn) }))
    .reduce((closest, next) => (next.differences.length < closest.differences.length ? next : closest));
  if (differences.length > 0) return { verdict: "differs", differences };

  const unconfirmed = [
    ...unknownRecordings(moment, statement, drawn.record),
    ...unknownDate(moment, drawn),
    ...unknownTitle(title, drawn.record.subject, typedTitle),
  ].map((how) => `This statement is from the same draw at another time: ${how}`);
  const outdated = [...laterDate(moment, drawn), ...laterRecordings(moment, statement, drawn.record)];
  return {
    verdict: unconfirmed.length > 0 ? "unconfirmed" : outdated.length > 0 ? "outdated" : "agrees",
    differences: [...unconfirmed, ...outdated].map((message) => ({ code: "other-time", message })),
  };
}

/** The title that a statement bears, if the rest of its subtitle is right. A long one runs on over several rows. */
function titleOn({ sheet }: ReceivedStatement, drawn: Drawn): string | undefined {
  const afterTitle = subtitleOf(drawn).slice(titleOf(drawn.record.subject).length);
  let subtitle = "";
  for (let row = TITLE_ROW; textOf(sheet.rows[row]?.[0]); row++)
    subtitle = `${subtitle} ${textOf(sheet.rows[row][0])}`.trim();
  return subtitle.endsWith(afterTitle) ? subtitle.slice(0, -afterTitle.length) : undefined;
}

/** The moments that fit what a statement says of itself, the latest first. The less it says, the more fit. */
function momentsOf({ sheet, impliedDate }: ReceivedStatement, drawn: Drawn): Moment[] {
  const { recordings } = drawn.record;
  const [lastDate, count] = [STATEMENT_LABELS.recorded, STATEMENT_LABELS.recordings].map((label) =>
    fieldOf(sheet, label),
  );
  const fitting = [0, ...recordings.map((_, index) => index + 1)]
    .filter((made) => recordings[made - 1]?.on === lastDate && (count === undefined || count === `${made}`))
    .reverse();
  // Only a draw on slots can be kept, so a statement on totals has no recordings, whatever it claims.
  const unknown = drawn.allocation && lastDate !== undefined ? undefined : 0;

  const claimed = fieldOf(sheet, STATEMENT_LABELS.effectiveDate) ?? impliedDate;
  const dates = new Set([...effectiveDatesOf(drawn), claimed && isIsoDate(claimed) ? claimed : undefined]);
  return (fitting.length > 0 ? fitting : [unknown]).flatMap((made) =>
    [...dates].map((effectiveDate) => ({ effectiveDate, recordings: made })),
  );
}

/** Every effective date that the draw has had, the present one first. */
function effectiveDatesOf({ settings, record }: Drawn): string[] {
  return [settings.effectiveDate ?? [], record.formerEffectiveDates ?? []].flat();
}

/** How a statement differs from the one that was made at this moment. Changes that are not known here are passed over. */
function differencesAt(
  moment: Moment,
  title: string | undefined,
  { workbook, sheet, carrier, asWritten, isWordingKnown }: ReceivedStatement,
  now: Drawn,
): Problem[] {
  const hasUnknownChanges = moment.recordings === undefined;
  const record: RunRecord = {
    ...now.record,
    subject: title ? { ...now.record.subject, title, day: undefined } : now.record.subject,
    recordings: hasUnknownChanges
      ? [{ on: fieldOf(sheet, STATEMENT_LABELS.recorded)!, changes: [] }]
      : now.record.recordings.slice(0, moment.recordings),
  };
  const then = { ...now, record, settings: { ...now.settings, effectiveDate: moment.effectiveDate } };
  const known = positionsOf(then).find((position) => position.carrier === carrier);
  if (!known && !hasUnknownChanges)
    return [
      { code: "other-draw", message: `This statement is from another draw: ${carrier} holds no slot in this one.` },
    ];

  const position: Position = known ?? { carrier, drawnSlots: [] };
  const [main, keptSlots] = asWritten(statementSheets(then, position), then, carrier);
  const strictness = isWordingKnown ? "all" : "facts";
  const inMain = hasUnknownChanges
    ? differencesOn(
        { ...sheet, rows: withoutChanges(sheet.rows) },
        { ...main, rows: withoutChanges(main.rows) },
        strictness,
      )
    : differencesOn(sheet, main, strictness);
  if (!keptSlots) return inMain;
  const second = findSheet(workbook, STATEMENT_SHEETS[1]);
  const missing: Problem = { code: RESULT_CHANGED, message: `The sheet ${STATEMENT_SHEETS[1]} is missing.` };
  return [...inMain, ...(second ? differencesOn(second, keptSlots) : [missing])];
}

/** A statement's rows, with those that tell of recorded changes left empty. */
function withoutChanges<Cell extends { value: Scalar } | undefined>(rows: Cell[][]): Cell[][] {
  let isInSection = false;
  return Array.from(rows, (cells = []) => {
    const label = textOf(cells[0]);
    if (Object.values(SECTIONS).includes(label)) isInSection = label === SECTIONS.changes;
    return isInSection || label === STATEMENT_LABELS.recordings ? [] : cells;
  });
}

const ASK_FOR_COPY = "Ask the organiser for the newest statement and clean copy.";

function unknownRecordings(moment: Moment, { sheet }: ReceivedStatement, { recordings }: RunRecord): string[] {
  if (moment.recordings !== undefined) return [];
  const [theirs, ours] = [fieldOf(sheet, STATEMENT_LABELS.recorded), recordings.at(-1)?.on];
  const here = ours ? `${theirs === ours ? "other" : "the"} changes recorded up to ${ours}` : "no recorded changes";
  return [
    `it has the changes recorded up to ${theirs}, and this workbook has ${here}. What it says of the draw itself agrees, but its changes cannot be checked here. ${ASK_FOR_COPY}`,
  ];
}

function unknownDate({ effectiveDate }: Moment, drawn: Drawn): string[] {
  if (!effectiveDate || effectiveDatesOf(drawn).includes(effectiveDate)) return [];
  return [
    `its dates count from the effective date ${effectiveDate}, and this workbook has ${drawn.settings.effectiveDate ?? "none"}. Its slots and years agree, but do not rely on its dates. ${ASK_FOR_COPY}`,
  ];
}

function unknownTitle(title: string | undefined, subject: Subject, typedTitle: string | undefined): string[] {
  const known = [subject, ...[subject.title, typedTitle, undefined].map((typed) => sharedSubject(subject, typed))];
  // A word that is longer than a row is broken over two.
  const isSame = (other: Subject): boolean => titleOf(other).replaceAll(" ", "") === title?.replaceAll(" ", "");
  if (!title || known.some(isSame)) return [];
  return [`its figures agree, but ${cellName(TITLE_ROW, 0)} has another title, "${title}".`];
}

function laterDate({ effectiveDate }: Moment, drawn: Drawn): string[] {
  const present = drawn.settings.effectiveDate;
  if (effectiveDate === present) return [];
  if (!effectiveDate) return [`It was made before the draw had its effective date, ${present}, so it has no dates.`];
  if (!effectiveDatesOf(drawn).includes(effectiveDate)) return [];
  const change = present ? `corrected to ${present}` : "taken back";
  return [
    `Its dates are out of date: they count from the effective date ${effectiveDate}, which has since been ${change}. Ask the organiser for a new statement.`,
  ];
}

function laterRecordings(moment: Moment, { carrier }: ReceivedStatement, { recordings }: RunRecord): string[] {
  const later = recordings.slice(moment.recordings ?? Infinity);
  if (later.length === 0) return [];
  const changes = later.flatMap((recording) => recording.changes);
  const own = changes.filter(({ before, after }) => before?.carrier === carrier || after?.carrier === carrier);
  const concern = own.length > 0 ? `It lacks ${plural(own.length, "change")} to` : "No later change touches";
  return [`It was made before the last recording, which is dated ${later.at(-1)!.on}. ${concern} ${carrier}'s slots.`];
}
