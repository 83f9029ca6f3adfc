import { clean, HOURS_PER_DAY, timeName, zeros, type Problem } from "../common";
import type { Settings } from "../settings/settings";
import type { Audit } from "./audit";
import { picksFingerprint, slotsFingerprint } from "./fingerprint";
import { prepare, type Prepared } from "./prepare";
import { run, type Outcome } from "./run";
import type { CarrierCount } from "./section1-counts";
import { YEARS, type YearRule } from "./section3-years";
import type { Slot } from "./slot";
import { warningsOf } from "./warnings";

export type Category = "Common" | "Limited" | "Unused" | "Not regulated";

export interface SlotResult {
  id: string;
  carrier: string;
  /** The start of its half hour, such as `0730`. */
  window: string;
  category: Category;
  step: 1 | 2 | 3 | null;
  year: number | null;
  /** Whether it is a Step 2 slot that stands in for a missing pick. */
  assumed: boolean;
  yearRule?: YearRule;
  /** If its year is one of a pair, the id of the slot that has the other. */
  partner?: string;
}

export interface CarrierResult extends CarrierCount {
  /** How many of its Limited slots revert in each year, from 0 to 4. */
  years: number[];
  /** How many of its picks are assumed. */
  assumed: number;
}

export interface HourResult {
  hour: number;
  held: number;
  step1: number;
  step2: number;
  unused: number;
  available: number;
  /** How many slots Step 3 took from the hour. */
  quota: number;
  /** The quota of the report's loop. It differs only under the warning `quota-adjusted`. */
  reportQuota: number;
}

export interface Allocation {
  seed: string;
  settings: Settings;
  /** Every slot, in slot order. */
  slots: SlotResult[];
  carriers: CarrierResult[];
  hours: HourResult[];
  /** How many times Phase 2 was started. After 100 stuck attempts comes a guided one, the 101st. */
  attempts: number;
  warnings: Problem[];
  fingerprints: { slots: string; picks: string };
  audit: Audit;
}

/** The whole procedure. The same slots, settings and seed always give the same allocation. */
export function allocate(slots: readonly Slot[], settings: Partial<Settings>, seed: string): Allocation {
  const prepared = prepare(slots, settings);
  const audit: Audit = { draws: [], rounds: [] };
  const outcome = run(prepared, seed, audit);
  const fingerprint = slotsFingerprint(prepared);
  return {
    seed: clean(seed),
    settings: prepared.settings,
    slots: slotResults(prepared, outcome),
    carriers: carrierResults(prepared, outcome),
    hours: hourResults(prepared, outcome),
    attempts: outcome.phase2.attempts,
    warnings: warningsOf(prepared, outcome),
    fingerprints: { slots: fingerprint, picks: picksFingerprint(prepared, fingerprint, outcome.step2.picks) },
    audit,
  };
}

const CATEGORIES = { held: "Common", unused: "Unused", "not regulated": "Not regulated" } as const;

function slotResults({ slots }: Prepared, { limited, step2 }: Outcome): SlotResult[] {
  const results = slots.map(({ id, carrier, window, standing }): SlotResult => {
    const category = CATEGORIES[standing];
    return { id, carrier, window: timeName(window), category, step: null, year: null, assumed: false };
  });
  for (const { slot, step, year, rule, partner } of limited) {
    const partnerId = partner === undefined ? undefined : slots[partner].id;
    results[slot] = { ...results[slot], category: "Limited", step, year, yearRule: rule, partner: partnerId };
  }
  for (const slot of step2.assumed) results[slot].assumed = true;
  return results;
}

function carrierResults({ carriers, slots }: Prepared, { limited, step2 }: Outcome): CarrierResult[] {
  const results = carriers.map((count, at) => ({
    ...count,
    years: zeros(YEARS.length),
    assumed: step2.picks[at].missing,
  }));
  for (const { slot, year } of limited) results[slots[slot].holder].years[year]++;
  return results;
}

function hourResults({ hours, held, unused, slots }: Prepared, { step1, phase1 }: Outcome): HourResult[] {
  const inStep1 = zeros(HOURS_PER_DAY);
  for (const slot of step1.slots) inStep1[slots[slot].hour]++;
  return hours.map((hour) => ({
    hour,
    held: held[hour].length,
    step1: inStep1[hour],
    step2: phase1.available[hour] - unused[hour],
    unused: unused[hour],
    available: phase1.available[hour],
    quota: phase1.quota[hour],
    reportQuota: phase1.reportQuota[hour],
  }));
}
