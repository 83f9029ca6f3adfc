import * as v from "valibot";
import type { DoubtCode } from "../common";
import { sameName } from "../spreadsheet/cells";
import { DATE_ORDERS, ROLES } from "./roles";

/**
 * What was decided about a piece of evidence. `accept` takes the table as it was read, and `reject` leaves out the rows
 * in question. `unused` is for a status that marks slots which nobody holds. `seen` is as `accept`, but nobody was asked.
 * `ask` takes an earlier decision back.
 */
const DECISIONS = ["accept", "reject", "unused", "seen", "ask"] as const;
export type Decision = (typeof DECISIONS)[number];

/** In place of a doubt's code: every doubt. */
export const ALL_DOUBTS = "all";

/** The user's answers on how to read the workbook. The workbook stores them, so they have a schema. */
export const AnswersSchema = v.object({
  /** The sheet that holds the slots. */
  sheet: v.optional(v.string()),
  /** A cell of the table's header, such as `B4`. */
  header: v.optional(v.string()),
  /** For each role that the user has settled: a header's text, a column's letters, or `NO_COLUMN`. */
  columns: v.optional(v.record(v.picklist(ROLES), v.optional(v.string()))),
  /** The day whose rows count, where the table holds several. */
  day: v.optional(v.string()),
  dateOrder: v.optional(v.picklist(DATE_ORDERS)),
  /** The airport whose rows count, where the table holds several. */
  airport: v.optional(v.string()),
  /** Only rows that have these values count. A column is named as in `columns`. */
  only: v.optional(v.array(v.object({ column: v.string(), value: v.string() }))),
  /** The last rows count, however unlike the others they are. */
  keepFoot: v.optional(v.boolean()),
  /** Carrier codes, for a grid whose ids do not show where the code ends. */
  codes: v.optional(v.array(v.string())),
  /** The carrier column holds flight numbers, such as `DL123`, and the carrier is the code that they start with. */
  carrierFromFlight: v.optional(v.boolean()),
  /** By a doubt's code, a space and one piece of its evidence. A code alone, or `ALL_DOUBTS`, covers any evidence. */
  decisions: v.optional(v.record(v.string(), v.picklist(DECISIONS))),
  /** The codes of the doubts whose rows are to be left out, whatever the evidence. It holds for one reading only. */
  leaveOut: v.optional(v.array(v.string())),
});

export type Answers = v.InferOutput<typeof AnswersSchema>;

/** The key in `decisions` for one piece of a doubt's evidence. */
export const decisionKey = (code: DoubtCode, evidence: string): string => `${code} ${evidence}`;

export const ACCEPT_ALL: Answers = { decisions: { [ALL_DOUBTS]: "accept" } };

/** For a reading that must not stop at a doubt, though the user has not answered it. */
export const SEE_ALL: Answers = { decisions: { [ALL_DOUBTS]: "seen" } };

/** The second answers on top of the first. Answers about one sheet do not carry over to another. */
export function mergeAnswers(first: Answers, second: Answers): Answers {
  const hasMoved = second.sheet !== undefined && first.sheet !== undefined && !sameName(second.sheet, first.sheet);
  const kept = hasMoved ? {} : first;
  return {
    ...kept,
    ...second,
    columns: { ...kept.columns, ...second.columns },
    decisions: { ...kept.decisions, ...second.decisions },
  };
}
