import { hourName, isWithin, LAGUARDIA_HOURS, listOf, plural, type Problem, type ProblemCode } from "../common";
import type { Prepared } from "./prepare";
import type { Outcome } from "./run";
import { GUIDED_ATTEMPT } from "./step3-phase2-slots";

const namesOf = (hours: number[]): string => listOf(hours.map((hour) => hourName(hour)));

/** What a reader of this run must know. Each code appears at most once. */
export function warningsOf(prepared: Prepared, { step1, step2, phase1, phase2 }: Outcome): Problem[] {
  const { settings, slots, carriers, hours, unused } = prepared;
  const ids = (numbers: number[]): string => listOf(numbers.map((slot) => slots[slot].id));
  const outside = settings.hours
    ? []
    : [...slots.keys()].filter((at) => slots[at].standing === "held" && !isWithin(LAGUARDIA_HOURS, slots[at].window));
  const taken = step2.picks.flatMap((picks) => picks.taken);
  const surplus = step2.picks.flatMap((picks) => picks.surplus);
  const short = carriers.filter((_, at) => step2.picks[at].missing > 0).map(({ carrier }) => carrier);
  const crowded = hours.filter((hour) => phase1.quota[hour] > 0 && phase1.available[hour] - unused[hour] >= 2);
  const offPeak = prepared.offPeak.toSorted((a, b) => a - b);
  const assumption =
    settings.picks === "random"
      ? "at random"
      : `in the ${settings.offPeak ? "chosen" : "quietest"} hours first (${namesOf(offPeak) || "no slot is held in those hours"})`;

  const messages: Partial<Record<ProblemCode, string | false>> = {
    "outside-hours":
      outside.length > 0 &&
      `${plural(outside.length, "slot lies", "slots lie")} outside LaGuardia's hours, 0600-2159: ${ids(outside)}. A slot alone in its hour is very likely to be drawn. Set the regulated hours to leave such slots out.`,
    "over-cap":
      step1.overCap.length > 0 &&
      `Step 1 could not bring ${namesOf(step1.overCap)} down to the cap of ${settings.cap}: it takes at most one slot from a carrier, and none from one that owes the FAA fewer than two. The draw stands.`,
    "pick-taken":
      taken.length > 0 &&
      `Step 1 took ${plural(taken.length, "slot that was", "slots that were")} also picked: ${ids(taken)}. Such a pick is dropped, and the carrier's next one counts.`,
    "picks-surplus":
      surplus.length > 0 &&
      `More picks are marked than are owed, and not all are ranked. The earliest count; not counted: ${ids(surplus)}. Rank the picks 1, 2, 3 to say which count.`,
    "picks-assumed":
      short.length > 0 &&
      `${plural(step2.assumed.length, "Step 2 pick is", "Step 2 picks are")} assumed, ${assumption}, for ${listOf(short)}. Real picks would change the result. Mark them in a Pick column.`,
    "quota-adjusted":
      phase1.adjusted &&
      "The report's quota cannot be met, since some hours' slots belong to carriers that owe too few. The most even quota that can be met is used.",
    "two-slot-guideline":
      crowded.length > 0 &&
      `The FAA also takes slots in ${namesOf(crowded)}, where Step 2 already took two or more. The report allows this, but its guideline is to avoid it.`,
    "phase2-guided":
      phase2.attempts === GUIDED_ATTEMPT &&
      "Phase 2 got stuck 100 times, so the last attempt drew only among slots that leave the rest of the quota within reach.",
  };
  return Object.entries(messages).flatMap(([code, message]) => (message ? { code: code as ProblemCode, message } : []));
}
