// Cases side by side, the baseline first. Single slots are never compared, since any edit reshuffles the draws.
import { largestFirst, listOf, sum } from "../common";
import type { CarrierCount } from "../engine/section1-counts";
import { YEARS } from "../engine/section3-years";
import { basisPoints } from "../settings/option";
import { limitedOf, type CaseOutcome } from "./case-outcome";
import { hasMoney, type CarrierOdds } from "./forecast/odds";
import { exactly, type Mean } from "./forecast/tally";
import { concentrations, type OutlookYear } from "./outlook";

/** One figure across cases. A value is absent where a case has no such figure, or no value for some slot. */
export interface ComparedRow {
  label: string;
  values: (Mean | undefined)[];
}

export interface ComparedTable {
  heading: string;
  unit: "count" | "mean" | "share" | "money";
  rows: ComparedRow[];
}

/** A draw that was made on this list. Its outcome is the forecast under its own settings and picks. */
export interface ActualDraw {
  name: string;
  outcome: CaseOutcome;
  /** How many peak slots each carrier lost in it. */
  peakLost: Map<string, number>;
}

const rowOf = (
  label: string,
  outcomes: CaseOutcome[],
  figure: (outcome: CaseOutcome) => Mean | undefined,
): ComparedRow => ({
  label,
  values: outcomes.map(figure),
});

/** The Limited slots and, if there are runs, what they leave of the airport after year 4. */
export function airportRows(outcomes: CaseOutcome[]): ComparedRow[] {
  const limited = rowOf("Limited slots", outcomes, ({ carriers }) => exactly(limitedOf(carriers)));
  if (!outcomes[0].forecast) return [limited];
  return [
    limited,
    rowOf("Of those, retired", outcomes, ({ forecast }) => {
      const { retired } = forecast!.airport;
      return { mean: sum(retired.map(({ mean }) => mean)), error: Math.hypot(...retired.map(({ error }) => error)) };
    }),
    rowOf("Hours over cap", outcomes, ({ forecast }) => forecast!.airport.hoursOverCap[0]),
    rowOf("Busiest hour", outcomes, ({ forecast }) => forecast!.airport.busiest[0]),
  ];
}

/** The mean number of slots that are auctioned, in all and in the peak, and the concentration once they are. */
export function entrantFigures({ carriers, forecast }: CaseOutcome): {
  auctioned: number;
  inPeak: number;
  hhi: OutlookYear["hhi"];
} {
  const { airport, odds } = forecast!;
  const auctioned = sum(airport.auctioned.map(({ mean }) => mean));
  const held = carriers.map((count) => count.held);
  const kept = carriers.map((count) => count.held - count.limited);
  return {
    auctioned,
    inPeak: sum(odds.peakHours.map((hour) => airport.auctionedByHour[hour].mean)),
    hhi: concentrations(held, kept, auctioned),
  };
}

/** What is on offer to an entrant, and the two extremes of concentration. */
export function entrantRows(outcomes: CaseOutcome[]): ComparedRow[] {
  const figures = outcomes.map(entrantFigures);
  const row = (label: string, figure: (own: (typeof figures)[number]) => number): ComparedRow => ({
    label,
    values: figures.map((own) => exactly(figure(own))),
  });
  return [
    ...YEARS.map((year) =>
      rowOf(`Auctioned in year ${year}`, outcomes, ({ forecast }) => forecast!.airport.auctioned[year]),
    ),
    row("Auctioned in all", ({ auctioned }) => auctioned),
    row("Of those, in the peak", ({ inPeak }) => inPeak),
    row("Concentration today", ({ hhi }) => Math.round(hhi.before)),
    row("If an entrant buys all", ({ hhi }) => Math.round(hhi.entrant)),
    row("If the largest buys all", ({ hhi }) => Math.round(hhi.largest)),
  ];
}

/** Each carrier that loses a slot in any case, and the `chosen` one, largest first. */
export function carrierTables(outcomes: CaseOutcome[], chosen?: string): ComparedTable[] {
  const counts = outcomes.flatMap(({ carriers }) => largestFirst(carriers));
  const losers = new Set(counts.filter((it) => it.limited > 0 || it.carrier === chosen).map(({ carrier }) => carrier));
  const names = [...new Set(counts.map(({ carrier }) => carrier))].filter((name) => losers.has(name));
  const table = (
    heading: string,
    unit: ComparedTable["unit"],
    figure: (count: CarrierCount, odds: CarrierOdds) => Mean | undefined,
  ): ComparedTable => {
    // A carrier that holds no slot in a case loses none there, and has no share.
    const ofCarrier = (name: string, { carriers, forecast }: CaseOutcome): Mean | undefined => {
      const at = carriers.findIndex(({ carrier }) => carrier === name);
      if (at < 0) return unit === "share" ? undefined : exactly(0);
      return figure(carriers[at], forecast?.odds.carriers[at] as CarrierOdds);
    };
    return { heading, unit, rows: names.map((name) => rowOf(name, outcomes, (it) => ofCarrier(name, it))) };
  };
  const peakShare = (_: CarrierCount, { peak, peakHeld }: CarrierOdds): Mean | undefined =>
    peakHeld > 0 ? { mean: peak.mean / peakHeld, error: peak.error / peakHeld } : undefined;
  const step1Share = (_: CarrierCount, { peakByStep1, peakHeld }: CarrierOdds): Mean | undefined =>
    peakHeld > 0 ? exactly(peakByStep1 / peakHeld) : undefined;
  const all = outcomes.flatMap(({ forecast }) => forecast?.odds ?? []);
  const lost = table("Slots lost", "count", ({ limited }) => exactly(limited));
  const share = table("Share of its slots", "share", ({ limited, held }) => exactly(limited / held));
  if (all.length === 0) return [lost, share];
  return [
    table("Share of its peak slots lost", "share", peakShare),
    table("Points of that, by Step 1", "share", step1Share),
    lost,
    all.some(hasMoney) ? table("Value lost", "money", (_, { loss }) => loss ?? undefined) : share,
  ];
}

/** The rule that a case's counts follow. A percent is not claimed for a count that was set by hand. */
export function describeRule({ settings, carriers }: CaseOutcome): string {
  const byHand = carriers.filter(({ overridden }) => overridden).map(({ carrier }) => carrier);
  const isByRule = carriers.some(({ overridden, rest }) => !overridden && rest > 0) || byHand.length === 0;
  const parts = [
    isByRule && `${basisPoints(settings) / 100}% beyond a base of ${settings.base}`,
    byHand.length > 0 && `counts set by hand for ${listOf(byHand, 4)}`,
  ];
  return `Option ${settings.option}, ${parts.filter(Boolean).join(", but ")}, and a cap of ${settings.cap}`;
}
