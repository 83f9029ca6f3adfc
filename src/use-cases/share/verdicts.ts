export type Status = "verified" | "out of date" | "results changed" | "not the draw" | "incomplete";

export const VERDICTS: Record<Status, string> = {
  verified: "Verified: every result is what these slots, settings and seeds give.",
  "out of date": "The results are out of date: the input has changed since the run.",
  "results changed":
    "The results have been changed: they are not what the slots, settings and seeds in this workbook give.",
  "not the draw":
    "These results follow from their seeds, but they are not the checklist's draw, which is void or still to come.",
  incomplete:
    "The Run sheet is gone or does not say Complete, as when a write did not finish. Do not use these results: allocate and write again.",
};
