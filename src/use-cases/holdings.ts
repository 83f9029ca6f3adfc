import { describeSlotChange, summarizeChanges } from "../analysis/changes";
import { holdings, type Holdings } from "../analysis/holdings";
import { clean, refusal } from "../common";
import { reversionDate } from "../engine/reversion-date";
import { isEitherWay, isoDate, readDateText } from "../slot-list/cells/dates";
import { isKept, keptDrawOf, type Drawn } from "../record/drawn";

/** Who holds what on a date. `effectiveDate` serves a draw that has none. */
export function holdingsOn(drawn: Drawn, on: string, effectiveDate?: string): Holdings {
  if (!drawn.allocation)
    throw refusal("needs-times", "These are totals alone, so no slot has a year in which it reverts.");
  const own = drawn.settings.effectiveDate;
  if (own && effectiveDate && own !== effectiveDate) {
    throw refusal("date", `This draw's effective date is ${own}. To correct it, keep the draw with another.`);
  }
  return holdings(keptDrawOf(drawn), on, own ?? effectiveDate);
}

/** A date as it was typed, in the form `2011-03-01`. One that could be either way round is no date. */
export function typedDate(text: string): string | undefined {
  const date = isEitherWay(clean(text)) || !/\d{4}/.test(text) ? undefined : readDateText(clean(text), "mdy");
  return date === undefined ? undefined : isoDate(date);
}

export { describeSlotChange, isKept, reversionDate, summarizeChanges };
