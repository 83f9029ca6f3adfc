// A doubt that could change who holds how many slots, or when, is a question. Once it is accepted, it is a warning.
import { heldByCarrier, type Input } from "../../analysis/input";
import { capitalized, groupBy, listOf, problemAt, sum, type DoubtCode, type Problem } from "../../common";
import type { Settings } from "../../settings/settings";
import { formatSettings, parseSettings } from "../../settings/settings-text";
import { ALL_DOUBTS, decisionKey, type Answers, type Decision } from "../answers";
import { nameOfColumn } from "../column-names";
import { DOUBT_CODES } from "../doubt-kinds";
import type { Choice, Notice, Question } from "../questions";
import { commonestIn, shownText } from "../read/only";
import { rowKey, type OpenTable } from "../read/table";
import { cellOf, type BodyRow, type Layout, type Reading } from "../reading";

/** One piece of evidence. The user's decision is remembered by its `key`, so only new evidence is asked about again. */
export interface Finding {
  key: string;
  /** The rows that it is about. Rejecting it leaves them out. */
  rows: number[];
  shown: string;
  /** Its rows do not say of themselves that they do not count, so they stay when the doubt as a whole is rejected. */
  isNeutral?: boolean;
}

export interface Doubt {
  code: DoubtCode;
  column?: number;
  text: string;
  /** With none, there is no doubt. */
  findings: Finding[];
  /** The label of the answer that takes the table as it was read. */
  accept: string;
  /** The label of the answer that leaves out the rows in question, if there is such an answer. */
  reject?: string;
  /** Answers that settle it in another way. */
  others?: Choice[];
  /** Accepting is the likelier answer, or the only one that is sure to lose no slot. */
  isLikelyRight?: boolean;
  /** The evidence is weak, so it is asked about only when the table is first read. */
  isHint?: boolean;
  /** The answer holds for this reading alone, and is not stored. */
  isForOnce?: boolean;
  /** Accepting it is stored all the same, since no write takes its evidence away. */
  isAcceptStored?: boolean;
  /** Another code that `--leave-out` may name it by. */
  alias?: DoubtCode;
}

type Decided = Finding & { decision: Decision };

/** The doubts of one reading, each piece of evidence with what the user's answers say of it. */
export class Decisions {
  private readonly doubts: { doubt: Doubt; findings: Decided[] }[] = [];

  constructor(
    private readonly layout: Layout,
    private readonly answers: Answers,
    readonly isFirstReading: boolean,
  ) {}

  /** Notes a doubt, and gives its findings with their decisions. */
  decide(doubt: Doubt): Decided[] {
    const findings = doubt.findings.map((finding) => ({ ...finding, decision: this.decisionOn(doubt, finding) }));
    if (findings.length > 0) this.doubts.push({ doubt, findings });
    return findings;
  }

  /** An answer to the doubt's code comes before one on this evidence, and that before one on all doubts. */
  private decisionOn({ code, alias, reject, isHint }: Doubt, { key, isNeutral }: Finding): Decision {
    const { decisions = {}, leaveOut = [] } = this.answers;
    if (reject && leaveOut.some((named) => named === code || named === alias)) return isNeutral ? "accept" : "reject";
    const given = [code, decisionKey(code, key), ALL_DOUBTS].map((name) => decisions[name]);
    const decision = given.find((one) => one === "accept" || one === "seen" || (one === "reject" && reject));
    return decision ?? (isHint && !this.isFirstReading ? "seen" : "ask");
  }

  /** The answers with a decision on each piece of evidence. One on a code, or on all doubts, is not stored as such. */
  answersToStore(): Answers {
    const decisions = new Map(Object.entries(this.answers.decisions ?? {}).filter(([key]) => key.includes(" ")));
    for (const { doubt, findings } of this.doubts) {
      const isStored = (decision: Decision): boolean =>
        !doubt.isForOnce || decision === "seen" || (decision === "accept" && !!doubt.isAcceptStored);
      for (const { key, decision } of findings)
        decisions.set(decisionKey(doubt.code, key), isStored(decision) ? decision : "ask");
    }
    const stored = [...decisions].filter(([, decision]) => decision !== "ask");
    return { ...this.answers, leaveOut: undefined, decisions: Object.fromEntries(stored) };
  }

  /** The questions on the evidence that is still open, and those that the user has answered. */
  questionsOn(list: Pick<Reading, "slots" | "totals">, settings: Settings): Pick<Reading, "questions" | "answered"> {
    // Once rows are left out, one answer can change what another does, so its slots cannot simply be counted.
    const canCount = !this.doubts.some(({ findings }) => findings.some(({ decision }) => decision === "reject"));
    const questions = this.withDecision("ask").map(({ doubt, findings }) =>
      this.questionOn(doubt, findings, canCount ? { list, settings } : undefined),
    );
    const answered = this.withDecision("accept", "reject").map(({ doubt, findings }) => {
      const question = this.questionOn(doubt, findings);
      const decisions = Object.fromEntries(
        findings.map(({ key, decision }) => [decisionKey(doubt.code, key), decision]),
      );
      const chosen = question.choices.find(({ answers }) =>
        Object.entries(decisions).every(([key, decision]) => answers?.decisions?.[key] === decision),
      );
      if (chosen) return { ...question, chosen };
      // Its evidence was decided piece by piece, and no one answer says how.
      const mixed = { label: "Some count, and some are left out", answers: { decisions } };
      return { ...question, choices: [mixed, ...question.choices], chosen: mixed };
    });
    return { questions, answered };
  }

