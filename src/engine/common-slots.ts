import { HOURS_PER_DAY } from "../common/time";
import { firstHour, type HourSet } from "./internals/hour-set";

const EMPTY: readonly number[] = [];

/**
 * The slots that are still Common, in one bucket for each carrier and hour. Slots and carriers are numbered in their
 * order, so a carrier's buckets, hour after hour, are in slot order. A bucket is replaced and never changed, so copies
 * can share it.
 */
export class CommonSlots {
  private constructor(private readonly buckets: (readonly number[])[]) {}

  /** `held` is in slot order. */
  static of(held: readonly { slot: number; carrier: number; hour: number }[], carriers: number): CommonSlots {
    const buckets: number[][] = [];
    for (const { slot, carrier, hour } of held) (buckets[carrier * HOURS_PER_DAY + hour] ??= []).push(slot);
    return new CommonSlots(Array.from({ length: carriers * HOURS_PER_DAY }, (_, at) => buckets[at] ?? EMPTY));
  }

  copy(): CommonSlots {
    return new CommonSlots(this.buckets.slice());
  }

  count(carrier: number, hour: number): number {
    return this.buckets[carrier * HOURS_PER_DAY + hour].length;
  }

  countIn(carrier: number, hours: HourSet): number {
    let count = 0;
    for (let rest = hours; rest; rest &= rest - 1) count += this.count(carrier, firstHour(rest));
    return count;
  }

  /** Takes out and gives the carrier's slot at `index` among its Common slots in these hours. */
  takeAt(carrier: number, hours: HourSet, index: number): number {
    let rest = hours;
    while (index >= this.count(carrier, firstHour(rest))) {
      index -= this.count(carrier, firstHour(rest));
      rest &= rest - 1;
    }
    const at = carrier * HOURS_PER_DAY + firstHour(rest);
    const bucket = this.buckets[at];
    this.buckets[at] = bucket.toSpliced(index, 1);
    return bucket[index];
  }

  /** Takes out a slot that is Common. */
  take(carrier: number, hour: number, slot: number): void {
    this.takeAt(carrier, 1 << hour, this.buckets[carrier * HOURS_PER_DAY + hour].indexOf(slot));
  }
}
