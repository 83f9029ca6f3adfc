import { describeSlotChange, summarizeChanges, type SlotChange } from "../analysis/changes";
import type { Result } from "../analysis/input";
import { holdings, type Holdings } from "../analysis/holdings";
import { clean, keyOf, listOf, refusal } from "../common";
import { reversionDate } from "../engine/reversion-date";
import { isEitherWay, isoDate, readDateText } from "../reading/cells/dates";
import { isKept, keptDrawOf, type Drawn } from "../record/drawn";

/** Who holds what on a date. `effectiveDate` serves a draw that has none. */
export function holdingsOn(drawn: Drawn, on: string, effectiveDate?: string): Holdings {
  if (!drawn.allocation)
    throw refusal("needs-times", "These are totals alone, so no slot has a year in which it reverts.");
  const own = drawn.settings.effectiveDate;
  if (own && effectiveDate && own !== effectiveDate) {
    throw refusal("date", `This draw's effective date is ${own}. Another can be given only for a draw that has none.`);
  }
  return holdings(keptDrawOf(drawn), on, own ?? effectiveDate);
}

/** A date as it was typed, in the form `2011-03-01`. One that could be either way round is no date. */
export function typedDate(text: string): string | undefined {
  const date = isEitherWay(clean(text)) || !/\d{4}/.test(text) ? undefined : readDateText(clean(text), "mdy");
  return date === undefined ? undefined : isoDate(date);
}

/** A trade that is typed as a new row, or into a table whose ids we make anew, would let a Limited slot escape. */
export function describeRemovedLimited({ allocation }: Result, changes: SlotChange[]): string[] {
  const limited = new Set(allocation?.slots.filter(({ year }) => year !== null).map(({ id }) => keyOf(id)));
  const gone = changes.filter(({ id, after }) => !after && limited.has(keyOf(id))).map(({ id }) => id);
  if (gone.length === 0 || changes.every(({ before }) => before)) return [];
  return [
    `${listOf(gone)} ${gone.length > 1 ? "are" : "is"} Limited, and a slot that is added in its place is not. To record a trade or a new time, edit the row that has the slot's id.`,
  ];
}

export { describeSlotChange, isKept, reversionDate, summarizeChanges };
