// A change to a list may be a trade, or the correction of an error in the list as it was drawn. Only the user knows which.
import { isWithin, keyOf, timeNamed } from "../common";
import type { Allocation } from "../engine/allocate";
import { countsByKey } from "../engine/section1-counts";
import type { SlotChange, Standing } from "./changes";

/** What a carrier would have held and owed, had some changes been in the list before the draw. */
export interface CorrectedCount {
  carrier: string;
  held: number;
  limited: number;
  limitedInDraw: number;
}

/** The carriers whose Limited count these changes would have altered, had they been corrections. */
export function countsIfCorrected({ carriers, settings }: Allocation, changes: SlotChange[]): CorrectedCount[] {
  const heldBy = new Map(carriers.map(({ carrier, held }) => [carrier, held]));
  const count = (standing: Standing | null, sign: number): void => {
    if (!standing?.carrier || (settings.hours && !isWithin(settings.hours, timeNamed(standing.window)))) return;
    heldBy.set(standing.carrier, (heldBy.get(standing.carrier) ?? 0) + sign);
  };
  for (const { before, after } of changes) {
    count(before, -1);
    count(after, 1);
  }

  const limitedInDraw = new Map(carriers.map(({ carrier, limited }) => [carrier, limited]));
  const [extraBases, overrides] = [settings.extraBase, settings.limited].map(
    (values) => new Map(Object.entries(values).map(([name, value]) => [keyOf(name), value])),
  );
  // Each carrier is counted alone, since the changes may leave a list that the procedure would refuse as a whole.
  return [...heldBy.keys()].sort().flatMap((carrier) => {
    const held = Math.max(0, heldBy.get(carrier)!);
    const extraBase = extraBases.has(carrier) ? { [carrier]: extraBases.get(carrier)! } : {};
    const [byPercent] = countsByKey(new Map([[carrier, held]]), { ...settings, extraBase, limited: {} });
    const limited = Math.min(held, overrides.get(carrier) ?? byPercent.limited);
    const corrected = { carrier, held, limited, limitedInDraw: limitedInDraw.get(carrier) ?? 0 };
    return limited === corrected.limitedInDraw ? [] : corrected;
  });
}
