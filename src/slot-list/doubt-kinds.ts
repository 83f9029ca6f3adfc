import type { DoubtCode } from "../common";
import type { Reading } from "./reading";

/** Each kind of doubt that could change who holds how many slots, or when. Shared files give only these words. */
export const DOUBTS: Record<DoubtCode, string> = {
  "outside-hours": "slots outside LaGuardia's hours",
  "several-days": "an hour with far more slots than the cap",
  "repeated-flights": "flights that appear twice",
  "code-shares": "flights that may be code shares",
  "carrier-aliases": "names that may be one airline",
  "carrier-placeholder": "a placeholder as a carrier",
  "flight-as-carrier": "flight numbers as carriers",
  utc: "times in UTC",
  "actual-times": "times that may be actual ones",
  turnarounds: "rows with two times",
  "column-unused": "a column that may say which rows count",
  "status-unknown": "a status that may mean that a slot does not count",
  "struck-through": "rows that are struck through",
  footer: "a footer that could be slots",
  "row-doubted": "a row that may be no slot",
  "total-doubted": "a row that may be a total",
  "not-flights": "rows that may be trains, buses or lorries",
  "new-column": "a column that was added to the table",
  "ids-missing": "rows without ids, matched to the recorded slots",
  "ids-moved": "ids that stand beside the rows of other slots",
  "ids-repeated": "rows that share an id",
};

export const DOUBT_CODES = Object.keys(DOUBTS) as DoubtCode[];

/** The kinds of doubt that the user has accepted in a reading. */
export function acceptedDoubts({ notices }: Reading): DoubtCode[] {
  return DOUBT_CODES.filter((code) => notices.some((it) => it.isAccepted && it.code === code));
}
