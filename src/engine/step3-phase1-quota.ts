import { recordOrder } from "./audit";
import { sum, zeros } from "../common/collections";
import { hourName, HOURS_PER_DAY } from "../common/time";
import { Matching } from "./matching";
import { randomOrder, type Draw, type Streams } from "./random";
import type { RunState } from "./run-state";

/** Lists by hour. */
export interface Phase1 {
  /** AVAIL: Step 2 slots and unused slots. */
  available: number[];
  /** What the report's loop gives. */
  reportQuota: number[];
  /** The report's quota if it is servable, or else the most even one that is. */
  quota: number[];
  adjusted: boolean;
  /** Shows that `quota` is servable. */
  matching: Matching;
}

const STREAM = "quota";

/** Step 3, Phase 1 of the report: how many slots the FAA takes from each hour. */
export function setQuota(state: RunState, step2: number[], streams: Streams): Phase1 {
  const { prepared } = state;
  const available = [...prepared.unused];
  for (const slot of step2) available[prepared.slots[slot].hour]++;

  const draw = streams(STREAM);
  const reportQuota = levelHours(state, available, draw);
  const matching = serve(state, reportQuota);
  if (matching) return { available, reportQuota, quota: reportQuota, adjusted: false, matching };
  return { available, reportQuota, adjusted: true, ...mostEvenServable(state, available, draw) };
}

/** The report's LOOP and FINISH. */
function levelHours({ prepared: { hours }, fl, audit }: RunState, available: number[], draw: Draw): number[] {
  const fTot = sum(fl);
  const quota = zeros(HOURS_PER_DAY);
  let total = 0;
  let k = 0;
  do {
    for (const hour of hours) {
      if (available[hour] + quota[hour] !== k) continue;
      quota[hour]++;
      total++;
    }
    audit?.rounds.push({ k, quota: hours.map((hour) => quota[hour]) });
    k++;
  } while (total < fTot);

  const candidates = hours.filter((hour) => available[hour] + quota[hour] === k && quota[hour] > 0);
  const record = recordOrder(audit, STREAM, "trim", hourName);
  for (; total > fTot; total--) {
    const drawn = draw(candidates.length);
    record?.(candidates, drawn);
    quota[candidates.splice(drawn, 1)[0]]--;
  }
  return quota;
}

/** A matching for the whole quota, if it is servable. */
export function serve(state: RunState, quota: number[]): Matching | undefined {
  const matching = new Matching(state);
  for (const hour of state.prepared.hours) {
    for (let unit = 0; unit < quota[hour]; unit++) if (!matching.add(hour)) return undefined;
  }
  return matching;
}

/** It ends, since no carrier owes more slots than it has left. */
function mostEvenServable(state: RunState, available: number[], draw: Draw): Pick<Phase1, "quota" | "matching"> {
  const order = randomOrder(state.prepared.hours, draw, recordOrder(state.audit, STREAM, "hour-order", hourName));
  const matching = new Matching(state);
  const quota = zeros(HOURS_PER_DAY);
  for (let k = 0, left = sum(state.fl); left > 0; k++) {
    for (const hour of order) {
      if (left === 0 || available[hour] + quota[hour] !== k || !matching.add(hour)) continue;
      quota[hour]++;
      left--;
    }
  }
  return { quota, matching };
}
