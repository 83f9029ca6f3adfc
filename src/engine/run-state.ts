import type { Audit, Stage } from "./audit";
import type { CommonSlots } from "./common-slots";
import { hoursIn, type HourSet } from "./internals/hour-set";
import type { Prepared } from "./prepare";
import type { Draw } from "./random";

/** What the steps of one run pass on to each other. */
export interface RunState {
  prepared: Prepared;
  common: CommonSlots;
  /** The report's FL: by carrier, the Limited slots that the FAA has still to designate. */
  fl: number[];
  audit?: Audit;
}

export function startRun(prepared: Prepared, audit?: Audit): RunState {
  return { prepared, common: prepared.common.copy(), fl: prepared.carriers.map(({ faaShare }) => faaShare), audit };
}

/** Chooses among a carrier's Common slots in these hours, and takes that slot out. */
export function chooseSlot(
  { prepared, common, audit }: RunState,
  carrier: number,
  hours: HourSet,
  draw: Draw,
  stream: string,
  stage: Stage,
): number {
  const candidates = common.countIn(carrier, hours);
  const drawn = draw(candidates);
  const hoursWithSlots = audit && hoursIn(hours).filter((hour) => common.count(carrier, hour) > 0);
  const slot = common.takeAt(carrier, hours, drawn);
  audit?.draws.push({
    stream,
    stage,
    candidates,
    drawn: drawn + 1,
    result: prepared.slots[slot].id,
    carriers: [prepared.carriers[carrier].carrier],
    hours: hoursWithSlots,
  });
  return slot;
}
