import { HOURS_PER_DAY } from "../../common";

/**
 * For each pair of hours, a carrier that could give one slot fewer in the one and one more in the other. Without this,
 * every turn of the guided pass would have to go through all the carriers.
 */
export class SwapIndex {
  /** For each pair, every carrier that can swap, and some that no longer can. Those are dropped when they are met. */
  private readonly candidates = new Array<number[] | undefined>(HOURS_PER_DAY * HOURS_PER_DAY);

  constructor(private readonly canSwap: (carrier: number, from: number, to: number) => boolean) {}

  /** Must be called whenever the carrier may have become able to make this swap. */
  offer(carrier: number, from: number, to: number): void {
    if (this.canSwap(carrier, from, to)) (this.candidates[from * HOURS_PER_DAY + to] ??= []).push(carrier);
  }

  find(from: number, to: number): number | undefined {
    const carriers = this.candidates[from * HOURS_PER_DAY + to];
    while (carriers?.length && !this.canSwap(carriers.at(-1)!, from, to)) carriers.pop();
    return carriers?.at(-1);
  }
}
