import { recordOrder } from "./audit";
import { groupBy } from "./collections";
import type { CommonSlots } from "./common-slots";
import { ALL_HOURS, type HourSet } from "./hours";
import type { Matching } from "./matching";
import { randomOrder, type Streams } from "./random";
import { chooseSlot, type RunState } from "./run-state";
import type { Phase1 } from "./step3-phase1-quota";

export interface Phase2 {
  /** Limited, in the order drawn. */
  slots: number[];
  attempts: number;
}

/** The attempt that follows 100 stuck ones. It cannot get stuck. */
export const GUIDED_ATTEMPT = 101;

/** Step 3, Phase 2 of the report: the carriers take turns to lose a slot, until each hour has given its QUOTA. */
export function fillQuota(state: RunState, { quota, matching }: Phase1, streams: Streams): Phase2 {
  const { fl, audit } = state;
  const owing = [...fl.keys()].filter((carrier) => fl[carrier] > 0).sort((a, b) => fl[a] - fl[b]);
  const groups = [...groupBy(owing, (carrier) => fl[carrier]).values()];

  for (let attempts = 1; ; attempts++) {
    const guide = attempts === GUIDED_ATTEMPT ? matching : undefined;
    const stream = `phase2/${guide ? "guided" : attempts}`;
    const recorded = audit?.draws.length ?? 0;
    const { slots, stuck } = attempt(state, groups, [...quota], streams, stream, guide);
    if (stuck === undefined) return { slots, attempts };
    const result = state.prepared.carriers[stuck].carrier;
    audit?.draws.splice(recorded, Infinity, { stream, stage: "stuck", candidates: 0, drawn: 0, result });
  }
}

/** Works on a copy of the Common slots, so a stuck attempt leaves nothing to undo. */
function attempt(
  start: RunState,
  groups: number[][],
  quota: number[],
  streams: Streams,
  stream: string,
  guide: Matching | undefined,
): { slots: number[]; stuck?: number } {
  const { prepared, fl, audit } = start;
  const state = { ...start, common: start.common.copy() };
  const before = prepared.settings.spread === "all" ? prepared.common : start.common;
  const draw = streams(stream);
  const record = recordOrder(audit, stream, "carrier-order", (carrier) => prepared.carriers[carrier].carrier);
  const order: number[] = [];
  for (const group of groups) for (const carrier of randomOrder(group, draw, record)) order.push(carrier);

  let open: HourSet = 0;
  for (const hour of prepared.hours) if (quota[hour] > 0) open |= 1 << hour;
  const slots: number[] = [];
  // The order is by FL, so those who are done after a round are at its front.
  for (let round = 1, first = 0; first < order.length; round++) {
    for (let turn = first; turn < order.length; turn++) {
      const carrier = order[turn];
      const hours = spread(carrier, open & (guide?.safeHours(carrier) ?? ALL_HOURS), before, state);
      if (!hours) return { slots, stuck: carrier };
      const slot = chooseSlot(state, carrier, hours, draw, stream, "step3");
      const { hour } = prepared.slots[slot];
      guide?.settle(carrier, hour);
      if (--quota[hour] === 0) open &= ~(1 << hour);
      if (fl[carrier] === round) first++;
      slots.push(slot);
    }
  }
  return { slots };
}

/**
 * Of the open hours in which the carrier has a Common slot: those where it has lost fewer than M, its most in one hour,
 * or all of them if there is no such hour. Losses are counted against `before`.
 */
function spread(carrier: number, open: HourSet, before: CommonSlots, { prepared, common }: RunState): HourSet {
  let eligible = 0;
  let m = 0;
  let atM = 0;
  for (const hour of prepared.hours) {
    const left = common.count(carrier, hour);
    const lost = before.count(carrier, hour) - left;
    if (left > 0) eligible |= open & (1 << hour);
    if (lost > m) atM = 0;
    if (lost >= m) atM |= 1 << hour;
    m = Math.max(m, lost);
  }
  return eligible & ~atM || eligible;
}
