import { CONCENTRATION_NOTE, fateOfSlots, outlook, type Outlook } from "../analysis/outlook";
import type { Allocation } from "../engine/allocate";
import type { Assumptions } from "../settings/assumptions";

/** The airport by year, with the sentences that must stand beside its figures. */
export interface AirportOutlook extends Outlook {
  fateNote: string;
  concentrationNote: string;
}

export function lookAhead(allocation: Allocation, assumptions: Assumptions): AirportOutlook {
  return {
    ...outlook(allocation, assumptions),
    fateNote: fateOfSlots(allocation.settings.option),
    concentrationNote: CONCENTRATION_NOTE,
  };
}
