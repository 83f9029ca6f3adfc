import type { Audit, Stage } from "./audit";
import type { CommonSlots } from "./internals/common-slots";
import type { Prepared } from "./prepare";
import type { Lottery } from "./random";

/** What the steps of one run change and pass on to each other. */
export interface RunState {
  prepared: Prepared;
  /** The slots that no step has made Limited so far. */
  common: CommonSlots;
  /** For each carrier, how many of its Limited slots the FAA has still to designate. The report calls this FL(C). */
  fl: number[];
  audit?: Audit;
}

export function startRun(prepared: Prepared, audit?: Audit): RunState {
  return { prepared, common: prepared.common.copy(), fl: prepared.carriers.map(({ faaShare }) => faaShare), audit };
}

/** Chooses, with equal likelihood, one of a carrier's Common slots in these hours. */
export function chooseSlot(state: RunState, lottery: Lottery, stage: Stage, carrier: number, hours: number[]): number {
  const { prepared, common } = state;
  return lottery.choose(stage, common.inHours(carrier, hours), (slot) => ({
    result: prepared.slots[slot].id,
    carriers: [prepared.carriers[carrier].carrier],
    hours: hours.filter((hour) => common.has(carrier, hour)),
  }));
}
