import { hourName, HOURS_PER_DAY, sum, zeros } from "../common";
import { Lottery, type Streams } from "./random";
import type { RunState } from "./run-state";
import { Matching } from "./servable";

/** Each of the three lists has an entry for every hour of the day. */
export interface Phase1 {
  /** The report's AVAIL(H): the hour's Step 2 slots and its unused slots. */
  available: number[];
  /** QUOTA(H), as the report's loop gives it. */
  reportQuota: number[];
  /** The quota that Phase 2 fills: the report's if that is servable, or else the most even one that is. */
  quota: number[];
  adjusted: boolean;
  /** The proof that `quota` is servable. */
  matching: Matching;
}

/** Step 3, Phase 1 of the report: how many slots the FAA takes from each hour, to even out those available. */
export function setQuota(state: RunState, step2: number[], streams: Streams): Phase1 {
  const available = [...state.prepared.unused];
  for (const slot of step2) available[state.prepared.slots[slot].hour]++;

  const lottery = new Lottery(streams, "quota", state.audit);
  const reportQuota = quotaByTheReport(state, available, lottery);
  const matching = Matching.of(state, reportQuota);
  if (matching) return { available, reportQuota, quota: reportQuota, adjusted: false, matching };
  return { available, reportQuota, adjusted: true, ...mostEvenServableQuota(state, available, lottery) };
}

function quotaByTheReport({ prepared: { hours }, fl, audit }: RunState, avail: number[], lottery: Lottery): number[] {
  const fTot = sum(fl);
  const quota = zeros(HOURS_PER_DAY);
  let k = 0;

  // LOOP: add 1 to the QUOTA of each hour whose AVAIL + QUOTA is K, and raise K, until the quotas reach F_TOT.
  do {
    for (const hour of hours) if (avail[hour] + quota[hour] === k) quota[hour]++;
    audit?.rounds.push({ k, quota: hours.map((hour) => quota[hour]) });
    k++;
  } while (sum(quota) < fTot);

  // FINISH: until they sum to F_TOT, take 1 from a random hour whose AVAIL + QUOTA is K and whose QUOTA is above 0.
  const candidates = hours.filter((hour) => avail[hour] + quota[hour] === k && quota[hour] > 0);
  for (const hour of lottery.inOrder("trim", candidates, hourName, sum(quota) - fTot)) quota[hour]--;
  return quota;
}

/**
 * Not in the report, whose Phase 2 would start again for ever on a quota that cannot be met. This is its loop once more,
 * with the hours in random order, passing over an hour that can give no more. It ends, since no carrier owes more
 * slots than it has.
 */
function mostEvenServableQuota(state: RunState, avail: number[], lottery: Lottery): Pick<Phase1, "quota" | "matching"> {
  const hours = lottery.inOrder("hour-order", state.prepared.hours, hourName);
  const fTot = sum(state.fl);
  const matching = new Matching(state);
  const quota = zeros(HOURS_PER_DAY);
  for (let k = 0; sum(quota) < fTot; k++) {
    for (const hour of hours) {
      if (avail[hour] + quota[hour] === k && matching.raiseQuota(hour)) quota[hour]++;
    }
  }
  return { quota, matching };
}