  /** A warning on each doubt whose rows count as they were read. */
  warnings(): Notice[] {
    return this.withDecision("accept", "seen").map(({ doubt, findings }) => {
      const problem = this.problemOf(doubt, findings);
      const isAccepted = findings.some(({ decision }) => decision === "accept");
      return {
        ...problem,
        message: isAccepted ? `${problem.message} Your answer: ${doubt.accept}.` : problem.message,
        isAccepted,
      };
    });
  }

  private withDecision(...wanted: Decision[]): { doubt: Doubt; findings: Decided[] }[] {
    return this.doubts
      .map(({ doubt, findings }) => ({ doubt, findings: findings.filter(({ decision }) => wanted.includes(decision)) }))
      .filter(({ findings }) => findings.length > 0)
      .sort((one, other) => DOUBT_CODES.indexOf(one.doubt.code) - DOUBT_CODES.indexOf(other.doubt.code));
  }

  private problemOf({ code, column = this.layout.left, text }: Doubt, findings: Finding[]): Problem {
    const [row = this.layout.headerRow] = findings[0].rows;
    const evidence = findings.map(({ shown }) => shown).filter(Boolean);
    const rest = evidence.length > MOST_SHOWN ? `; and ${evidence.length - MOST_SHOWN} more` : "";
    const shown = evidence.length > 0 ? ` ${capitalized(evidence.slice(0, MOST_SHOWN).join("; "))}${rest}.` : "";
    return problemAt(cellOf(this.layout, row, column), code, text + shown);
  }

  private questionOn(doubt: Doubt, findings: Decided[], toCount?: SlotsToCount): Question {
    const isRejectable = ({ isNeutral }: Decided): boolean => !isNeutral;
    const answer = (label: string, isRejection: boolean): Choice => {
      const rejected = isRejection ? findings.filter(isRejectable) : [];
      const decisionsOf = (some: Finding[], decision: Decision): [string, Decision][] =>
        some.map(({ key }) => [decisionKey(doubt.code, key), decision]);
      const decisions = Object.fromEntries([...decisionsOf(findings, "accept"), ...decisionsOf(rejected, "reject")]);
      const rows = doubt.isForOnce ? [] : rejected.flatMap((finding) => finding.rows);
      return { label, answers: { decisions }, slots: toCount && heldWithout(toCount, new Set(rows)) };
    };
    const rejections = doubt.reject && findings.some(isRejectable) ? [answer(doubt.reject, true)] : [];
    const others = (doubt.others ?? []).map((choice) => {
      if (!toCount || !choice.settings) return choice;
      return { ...choice, slots: heldIn(toCount.list, settingsWith(toCount.settings, choice)) };
    });
    const accept = answer(doubt.accept, false);
    const isAcceptFirst = doubt.isLikelyRight || (!!doubt.reject && rejections.length === 0);
    return {
      ...this.problemOf(doubt, findings),
      choices: isAcceptFirst ? [accept, ...rejections, ...others] : [...rejections, ...others, accept],
      topic: doubt.code === "carrier-aliases" ? doubt.findings[0].key : undefined,
      evidence: findings.length > MOST_SHOWN ? findings.map(({ shown }) => capitalized(shown)) : undefined,
    };
  }
}

const MOST_SHOWN = 6;

type SlotsToCount = { list: Pick<Reading, "slots" | "totals">; settings: Settings };

function heldWithout({ list, settings }: SlotsToCount, rows: Set<number>): number {
  const stays = ({ row }: { row: number }): boolean => !rows.has(row);
  return heldIn({ slots: list.slots.filter(stays), totals: list.totals.filter(stays) }, settings);
}

export function settingsWith(settings: Settings, choice: Choice): Settings {
  return choice.settings ? parseSettings({ ...formatSettings(settings), ...choice.settings }) : settings;
}

/** How many slots are held, which is the number that each answer is shown with. */
export function heldIn(input: Input, settings: Settings): number {
  return sum([...heldByCarrier(input, settings).values()]);
}

/** A row as evidence: its number and its first few cells. */
export function shownRow({ layout, userColumns }: Pick<OpenTable, "layout" | "userColumns">, row: number): string {
  const texts = userColumns.map((column) => shownText(layout.sheet.rows[row]?.[column])).filter(Boolean);
  return `row ${row + 1} (${texts.slice(0, 4).join(", ").slice(0, 50)})`;
}

/** A finding for each of these rows. Rows that have the same key are numbered, so that one more of them is new evidence. */
export function rowFindings<Row extends BodyRow>(
  table: OpenTable,
  rows: Row[],
  describe = ({ row }: Row): string => shownRow(table, row),
): Finding[] {
  return [...groupBy(rows, (row) => rowKey(table, row))].flatMap(([key, twins]) =>
    twins.map((row, place) => ({
      key: place === 0 ? key : `${key} #${place + 1}`,
      rows: [row.row],
      shown: describe(row),
    })),
  );
}

/** A finding for a whole column, with a few of its values. */
export function columnFinding({ layout }: OpenTable, rows: BodyRow[], column: number): Finding {
  const values = commonestIn(rows, column).map((value) => (value ? `"${value.slice(0, 24)}"` : "blanks"));
  return { key: nameOfColumn(layout, column), rows: [], shown: `it holds ${listOf(values, 4)}` };
}
