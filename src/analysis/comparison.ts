// Cases side by side, the baseline first. Single slots are never compared, since any edit reshuffles the draws.
import { largestFirst, listOf, plural, timeName } from "../common";
import type { CarrierCount } from "../engine/section1-counts";
import { YEARS } from "../engine/section3-years";
import { basisPoints, OPTIONS } from "../settings/option";
import { limitedOf, type CaseOutcome } from "./case-outcome";
import { hasMoney, type CarrierOdds } from "./runs/odds";
import { exactly, type Estimate, type Mean } from "./runs/tally";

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

const rowOf = (label: string, outcomes: CaseOutcome[], figure: (it: CaseOutcome) => Mean | undefined): ComparedRow => ({
  label,
  values: outcomes.map(figure),
});

/** The Limited slots and, if there are runs, what they leave of the airport. */
export function airportRows(outcomes: CaseOutcome[]): ComparedRow[] {
  const limited = rowOf("Limited slots", outcomes, ({ carriers }) => exactly(limitedOf(carriers)));
  if (!outcomes[0].airport) return [limited];
  return [
    limited,
    rowOf("Hours over cap", outcomes, ({ airport }) => airport!.hoursOverCap[0]),
    rowOf("Busiest hour", outcomes, ({ airport }) => airport!.busiest[0]),
  ];
}

/** The slots that are retired in each year, and those that are auctioned. */
export function yearTables(outcomes: CaseOutcome[]): ComparedTable[] {
  return (outcomes[0].airport ? (["retired", "auctioned"] as const) : []).map((fate) => ({
    heading: `Slots ${fate}`,
    unit: "mean",
    rows: YEARS.map((year) => rowOf(`Year ${year}`, outcomes, ({ airport }) => airport![fate][year])),
  }));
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
    const ofCarrier = (name: string, { carriers, odds }: CaseOutcome): Mean | undefined => {
      const at = carriers.findIndex(({ carrier }) => carrier === name);
      if (at < 0) return unit === "share" ? undefined : exactly(0);
      return figure(carriers[at], odds?.carriers[at] as CarrierOdds);
    };
    return { heading, unit, rows: names.map((name) => rowOf(name, outcomes, (it) => ofCarrier(name, it))) };
  };
  const peakShare = (_: CarrierCount, { peak, peakHeld }: CarrierOdds): Mean | undefined =>
    peakHeld > 0 ? { mean: peak.mean / peakHeld, error: peak.error / peakHeld } : undefined;
  const all = outcomes.flatMap(({ odds }) => odds ?? []);
  return [
    table("Slots lost", "count", ({ limited }) => exactly(limited)),
    table("Share of its slots", "share", ({ limited, held }) => exactly(limited / held)),
    ...(all.length > 0 ? [table("Share of its peak slots", "share", peakShare)] : []),
    ...(all.some(hasMoney) ? [table("Value lost", "money", (_, { loss }) => loss ?? undefined)] : []),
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

/** Half a slot is far more than the luck of a mean over many runs. */
const CLEARLY_BUSIER = 0.5;

/** What a reader of a case's hours must be told: where its cap is out of reach, and where a lower one does harm. */
export function capNotes({ settings, airport }: CaseOutcome, baseline: CaseOutcome): string[] {
  if (!airport) return [];
  const hours = ({ mean, low, high }: Estimate): string =>
    `${low === high ? "" : "about "}${plural(Math.round(mean), "hour")}`;
  const [[beyondStep1], [overCap]] = [airport.hoursBeyondStep1, airport.hoursOverCap];
  const busier = airport.operations.flatMap(({ mean }, hour) => {
    const before = baseline.airport!.operations[hour].mean;
    return mean - before >= CLEARLY_BUSIER
      ? `${timeName(hour * 60)} (${Number(mean.toFixed(1))} against ${Number(before.toFixed(1))})`
      : [];
  });
  const stays = Math.round(overCap.mean) === 1 ? "stays" : "stay";
  const left = overCap.mean >= 0.5 ? `After year 4, ${hours(overCap)} ${stays} over the cap of ${settings.cap}.` : "";
  const reason = "since it takes at most one slot from a carrier";
  return [
    beyondStep1.mean >= 0.5 && `Step 1 cannot reach the cap in ${hours(beyondStep1)}, ${reason}.`,
    beyondStep1.mean > 0 && beyondStep1.mean < 0.5 && `In a few draws Step 1 cannot reach the cap, ${reason}.`,
    left && !OPTIONS[settings.option].retiresSlots && `Option ${settings.option} retires no slot.`,
    left,
    settings.cap < baseline.settings.cap &&
      busier.length > 0 &&
      `The lower cap leaves ${listOf(busier, 4)} busier than now.`,
  ].filter((text): text is string => !!text);
}
