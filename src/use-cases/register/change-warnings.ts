// What the user should know about changes to the list before they are recorded.
import type { SlotChange } from "../../analysis/changes";
import { countsIfCorrected, type CorrectedCount } from "../../analysis/corrections";
import { keyOf, listOf, plural, type Problem } from "../../common";
import type { Allocation } from "../../engine/allocate";

export function changeWarnings(allocation: Allocation, changes: SlotChange[]): Problem[] {
  return [...alteredCountWarning(allocation, changes), ...replacedLimitedWarning(allocation, changes)];
}

function alteredCountWarning(allocation: Allocation, changes: SlotChange[]): Problem[] {
  const counts = countsIfCorrected(allocation, changes).map(describeCorrectedCount);
  if (counts.length === 0) return [];
  const message = `If this corrects an error in the list that was drawn, draw again instead of keeping. ${counts.join(" ")}`;
  return [{ code: "count-would-change", message }];
}

function describeCorrectedCount({ carrier, held, limited, limitedInDraw }: CorrectedCount): string {
  const owed = limited === 0 ? "no Limited slot" : plural(limited, "Limited slot");
  return `With ${plural(held, "slot")}, ${carrier} would have owed ${owed}, not ${limitedInDraw}.`;
}

/** A trade that is typed as a new row, or into a table whose ids we make anew, would let a Limited slot escape. */
function replacedLimitedWarning({ slots }: Allocation, changes: SlotChange[]): Problem[] {
  const limited = new Set(slots.filter(({ year }) => year !== null).map(({ id }) => keyOf(id)));
  const removed = changes.filter(({ id, after }) => !after && limited.has(keyOf(id))).map(({ id }) => id);
  if (removed.length === 0 || changes.every(({ before }) => before)) return [];
  const message = `${listOf(removed)} ${removed.length > 1 ? "are" : "is"} Limited, and a slot that is added in its place is not. To record a trade or a new time, edit the row that has the slot's id.`;
  return [{ code: "limited-replaced", message }];
}
