import { groupBy } from "../../common";
import type { Answers } from "../answers";
import { rowText, type OpenTable } from "../extract/table";
import type { Notice, Question } from "../questions";
import type { BodyRow } from "../reading";
import type { Candidate } from "./candidate";
import type { Doubt } from "./doubts/doubt";

/** A table whose recipe is still being made, with what the user is to be told and asked about it. */
export interface Draft extends OpenTable {
  layout: Candidate;
  answers: Answers;
  notices: Notice[];
  doubts: Doubt[];
  /** Questions that do not stop the reading, so that they can be asked along with the doubts. */
  questions: Question[];
}

/** Has the recipe leave these rows out. `all` are the rows that it counts so far. */
export function leaveOut(
  { layout, recipe, known }: Draft,
  all: BodyRow[],
  rows: { row: number }[],
  reason: string,
): void {
  if (rows.length === 0) return;
  const textOfRow = ({ row }: { row: number }): string => rowText(layout.sheet, known, row);
  const alike = groupBy(all, textOfRow);
  for (const [text, gone] of groupBy(rows, textOfRow)) {
    recipe.leftOut.push({ text, reason, keeps: alike.get(text)!.length - gone.length });
  }
}

/** Has the recipe leave out the rows that pass a test, and gives the others. */
export function leaveOutIf<Row extends BodyRow>(
  draft: Draft,
  rows: Row[],
  test: (row: Row) => boolean,
  reason: string,
): Row[] {
  const verdicts = groupBy(rows, test);
  leaveOut(draft, rows, verdicts.get(true) ?? [], reason);
  return verdicts.get(false) ?? [];
}
