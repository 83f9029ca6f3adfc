// The slots that the user has unticked among the advised picks, and how they are found again after an edit.
import type { OwnColumn } from "../../analysis/brief-tables";
import { clean } from "../../common";
import { sha256hex } from "../../engine/random";
import type { ListedSlot, Reading } from "../../slot-list/reading";
import type { KeptSlot } from "../../record/page";
import { shownAs } from "../../spreadsheet/number-formats";

/** The columns of the user's list that we do not read, as their cells show them. */
export function ownColumnsOf({ layout, slots, uses }: Reading): OwnColumn[] {
  const rowOf = new Map(slots.map(({ id, row }) => [clean(id), layout.sheet.rows[row]]));
  return uses
    .filter(({ use }) => !use)
    .map(({ name, column }) => ({
      header: name,
      textOf(id) {
        const { value = "", format } = rowOf.get(id)?.[column] ?? {};
        return clean((format && typeof value === "number" && shownAs(format, value)) || `${value}`);
      },
    }));
}

/** A digest of all that the user's list says of a slot, but for its id. */
function traitsOf({ id, carrier, time, direction, flight, value }: ListedSlot, own: OwnColumn[]): string {
  const texts = own.map(({ textOf }) => textOf(clean(id))).filter(Boolean);
  return sha256hex(JSON.stringify([clean(carrier), time, direction, flight, value, texts]));
}

/** An id that we made, and that its row does not hold yet, passes to another slot when rows are sorted, added or deleted. */
export function keptSlot(reading: Reading, id: string): KeptSlot {
  const slot = reading.slots.find((listed) => clean(listed.id) === id);
  const isSettled = !slot || reading.layout.sheet.rows[slot.row].some((cell) => clean(`${cell?.value}`) === id);
  return isSettled ? { id } : { id, traits: traitsOf(slot, ownColumnsOf(reading)) };
}

/** The ids that these slots have now, in the same order. Twins each keep a slot of their own. */
export function keptIds(reading: Reading, kept: KeptSlot[]): string[] {
  if (!kept.some(({ traits }) => traits)) return kept.map(({ id }) => id);
  const own = ownColumnsOf(reading);
  const free = new Map(reading.slots.map((slot) => [clean(slot.id), traitsOf(slot, own)]));
  const take = (id?: string): string | undefined => (id !== undefined && free.delete(id) ? id : undefined);
  const unmoved = kept.map(({ id, traits }) => (!traits || free.get(id) === traits ? take(id) : undefined));
  return kept.map(({ id, traits }, at) => unmoved[at] ?? take([...free].find(([, now]) => now === traits)?.[0]) ?? id);
}
