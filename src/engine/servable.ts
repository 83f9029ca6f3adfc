import { HOURS_PER_DAY, zeros } from "../common";
import { CountsByCarrierAndHour } from "./internals/counts";
import { SwapIndex } from "./internals/swap-index";
import type { RunState } from "./run-state";

/** A carrier gives one slot fewer in some hour and one more in the hour `to`. Its own total stays the same. */
type Swap = { carrier: number; to: number };

/**
 * The report assumes that its quota can be met. A quota is called servable if it can: each of its units can be matched
 * to its own Common slot in that hour, with no carrier giving more than its FL. A matching is the proof of that. It
 * makes no draw and decides no slot. It grows a unit at a time, by the augmenting paths of a maximum flow.
 */
export class Matching {
  /** The carriers that owe the FAA a slot, and how many more slots each may yet be matched with. */
  private readonly carriers: number[];
  private readonly room: number[];
  /** How many of each carrier's Common slots in each hour are matched, and how many are not. */
  private readonly matched: CountsByCarrierAndHour;
  private readonly spare: CountsByCarrierAndHour;
  private readonly hours: number[];
  /** For each hour, how many of the first carriers are known to have no room, or no slot to spare there. */
  private readonly passedOver = zeros(HOURS_PER_DAY);
  /** Most runs need no swap, so this is made when the first is looked for. */
  private index?: SwapIndex;

  /** Starts with a quota of zero in every hour. */
  constructor({ prepared, common, fl }: RunState) {
    this.hours = prepared.hours;
    this.carriers = [...fl.keys()].filter((carrier) => fl[carrier] > 0);
    this.room = [...fl];
    this.matched = new CountsByCarrierAndHour(fl.length);
    this.spare = new CountsByCarrierAndHour(fl.length);
    for (const carrier of this.carriers) {
      for (const hour of this.hours) this.spare.add(carrier, hour, common.inHour(carrier, hour).length);
    }
  }

  /** A matching for a whole quota, or nothing if the quota is not servable. */
  static of(state: RunState, quota: number[]): Matching | undefined {
    const matching = new Matching(state);
    for (const hour of state.prepared.hours) {
      for (let unit = 0; unit < quota[hour]; unit++) if (!matching.raiseQuota(hour)) return undefined;
    }
    return matching;
  }

  /** Adds 1 to an hour's quota if it then stays servable, and says whether it did. */
  raiseQuota(hour: number): boolean {
    if (this.matchOneIn(hour)) return true;
    // No carrier with room has a slot in this hour. One may have a slot in an hour from which swaps lead here.
    const swaps = this.swapsToward([hour]);
    const start = [...swaps.keys()].find((other) => this.matchOneIn(other));
    if (start !== undefined) this.follow(swaps, start);
    return start !== undefined;
  }

  /** Once every FL is matched: the hours in which this carrier could give a slot and leave the rest servable. */
  safeHours(carrier: number): number[] {
    return [...this.swapsToward(this.matchedHours(carrier)).keys()];
  }

  /** The carrier has given a slot in one of its safe hours. That slot and that unit of quota leave the matching. */
  settle(carrier: number, hour: number): void {
    const relieved = this.follow(this.swapsToward(this.matchedHours(carrier)), hour);
    this.match(carrier, relieved, -1);
    this.spare.add(carrier, hour, -1);
  }

  private matchedHours(carrier: number): number[] {
    return this.hours.filter((hour) => this.matched.get(carrier, hour) > 0);
  }

  /**
   * Matches one more slot in the hour, if a carrier that has room has one to spare there. A carrier that is passed over
   * once is passed over for good: while the quota grows no room comes back, and only carriers without room make swaps.
   */
  private matchOneIn(hour: number): boolean {
    for (; this.passedOver[hour] < this.carriers.length; this.passedOver[hour]++) {
      const carrier = this.carriers[this.passedOver[hour]];
      if (this.room[carrier] === 0 || this.spare.get(carrier, hour) === 0) continue;
      this.match(carrier, hour, 1);
      return true;
    }
    return false;
  }

  /** Every hour from which a chain of swaps leads to one of the goals, with its first swap. A goal needs none. */
  private swapsToward(goals: number[]): Map<number, Swap | undefined> {
    const index = (this.index ??= this.indexOfSwaps());
    const swaps = new Map<number, Swap | undefined>(goals.map((goal) => [goal, undefined]));
    // This loop also visits the hours that it adds.
    for (const to of swaps.keys()) {
      if (swaps.size === this.hours.length) break;
      for (const from of this.hours) {
        const carrier = swaps.has(from) ? undefined : index.find(from, to);
        if (carrier !== undefined) swaps.set(from, { carrier, to });
      }
    }
    return swaps;
  }

  private indexOfSwaps(): SwapIndex {
    const index = new SwapIndex(
      (carrier, from, to) => this.matched.get(carrier, from) > 0 && this.spare.get(carrier, to) > 0,
    );
    for (const carrier of this.carriers) {
      for (const from of this.matchedHours(carrier)) for (const to of this.hours) index.offer(carrier, from, to);
    }
    return index;
  }

  /** Makes the chain of swaps that starts in this hour, and gives the goal at which it ends. */
  private follow(swaps: Map<number, Swap | undefined>, hour: number): number {
    const swap = swaps.get(hour);
    if (!swap) return hour;
    this.match(swap.carrier, hour, -1);
    this.match(swap.carrier, swap.to, 1);
    return this.follow(swaps, swap.to);
  }

  private match(carrier: number, hour: number, change: 1 | -1): void {
    this.matched.add(carrier, hour, change);
    this.spare.add(carrier, hour, -change);
    this.room[carrier] -= change;
    if (!this.index) return;
    // A carrier's first matched slot in an hour opens swaps from that hour, and its first spare one opens swaps to it.
    if (change === 1 && this.matched.get(carrier, hour) === 1)
      for (const to of this.hours) this.index.offer(carrier, hour, to);
    if (change === -1 && this.spare.get(carrier, hour) === 1)
      for (const from of this.hours) this.index.offer(carrier, from, hour);
  }
}
