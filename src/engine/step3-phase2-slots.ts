import { groupBy } from "../common";
import { Lottery, type Streams } from "./random";
import { chooseSlot, type RunState } from "./run-state";
import type { Matching } from "./servable";
import type { Phase1 } from "./step3-phase1-quota";

export interface Phase2 {
  /** The slots that became Limited, in the order drawn. */
  slots: number[];
  /** How many times the phase was started. */
  attempts: number;
}

/** After 100 stuck attempts comes a guided one, which the report does not have. It cannot get stuck. */
export const GUIDED_ATTEMPT = 101;

/** Step 3, Phase 2 of the report: the carriers take turns to lose a slot, until each hour has given its QUOTA. */
export function fillQuota(state: RunState, { quota, matching }: Phase1, streams: Streams): Phase2 {
  const { prepared, audit } = state;
  for (let attempts = 1; ; attempts++) {
    const guide = attempts === GUIDED_ATTEMPT ? matching : undefined;
    const stream = `phase2/${guide ? "guided" : attempts}`;
    const drawsBefore = audit?.draws.length ?? 0;
    const { slots, stuckCarrier } = takeTurns(state, quota, new Lottery(streams, stream, audit), guide);
    if (stuckCarrier === undefined) return { slots, attempts };

    // If the phase gets stuck, it is repeated with other random numbers. One record replaces the draws that led nowhere.
    const result = prepared.carriers[stuckCarrier].carrier;
    audit?.draws.splice(drawsBefore, Infinity, { stream, stage: "stuck", candidates: 0, drawn: 0, result });
  }
}

type Attempt = { slots: number[]; stuckCarrier?: number };

/** One attempt at the phase. It works on copies, so getting stuck leaves nothing to undo. */
function takeTurns(start: RunState, fullQuota: number[], lottery: Lottery, guide?: Matching): Attempt {
  const state = { ...start, common: start.common.copy(), fl: [...start.fl] };
  const { prepared, common, fl } = state;
  const quota = [...fullQuota];
  const slots: number[] = [];

  // The `spread` setting says whether spreading counts a carrier's Limited slots from every step, or from this one.
  const before = prepared.settings.spread === "all" ? prepared.common : start.common;
  const limitedIn = (carrier: number, hour: number): number =>
    before.inHour(carrier, hour).length - common.inHour(carrier, hour).length;

  // Go round the carriers in order, dropping each once its FL is 0. When none is left, every QUOTA is 0 too.
  for (let order = byIncreasingFl(state, lottery); order.length > 0; order = order.filter((it) => fl[it] > 0)) {
    for (const carrier of order) {
      // Consider the carrier's slots in the hours whose QUOTA is above 0. With none, the phase is stuck.
      const safe = guide?.safeHours(carrier);
      const eligible = prepared.hours.filter(
        (hour) => quota[hour] > 0 && common.has(carrier, hour) && (!safe || safe.includes(hour)),
      );
      if (eligible.length === 0) return { slots, stuckCarrier: carrier };

      // Spread its Limited slots: leave out the hours in which it has the most already, if that can be done.
      const maximum = prepared.hours.reduce((most, hour) => Math.max(most, limitedIn(carrier, hour)), 0);
      const belowMaximum = eligible.filter((hour) => limitedIn(carrier, hour) < maximum);

      // Choose one slot at random and designate it Limited. Lower its hour's QUOTA and the carrier's FL.
      const slot = chooseSlot(state, lottery, "step3", carrier, belowMaximum.length > 0 ? belowMaximum : eligible);
      const { hour } = prepared.slots[slot];
      slots.push(slot);
      common.remove(slot);
      quota[hour]--;
      fl[carrier]--;

      guide?.settle(carrier, hour);
    }
  }
  return { slots };
}

/** The carriers that still owe the FAA a slot, by increasing FL, with ties broken by drawing random numbers. */
function byIncreasingFl({ prepared, fl }: RunState, lottery: Lottery): number[] {
  const owing = [...fl.keys()].filter((carrier) => fl[carrier] > 0).sort((a, b) => fl[a] - fl[b]);
  const order: number[] = [];
  for (const tied of groupBy(owing, (carrier) => fl[carrier]).values()) {
    order.push(...lottery.inOrder("carrier-order", tied, (carrier) => prepared.carriers[carrier].carrier));
  }
  return order;
}
