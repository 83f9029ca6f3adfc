import { OPTIONS } from "../settings/option";
import type { Streams } from "./random";
import type { RunState } from "./run-state";

export interface Step1 {
  /** Limited, with year 0, in the order drawn. */
  slots: number[];
  /** The hours that stay over the cap. */
  overCap: number[];
}

const STREAM = "step1";

/** Step 1 of the report: under Option 1, cut each hour down to the cap, taking at most one slot from a carrier. */
export function cutToCap({ prepared, common, fl, audit }: RunState, streams: Streams): Step1 {
  const { settings, slots, carriers, held } = prepared;
  const result: Step1 = { slots: [], overCap: [] };
  if (!OPTIONS[settings.option].runsStep1) return result;

  const draw = streams(STREAM);
  const eligible = fl.map((owed) => owed > 1);
  for (const hour of prepared.hours) {
    let candidates = held[hour];
    for (let over = held[hour].length - settings.cap; over > 0; over--) {
      candidates = candidates.filter((slot) => eligible[slots[slot].holder]);
      if (candidates.length === 0) {
        result.overCap.push(hour);
        break;
      }
      const drawn = draw(candidates.length);
      const slot = candidates[drawn];
      audit?.draws.push({
        stream: STREAM,
        stage: "step1",
        candidates: candidates.length,
        drawn: drawn + 1,
        result: slots[slot].id,
        carriers: carriers.filter((_, at) => eligible[at] && common.count(at, hour) > 0).map(({ carrier }) => carrier),
        hours: [hour],
      });
      const { holder } = slots[slot];
      common.take(holder, hour, slot);
      fl[holder]--;
      eligible[holder] = false;
      result.slots.push(slot);
    }
  }
  return result;
}
