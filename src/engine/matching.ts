import { zeros } from "../common/collections";
import { HOURS_PER_DAY } from "../common/time";
import { firstHour, type HourSet } from "./internals/hour-set";
import type { RunState } from "./run-state";

/**
 * The proof that a quota is servable: a maximum flow that matches each unit of the quota to a Common slot in its hour,
 * with no carrier giving more than its FL. It is kept up to date unit by unit, never solved afresh.
 *
 * A change travels along a chain of hours, in which a carrier gives one slot more in one hour and one fewer in the next.
 */
export class Matching {
  /** By carrier: how many more slots it may give. */
  private readonly room: number[];
  /** By carrier and hour: the slots that are matched, and the Common slots that are not. */
  private readonly given: number[];
  private readonly spare: number[];
  /** By carrier: the hours in which those two are above 0. */
  private readonly givesIn: HourSet[];
  private readonly sparesIn: HourSet[];
  /** The carriers that owe a slot. */
  private readonly carriers: number[] = [];
  /** By hour, from the last search: who would give one fewer here, and in which hour it would give one more. */
  private readonly mover = zeros(HOURS_PER_DAY);
  private readonly movesTo = zeros(HOURS_PER_DAY);

  /** Starts with a quota of zero. */
  constructor({ prepared, common, fl }: RunState) {
    this.room = [...fl];
    this.given = zeros(fl.length * HOURS_PER_DAY);
    this.spare = zeros(fl.length * HOURS_PER_DAY);
    this.givesIn = zeros(fl.length);
    this.sparesIn = zeros(fl.length);
    fl.forEach((owed, carrier) => {
      if (owed === 0) return;
      this.carriers.push(carrier);
      for (const hour of prepared.hours) this.change(carrier, hour, 0, common.count(carrier, hour));
    });
  }

  /** Adds 1 to the hour's quota if it then stays servable, and says whether it did. */
  add(hour: number): boolean {
    let reached = 1 << hour;
    let carrier = this.carrierWithRoom(reached);
    if (carrier === undefined) carrier = this.carrierWithRoom((reached = this.reach(reached)));
    if (carrier === undefined) return false;
    const end = firstHour(this.sparesIn[carrier] & reached);
    this.room[carrier]--;
    this.change(carrier, end, 1, -1);
    this.shift(end, 1 << hour);
    return true;
  }

  /** With all of FL matched: the hours in which the rest stays servable if this carrier gives a slot that it has. */
  safeHours(carrier: number): HourSet {
    return this.reach(this.givesIn[carrier]);
  }

  /** The carrier gives a slot in one of the hours that `safeHours` has just named. */
  settle(carrier: number, hour: number): void {
    const freed = this.shift(hour, this.givesIn[carrier]);
    this.change(carrier, freed, -1, 1);
    this.change(carrier, hour, 0, -1);
  }

  private carrierWithRoom(hours: HourSet): number | undefined {
    for (const carrier of this.carriers) if (this.room[carrier] > 0 && this.sparesIn[carrier] & hours) return carrier;
    return undefined;
  }

  /** The hours from which a chain leads to one of `targets`, those included. */
  private reach(targets: HourSet): HourSet {
    let reached = targets;
    for (let before = 0; before !== reached;) {
      before = reached;
      for (const carrier of this.carriers) {
        const into = this.sparesIn[carrier] & reached;
        if (!into) continue;
        for (let fresh = this.givesIn[carrier] & ~reached; fresh; fresh &= fresh - 1) {
          this.mover[firstHour(fresh)] = carrier;
          this.movesTo[firstHour(fresh)] = firstHour(into);
        }
        reached |= this.givesIn[carrier];
      }
    }
    return reached;
  }

  /** Moves one unit along the chain from `start`, and gives the target at which it ends. */
  private shift(start: number, targets: HourSet): number {
    let hour = start;
    for (; !(targets & (1 << hour)); hour = this.movesTo[hour]) {
      this.change(this.mover[hour], hour, -1, 1);
      this.change(this.mover[hour], this.movesTo[hour], 1, -1);
    }
    return hour;
  }

  private change(carrier: number, hour: number, given: number, spare: number): void {
    const at = carrier * HOURS_PER_DAY + hour;
    const bit = 1 << hour;
    this.givesIn[carrier] = (this.givesIn[carrier] & ~bit) | ((this.given[at] += given) > 0 ? bit : 0);
    this.sparesIn[carrier] = (this.sparesIn[carrier] & ~bit) | ((this.spare[at] += spare) > 0 ? bit : 0);
  }
}
