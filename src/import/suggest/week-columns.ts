import type { Answers } from "../../slot-list/answers";
import { couldName } from "../../slot-list/cells/frequency";
import { nameOfColumn } from "../../slot-list/column-names";
import type { Mapping } from "../../slot-list/mapping";
import { headerAt } from "../../slot-list/reading";
import { spareColumns, type Candidate } from "../find/candidate";

const WEEKS = [
  [1, 2, 3, 4, 5, 6, 7],
  [7, 1, 2, 3, 4, 5, 6],
  [1, 2, 3, 4, 5],
];

/** A run of columns that are headed with the days of the week in order. Numbers that go on to either side are no days. */
export function suggestWeekColumns(layout: Candidate, answers: Answers): Mapping["weekColumns"] {
  if (answers.columns?.day !== undefined) return [];
  const isNumbered = (column: number): boolean => /^\d+$/.test(headerAt(layout, column));
  for (const week of WEEKS) {
    const first = spareColumns(layout).find(
      (column) =>
        week.every((day, offset) => couldName(headerAt(layout, column + offset), day)) &&
        !(isNumbered(column) && (isNumbered(column - 1) || isNumbered(column + week.length))),
    );
    if (first !== undefined) return week.map((day, offset) => ({ name: nameOfColumn(layout, first + offset), day }));
  }
  return [];
}
