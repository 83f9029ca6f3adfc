import { throwIfAny, type Problem } from "../common/problem";
import { plural } from "../common/text";
import { HOURS_PER_DAY } from "../common/time";
import { ALL_HOURS } from "./internals/hour-set";
import type { Prepared } from "./prepare";
import type { Streams } from "./random";
import { chooseSlot, type RunState } from "./run-state";

/** What becomes of one carrier's picks once Step 1 is drawn. */
export interface SortedPicks {
  /** Dropped, since Step 1 took them. */
  taken: number[];
  /** Limited. */
  counted: number[];
  /** How many more it owes. */
  missing: number;
  /** The picks beyond those owed, if a plain mark leaves it open which were meant. */
  surplus: number[];
}

export interface Step2 {
  /** By carrier. */
  picks: SortedPicks[];
  /** Limited in place of missing picks. */
  assumed: number[];
  /** Every slot that Step 2 made Limited. */
  slots: number[];
}

const STREAM = "picks";

/** Step 2 of the report: each carrier designates half of its Limited slots. */
export function takePicks(state: RunState, step1: number[], streams: Streams): Step2 {
  const { prepared, common } = state;
  const picks = sortPicks(prepared, step1);
  if (prepared.settings.picks === "required") throwIfAny(unmetPicks(prepared, picks));

  const draw = streams(STREAM);
  const result: Step2 = { picks, assumed: [], slots: [] };
  const assume = prepared.settings.picks === "random" ? undefined : offPeakRule(state, step1);
  picks.forEach(({ counted, missing }, carrier) => {
    for (const slot of counted) {
      common.take(carrier, prepared.slots[slot].hour, slot);
      result.slots.push(slot);
    }
    for (let made = 0; made < missing; made++) {
      const slot = assume ? assume(carrier) : chooseSlot(state, carrier, ALL_HOURS, draw, STREAM, "assumed-pick");
      result.assumed.push(slot);
      result.slots.push(slot);
    }
  });
  return result;
}

/** By carrier. It needs no seed but Step 1's, so the picks can be closed before the other seed exists. */
export function sortPicks({ carriers, picks, slots }: Prepared, step1: number[]): SortedPicks[] {
  const inStep1 = new Set(step1);
  return carriers.map(({ carrierShare }, carrier) => {
    const left = picks[carrier].filter((slot) => !inStep1.has(slot));
    return {
      taken: picks[carrier].filter((slot) => inStep1.has(slot)),
      counted: left.slice(0, carrierShare),
      missing: Math.max(0, carrierShare - left.length),
      surplus: left.some((slot) => slots[slot].pick === "x") ? left.slice(carrierShare) : [],
    };
  });
}

/** What stands in the way when picks are `required`. */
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

/** Takes a carrier's first slot by: off-peak hour; fewest of its Step 2 slots there; lowest load; later hour. */
function offPeakRule({ prepared, common }: RunState, step1: number[]): (carrier: number) => number {
  const tiers = [prepared.offPeak, prepared.quietest];
  const step1Hours = prepared.carriers.map(() => HOURS_PER_DAY);
  for (const slot of step1) step1Hours[prepared.slots[slot].holder] = prepared.slots[slot].hour;

  return (carrier) => {
    let best = -1;
    let fewest = Infinity;
    for (const tier of tiers) {
      for (const hour of tier) {
        const left = common.count(carrier, hour);
        const inStep2 = prepared.common.count(carrier, hour) - left - Number(step1Hours[carrier] === hour);
        if (left > 0 && inStep2 < fewest) {
          best = hour;
          fewest = inStep2;
        }
      }
      if (best >= 0) break;
    }
    return common.takeAt(carrier, 1 << best, 0);
  };
}
