import { firstHour, HOURS_PER_DAY, type HourSet } from "./hours";

/**
 * The slots that are still Common, in one bucket for each carrier and hour. Slots and carriers are numbered in their
 * order, so a carrier's buckets, hour after hour, are in slot order.
 */
export class CommonSlots {
  private constructor(
    /** All buckets end to end. */
    private readonly pool: Int32Array,
    private readonly starts: Int32Array,
    private readonly sizes: Int32Array,
  ) {}

  /** `held` is in slot order. */
  static of(held: readonly { slot: number; carrier: number; hour: number }[], carriers: number): CommonSlots {
    const sizes = new Int32Array(carriers * HOURS_PER_DAY);
    for (const { carrier, hour } of held) sizes[carrier * HOURS_PER_DAY + hour]++;
    let end = 0;
    const starts = sizes.map((size) => (end += size) - size);
    const next = starts.slice();
    const pool = new Int32Array(held.length);
    for (const { slot, carrier, hour } of held) pool[next[carrier * HOURS_PER_DAY + hour]++] = slot;
    return new CommonSlots(pool, starts, sizes);
  }

  copy(): CommonSlots {
    return new CommonSlots(this.pool.slice(), this.starts, this.sizes.slice());
  }

  count(carrier: number, hour: number): number {
    return this.sizes[carrier * HOURS_PER_DAY + hour];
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
    const bucket = carrier * HOURS_PER_DAY + firstHour(rest);
    const start = this.starts[bucket];
    const slot = this.pool[start + index];
    this.pool.copyWithin(start + index, start + index + 1, start + this.sizes[bucket]--);
    return slot;
  }

  /** Takes out a slot that is Common. */
  take(carrier: number, hour: number, slot: number): void {
    const start = this.starts[carrier * HOURS_PER_DAY + hour];
    this.takeAt(carrier, 1 << hour, this.pool.indexOf(slot, start) - start);
  }
}
