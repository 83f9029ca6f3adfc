// Who holds what on a date: the slots as drawn, with the reversions and the recorded changes up to that date.
import { compareText, groupBy, isIsoDate, isWithin, keyOf, refusal, sum, timeNamed } from "../common";
import type { Allocation } from "../engine/allocate";
import { reversionDate } from "../engine/reversion-date";
import { YEARS } from "../engine/section3-years";
import { inSlotOrder, type Slot } from "../engine/slot";
import { checkSettings } from "../settings/settings";
import { standingsOf, type Recording } from "./changes";

/** A draw, the slots that it was made on, and the changes that have been recorded since. */
export interface KeptDraw {
  slots: readonly Slot[];
  allocation: Allocation;
  recordings: readonly Recording[];
}

export interface CarrierHolding {
  carrier: string;
  held: number;
  /** How many of the held slots are still to revert. */
  limited: number;
  reverted: number;
}

export interface Holdings {
  on: string;
  /** Those that hold a slot or have given one up, in carrier order. */
  carriers: CarrierHolding[];
  /** The held slots, in slot order. `revertsOn` is null unless the slot is still to revert. */
  slots: { id: string; carrier: string; window: string; revertsOn: string | null }[];
}

/** By how much a carrier's figures change on a date. The draw itself has the empty date. */
export type HoldingStep = CarrierHolding & { on: string };

/** A recorded change that gives a holder to a slot which has reverted. `recording` is its recording's place, from 0. */
export interface AuctionSale {
  id: string;
  buyer: string;
  soldOn: string;
  revertedOn: string;
  recording: number;
}

/** A slot as far as the replay has come. It has a `year` while it is still to revert, and `revertedOn` afterwards. */
type Tracked = { id: string; carrier: string | null; window: string | null; year: number | null; revertedOn?: string };

/** Later than every date. */
export const END_OF_TIME = "9999-99-99";

export function holdings(kept: KeptDraw, on: string, effectiveDate = kept.allocation.settings.effectiveDate): Holdings {
  if (!isIsoDate(on)) throw refusal("date", "The date must be a real day, written like 2011-03-01.");
  if (!effectiveDate)
    throw refusal(
      "no-effective-date",
      "This draw has no effective date, so it is not known when its slots revert. Give that date.",
    );
  checkSettings({ effectiveDate });
  const { held, steps } = replay(kept, on, effectiveDate);
  const slots = held.map(({ id, carrier, window, year }) => ({
    id,
    carrier: carrier!,
    window: window!,
    revertsOn: year === null ? null : reversionDate(effectiveDate, year),
  }));
  return { on, carriers: totalsOfSteps(steps).filter((it) => it.held > 0 || it.reverted > 0), slots };
}

/** Every sale at auction among a draw's recordings, in date order. Without an effective date there are none. */
export function auctionSales(kept: KeptDraw): AuctionSale[] {
  return replay(kept, END_OF_TIME, kept.allocation.settings.effectiveDate).sales;
}

/** Each carrier's figures after these steps, in carrier order. */
export function totalsOfSteps(steps: HoldingStep[]): CarrierHolding[] {
  const byCarrier = [...groupBy(steps, ({ carrier }) => carrier)].sort(([a], [b]) => compareText(a, b));
  return byCarrier.map(([carrier, own]) => {
    const total = (figure: "held" | "limited" | "reverted"): number => sum(own.map((it) => it[figure]));
    return { carrier, held: total("held"), limited: total("limited"), reverted: total("reverted") };
  });
}

/**
 * Takes the reversions and the recorded changes in date order, up to and including `until`. On one date the reversions
 * come first. Without an effective date nothing reverts. It gives the held slots in slot order, and every step and sale on the way.
 */
export function replay(
  { slots, allocation, recordings }: KeptDraw,
  until: string,
  effectiveDate: string | undefined,
): { held: Tracked[]; steps: HoldingStep[]; sales: AuctionSale[] } {
  const { settings } = allocation;
  const years = new Map(allocation.slots.map(({ id, year }) => [keyOf(id), year]));
  const tracked = new Map<string, Tracked>();
  const steps: HoldingStep[] = [];
  const sales: AuctionSale[] = [];
  const isHeld = ({ carrier, window }: Tracked): boolean =>
    carrier !== null && window !== null && (!settings.hours || isWithin(settings.hours, timeNamed(window)));
  const count = (on: string, slot: Tracked, sign: number): void => {
    if (isHeld(slot))
      steps.push({ on, carrier: slot.carrier!, held: sign, limited: slot.year === null ? 0 : sign, reverted: 0 });
  };
  const change = (on: string, id: string, changes: Partial<Tracked>): void => {
    const before = tracked.get(keyOf(id)) ?? { id, carrier: null, window: null, year: years.get(keyOf(id)) ?? null };
    const after = { ...before, ...changes };
    tracked.set(keyOf(id), after);
    count(on, before, -1);
    count(on, after, 1);
  };

  const revert = (on: string, year: number): void => {
    for (const { id, carrier } of [...tracked.values()].filter((slot) => slot.year === year)) {
      if (carrier !== null) steps.push({ on, carrier, held: 0, limited: 0, reverted: 1 });
      change(on, id, { carrier: null, year: null, revertedOn: on });
    }
  };
  // A change sets only what it changed, so retiming a slot that has reverted does not give it back.
  const record = ({ on, changes }: Recording, recording: number): void => {
    for (const { id, before, after } of changes) {
      if (!before || !after || before.carrier !== after.carrier) {
        const { carrier: holder, revertedOn } = tracked.get(keyOf(id)) ?? {};
        const buyer = after?.carrier ?? null;
        if (buyer && !holder && revertedOn) sales.push({ id, buyer, soldOn: on, revertedOn, recording });
        change(on, id, { carrier: buyer });
      }
      change(on, id, { window: after?.window ?? null });
    }
  };

  for (const { id, carrier, window } of standingsOf(slots, settings).values()) change("", id, { carrier, window });
  const reversions = effectiveDate ? YEARS.map((year) => ({ on: reversionDate(effectiveDate, year), year })) : [];
  const numbered = recordings.map((recording, place) => ({ ...recording, place }));
  for (const event of [...reversions, ...numbered].sort((a, b) => compareText(a.on, b.on))) {
    if (event.on > until) break;
    if ("year" in event) revert(event.on, event.year);
    else record(event, event.place);
  }
  const held = [...tracked.values()].filter(isHeld).map((slot) => ({ ...slot, time: timeNamed(slot.window!) }));
  return { held: inSlotOrder(held), steps, sales };
}
