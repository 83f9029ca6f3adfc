import { HOURS_PER_DAY, zeros } from "../../common";

/** A count for each carrier in each hour, at first 0. It is one flat array, since every run makes several of these. */
export class CountsByCarrierAndHour {
  private readonly counts: number[];

  constructor(carriers: number) {
    this.counts = zeros(carriers * HOURS_PER_DAY);
  }

  get(carrier: number, hour: number): number {
    return this.counts[carrier * HOURS_PER_DAY + hour];
  }

  add(carrier: number, hour: number, amount: number): void {
    this.counts[carrier * HOURS_PER_DAY + hour] += amount;
  }
}
