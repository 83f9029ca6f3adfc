import { groupBy } from "../common/collections";
import { recordOrder } from "./audit";
import type { CommonSlots } from "./common-slots";
import { ALL_HOURS, type HourSet } from "./internals/hour-set";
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
  const spreads = order.map((carrier) => new Spread(carrier, before, state.common, prepared.hours));

  let open: HourSet = 0;
  for (const hour of prepared.hours) if (quota[hour] > 0) open |= 1 << hour;
  const slots: number[] = [];
  // The order is by FL, so those who are done after a round are at its front.
  for (let round = 1, first = 0; first < order.length; round++) {
    for (let turn = first; turn < order.length; turn++) {
      const carrier = order[turn];
      const hours = spreads[turn].narrow(open & (guide?.safeHours(carrier) ?? ALL_HOURS));
      if (!hours) return { slots, stuck: carrier };
      const slot = chooseSlot(state, carrier, hours, draw, stream, "step3");
      const { hour } = prepared.slots[slot];
      spreads[turn].update(hour);
      guide?.settle(carrier, hour);
      if (--quota[hour] === 0) open &= ~(1 << hour);
      if (fl[carrier] === round) first++;
      slots.push(slot);
    }
  }
  return { slots };
}

/** One carrier's losses by hour, counted against `before` and kept up to date, so that they can be spread. */
class Spread {
  /** The hours in which it has a Common slot. */
  private held: HourSet = 0;
  /** M, its most losses in one hour, and the hours that have as many. */
  private m = 0;
  private atM: HourSet = 0;

  constructor(
    private readonly carrier: number,
    private readonly before: CommonSlots,
    private readonly common: CommonSlots,
    hours: number[],
  ) {
    for (const hour of hours) this.update(hour);
  }

  /** Of the open hours in which it has a slot: those where it has lost fewer than M, or all if there is none. */
  narrow(open: HourSet): HourSet {
    return open & this.held & ~this.atM || open & this.held;
  }

  update(hour: number): void {
    const left = this.common.count(this.carrier, hour);
    const lost = this.before.count(this.carrier, hour) - left;
    this.held = left > 0 ? this.held | (1 << hour) : this.held & ~(1 << hour);
    if (lost > this.m) this.atM = 0;
    if (lost >= this.m) this.atM |= 1 << hour;
    this.m = Math.max(this.m, lost);
  }
}
