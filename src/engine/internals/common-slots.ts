import { HOURS_PER_DAY } from "../../common";

/** Where a slot is kept: under the number of its carrier, and its hour. */
interface Place {
  holder: number;
  hour: number;
}

/**
 * The slots that are still Common, in one list for each carrier and hour, so that no draw has to search the whole day.
 * A list is replaced and never changed, which lets copies share it.
 */
export class CommonSlots {
  private constructor(
    private readonly places: readonly Place[],
    private readonly lists: (readonly number[])[],
  ) {}

  /** Starts with every held slot. `slots` is in slot order, and a slot that nobody holds has a negative holder. */
  static of(slots: readonly Place[], carriers: number): CommonSlots {
    const lists = Array.from({ length: carriers * HOURS_PER_DAY }, (): number[] => []);
    slots.forEach(({ holder, hour }, slot) => holder >= 0 && lists[holder * HOURS_PER_DAY + hour].push(slot));
    return new CommonSlots(slots, lists);
  }

  copy(): CommonSlots {
    return new CommonSlots(this.places, this.lists.slice());
  }

  /** A carrier's Common slots in one hour, in slot order. */
  inHour(carrier: number, hour: number): readonly number[] {
    return this.lists[carrier * HOURS_PER_DAY + hour];
  }

  has(carrier: number, hour: number): boolean {
    return this.inHour(carrier, hour).length > 0;
  }

  /** A carrier's Common slots in several hours, given earliest first. They read as one list, which is never built. */
  inHours(carrier: number, hours: readonly number[]): { length: number; at(index: number): number | undefined } {
    let length = 0;
    for (const hour of hours) length += this.inHour(carrier, hour).length;
    const at = (index: number): number | undefined => {
      for (const hour of hours) {
        const slots = this.inHour(carrier, hour);
        if (index < slots.length) return slots[index];
        index -= slots.length;
      }
    };
    return { length, at };
  }

  /** The slot stops being Common. */
  remove(slot: number): void {
    const list = this.places[slot].holder * HOURS_PER_DAY + this.places[slot].hour;
    this.lists[list] = this.lists[list].toSpliced(this.lists[list].indexOf(slot), 1);
  }
}
