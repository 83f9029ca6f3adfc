import { fittedTo, heldByCarrier, type Result } from "../analysis/input";
import { countsByKey } from "../engine/section1-counts";
import { ownSheet } from "../markers/markers";
import { isKept, type Drawn } from "../record/drawn";
import { slotsAsRecorded } from "../record/read-record";
import { whatIfSheet } from "../sheets/what-if/what-if-sheet";
import type { WriteSheet } from "../spreadsheet/plan";
import type { Owned } from "./our-cells";
import { writeOurSheet } from "./sheets";

/** Writes the What-if sheet along with the results. */
export function planWhatIf({ workbook, lastWrite }: Owned, drawn: Drawn): WriteSheet {
  const counts = countsAsRecorded(drawn);
  const sheet = lastWrite.whatIfWithEntries?.(counts) ?? whatIfSheet(counts, ownSheet(workbook, "whatIf"));
  return writeOurSheet(workbook, "whatIf", sheet);
}

/** A what-if is about a draw still to come, so it starts from the list as it was last recorded. */
export function countsAsRecorded({ record, settings, carriers }: Drawn): Result {
  if (!isKept(record)) return { settings, carriers };
  const held = heldByCarrier({ slots: slotsAsRecorded(record), totals: [] }, settings);
  return { settings, carriers: countsByKey(held, fittedTo(held, settings)) };
}
