import { plural } from "../common";
import type { PickOrigin } from "../record/state";
import type { SheetBuilder } from "../spreadsheet/sheet-builder";

export const PICK_SOURCE_NAMES: Record<NonNullable<PickOrigin["source"]>, string> = {
  form: "its own form",
  "unchecked form": "its form, unless they were changed after an earlier release imported it",
  column: "the organiser's column, not from a form",
  proposal: "Slot Allocator's proposal of the cheapest, not from a form",
};

/** Where a carrier's Step 2 picks came from, as a sentence. Workbooks hold these words, and Verify compares them. */
export function describeOrigin({ carrier, source, marked, assumed }: PickOrigin): string {
  const parts = [
    ...(source ? [`${plural(marked, "pick")} came from ${PICK_SOURCE_NAMES[source]}`] : []),
    ...(assumed > 0 ? [`${plural(assumed, "pick is", "picks are")} assumed, not made by the carrier`] : []),
  ];
  return `${carrier}: ${parts.join("; ")}.`;
}

export function addPickOrigins(sheet: SheetBuilder, origins: PickOrigin[] | undefined): void {
  if (!origins?.length) return;
  sheet.heading("Where the Step 2 picks came from");
  for (const origin of origins) sheet.claim(describeOrigin(origin));
}
