import { HOURS_PER_DAY, plural, throwIfAny, zeros, type Problem } from "../common";
import type { Prepared } from "./prepare";
import { Lottery, type Streams } from "./random";
import { chooseSlot, type RunState } from "./run-state";

/** What becomes of one carrier's picks once Step 1 is drawn. */
export interface SortedPicks {
  /** The picks that are dropped, since Step 1 took those slots first. */
  taken: number[];
  /** The picks that become Limited. */
  counted: number[];
  /** How many more picks the carrier owes. */
  missing: number;
  /** The picks beyond those owed, if a pick without a rank leaves it open which were meant. */
  surplus: number[];
}

export interface Step2 {
  /** The picks of each carrier. */
  picks: SortedPicks[];
  /** The slots that became Limited in place of missing picks. */
  assumed: number[];
  /** Every slot that Step 2 made Limited, the assumed ones included. */
  slots: number[];
}

/**
 * Step 2 of the report: each carrier designates half of its Limited slots, rounded down. The report expects every
 * carrier to answer. For one that has not, the `picks` setting says what is assumed.
 */
export function takePicks(state: RunState, step1: number[], streams: Streams): Step2 {
  const { prepared, common, audit } = state;
  const picks = sortPicks(prepared, step1);
  if (prepared.settings.picks === "required") throwIfAny(unmetPicks(prepared, picks));

  const lottery = new Lottery(streams, "picks", audit);
  const step2: Step2 = { picks, assumed: [], slots: [] };
  picks.forEach(({ counted, missing }, carrier) => {
    const picksByHour = zeros(HOURS_PER_DAY);
    const designate = (slot: number): void => {
      step2.slots.push(slot);
      common.remove(slot);
      picksByHour[prepared.slots[slot].hour]++;
    };
    counted.forEach(designate);
    for (let made = 0; made < missing; made++) {
      const slot =
        prepared.settings.picks === "random"
          ? chooseSlot(state, lottery, "assumed-pick", carrier, prepared.hours)
          : nextOffPeakSlot(state, carrier, picksByHour);
      step2.assumed.push(slot);
      designate(slot);
    }
  });
  return step2;
}

/** Sorts out each carrier's picks. Only Step 1 bears on this, so picks can close before the other seed exists. */
export function sortPicks({ carriers, picks, slots }: Prepared, step1: number[]): SortedPicks[] {
  return carriers.map(({ carrierShare }, carrier) => {
    const left = picks[carrier].filter((slot) => !step1.includes(slot));
    return {
      taken: picks[carrier].filter((slot) => step1.includes(slot)),
      counted: left.slice(0, carrierShare),
      missing: Math.max(0, carrierShare - left.length),
      surplus: left.some((slot) => slots[slot].pick === "x") ? left.slice(carrierShare) : [],
    };
  });
}

/** The carriers whose picks are too few or unclear. These stop a run in which picks are `required`. */
export function unmetPicks({ carriers }: Prepared, picks: SortedPicks[]): Problem[] {
  return picks.flatMap(({ missing, surplus }, at) => {
    const { carrier, carrierShare } = carriers[at];
    if (missing > 0) {
      const message = `${carrier} owes ${plural(missing, "more pick")}, of ${carrierShare} in all. Mark them in the Pick column, or let picks be assumed.`;
      return { code: "picks-missing", message };
    }
    if (surplus.length === 0) return [];
    const message = `${carrier} owes ${plural(carrierShare, "pick")} but marked ${carrierShare + surplus.length}. Remove ${surplus.length}, or rank them all 1, 2, 3.`;
    return { code: "picks-surplus", message };
  });
}

/**
 * The slot that a carrier is assumed to give up next: in an off-peak hour while it has one there, and in the hour in
 * which it has picked fewest so far. Both lists of hours have the quietest first, which settles a tie.
 */
function nextOffPeakSlot({ prepared, common }: RunState, carrier: number, picksByHour: number[]): number {
  const hasSlot = (hour: number): boolean => common.has(carrier, hour);
  const hours = (prepared.offPeak.some(hasSlot) ? prepared.offPeak : prepared.quietest).filter(hasSlot);
  const leastPicked = hours.reduce((best, hour) => (picksByHour[hour] < picksByHour[best] ? hour : best));
  return common.inHour(carrier, leastPicked)[0];
}
