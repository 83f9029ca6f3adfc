import { OPTIONS } from "../settings/option";
import { Lottery, type Streams } from "./random";
import type { RunState } from "./run-state";

export interface Step1 {
  /** The slots withdrawn, in the order drawn. Each is a 0-year Limited slot. */
  slots: number[];
  /** The hours that stay over the cap, because no slot in them was left to consider. */
  overCap: number[];
}

/** Step 1 of the report: reducing hourly operations to the cap. Only Option 1 has this step. */
export function cutToCap({ prepared, common, fl, audit }: RunState, streams: Streams): Step1 {
  const { settings, slots, hours, held } = prepared;
  const step1: Step1 = { slots: [], overCap: [] };
  if (!OPTIONS[settings.option].runsStep1) return step1;

  const lottery = new Lottery(streams, "step1", audit);
  // Leave out the slots of any carrier whose FL is 1 or less, and later of any that has lost a slot in this step.
  const isConsidered = fl.map((owed) => owed > 1);
  for (const hour of hours) {
    // The report calls the number to be withdrawn from the hour W.
    for (let toWithdraw = held[hour].length - settings.cap; toWithdraw > 0; toWithdraw--) {
      const remaining = held[hour].filter((slot) => isConsidered[slots[slot].holder]);
      if (remaining.length === 0) {
        step1.overCap.push(hour);
        break;
      }

      // Choose one of the remaining slots at random.
      const slot = lottery.choose("step1", remaining, (chosen) => ({
        result: slots[chosen].id,
        carriers: [...new Set(remaining.map((it) => slots[it].carrier))].sort(),
        hours: [hour],
      }));

      // Designate it a 0-year Limited slot, and lower its carrier's FL.
      step1.slots.push(slot);
      common.remove(slot);
      fl[slots[slot].holder]--;
      isConsidered[slots[slot].holder] = false;
    }
  }
  return step1;
}
