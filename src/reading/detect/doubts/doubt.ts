// A doubt that could change who holds how many slots, or when, is a question. Once it is accepted, it is a warning.
import { heldByCarrier, type Input } from "../../../analysis/input";
import { capitalized, listOf, problemAt, sum, type DoubtCode, type Problem } from "../../../common";
import type { Settings } from "../../../settings/settings";
import { formatSettings, parseSettings } from "../../../settings/settings-text";
import { ALL_DOUBTS, type Answers, type Verdict } from "../../answers";
import { nameOfColumn } from "../../column-names";
import { commonestIn, shownText } from "../../extract/only";
import { rowText, type OpenTable } from "../../extract/table";
import type { Choice, Notice, Question } from "../../questions";
import { cellOf, type BodyRow, type Reading } from "../../reading";

/** One piece of evidence. The user's verdict is remembered by its `key`, so only new evidence is asked about again. */
export interface Finding {
  key: string;
  /** The rows that rejecting the doubt would leave out. */
  rows: number[];
  shown: string;
}

export interface Doubt {
  code: DoubtCode;
  column?: number;
  text: string;
  /** With none, there is no doubt. */
  findings: Finding[];
  /** The label of the answer that takes the table as it was read. */
  accept: string;
  /** The label of the answer that does the opposite with the rows in question, if there is such an answer. */
  reject?: string;
  /** Answers that settle it in another way. */
  others?: Choice[];
  /** Accepting is the likelier answer. */
  isLikelyRight?: boolean;
}

type Table = OpenTable & { answers: Answers };

const keyOfVerdict = ({ code }: Doubt, { key }: Finding): string => `${code} ${key}`;

/** A verdict on the doubt's code comes before one on this evidence, and that before one on all doubts. */
function verdictOn({ verdicts = {} }: Answers, doubt: Doubt, finding: Finding): Verdict {
  const given = [doubt.code, keyOfVerdict(doubt, finding), ALL_DOUBTS].map((key) => verdicts[key]);
  return given.find((it) => it === "accept" || (it === "reject" && doubt.reject)) ?? "ask";
}

export function findingsWith(verdict: Verdict, answers: Answers, doubt: Doubt): Finding[] {
  return doubt.findings.filter((finding) => verdictOn(answers, doubt, finding) === verdict);
}

/** The verdicts to remember: those on pieces of evidence. One on a code, or on all doubts, holds for this reading only. */
export function settledVerdicts(answers: Answers, doubts: Doubt[]): NonNullable<Answers["verdicts"]> {
  const earlier = Object.entries(answers.verdicts ?? {}).filter(([key]) => key.includes(" "));
  const now = doubts.flatMap((doubt) =>
    doubt.findings.map((it) => [keyOfVerdict(doubt, it), verdictOn(answers, doubt, it)] as const),
  );
  return Object.fromEntries([...earlier, ...now].filter(([, verdict]) => verdict !== "ask"));
}

function problemOf({ layout }: Table, { code, column = layout.left, text }: Doubt, findings: Finding[]): Problem {
  const [row = layout.headerRow] = findings[0].rows;
  const evidence = findings.map(({ shown }) => shown).filter(Boolean);
  const rest = evidence.length > MOST_SHOWN ? `; and ${evidence.length - MOST_SHOWN} more` : "";
  const shown = evidence.length > 0 ? ` ${capitalized(evidence.slice(0, MOST_SHOWN).join("; "))}${rest}.` : "";
  return problemAt(cellOf(layout, row, column), code, text + shown);
}

const MOST_SHOWN = 6;

/** The question on the evidence that the user has not seen yet, if there is any. */
export function questionOn(table: Table, doubt: Doubt, reading: Reading, settings: Settings): Question[] {
  const open = findingsWith("ask", table.answers, doubt);
  if (open.length === 0) return [];
  const rows = new Set(open.flatMap((it) => it.rows));
  const answer = (label: string, verdict: Verdict, slots?: number): Choice => ({
    label,
    answers: { verdicts: Object.fromEntries(open.map((it) => [keyOfVerdict(doubt, it), verdict])) },
    slots,
  });
  const stays = ({ row }: { row: number }): boolean => !rows.has(row);
  const without = { slots: reading.slots.filter(stays), totals: reading.totals.filter(stays) };
  const rejections = doubt.reject
    ? [answer(doubt.reject, "reject", doubt.code === "footer" ? undefined : heldIn(without, settings))]
    : [];
  const others = (doubt.others ?? []).map((it) =>
    it.settings
      ? { ...it, slots: heldIn(reading, parseSettings({ ...formatSettings(settings), ...it.settings })) }
      : it,
  );
  const accept = answer(doubt.accept, "accept", heldIn(reading, settings));
  const choices = doubt.isLikelyRight ? [accept, ...rejections, ...others] : [...rejections, ...others, accept];
  return [{ ...problemOf(table, doubt, open), choices }];
}

/** The warning on the evidence that the user has accepted, if there is any. */
export function warningOn(table: Table, doubt: Doubt): Notice[] {
  const accepted = findingsWith("accept", table.answers, doubt);
  if (accepted.length === 0) return [];
  const problem = problemOf(table, doubt, accepted);
  return [{ ...problem, message: `${problem.message} Your answer: ${doubt.accept}.`, isAccepted: true }];
}

/** How many slots are held, which is the number that each answer is shown with. */
export function heldIn(input: Input, settings: Settings): number {
  return sum([...heldByCarrier(input, settings).values()]);
}

/** A row as evidence: its number and its first few cells. */
export function shownRow({ layout, known }: OpenTable, row: number): string {
  const texts = known.map((column) => shownText(layout.sheet.rows[row][column])).filter(Boolean);
  return `row ${row + 1} (${texts.slice(0, 4).join(", ").slice(0, 50)})`;
}

/** A finding for each of these rows. An id of the user's keeps it the same row when its other cells are edited. */
export function rowFindings(table: OpenTable, rows: { row: number }[]): Finding[] {
  const { layout, known, columns } = table;
  const telling = columns.id === undefined ? known : [columns.id];
  return rows.map(({ row }) => ({
    key: rowText(layout.sheet, telling, row),
    rows: [row],
    shown: shownRow(table, row),
  }));
}

/** A finding for a whole column, with a few of its values. */
export function columnFinding({ layout }: OpenTable, rows: BodyRow[], column: number): Finding {
  const values = commonestIn(rows, column).map((value) => (value ? `"${value.slice(0, 24)}"` : "blanks"));
  return { key: nameOfColumn(layout, column), rows: [], shown: `it holds ${listOf(values, 4)}` };
}
