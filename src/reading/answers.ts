import * as v from "valibot";
import { sameName } from "../spreadsheet/cells";
import { DATE_ORDERS, ROLES } from "./roles";

/**
 * What the user says to a doubt. `accept` takes the table as it was read. `reject` does the opposite with the rows in
 * question: it leaves them out or, if they were read as a footer, counts them. `ask` takes an earlier verdict back.
 */
const VERDICTS = ["accept", "reject", "ask"] as const;
export type Verdict = (typeof VERDICTS)[number];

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
  verdicts: v.optional(v.record(v.string(), v.picklist(VERDICTS))),
});

export type Answers = v.InferOutput<typeof AnswersSchema>;

export const ACCEPT_ALL: Answers = { verdicts: { [ALL_DOUBTS]: "accept" } };

/** The second answers on top of the first. Answers about one sheet do not carry over to another. */
export function mergeAnswers(first: Answers, second: Answers): Answers {
  const hasMoved = second.sheet !== undefined && first.sheet !== undefined && !sameName(second.sheet, first.sheet);
  const kept = hasMoved ? {} : first;
  return {
    ...kept,
    ...second,
    columns: { ...kept.columns, ...second.columns },
    verdicts: { ...kept.verdicts, ...second.verdicts },
  };
}
