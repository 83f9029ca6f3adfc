import type { FigureTable } from "../analysis/brief-tables";
import type { ComparedTable } from "../analysis/comparison";
import type { Headroom } from "../analysis/headroom";
import type { Odds } from "../analysis/forecast/odds";
import type { Estimate, Mean } from "../analysis/forecast/tally";
import {
  hourName,
  moneyRangeText,
  moneyText,
  NO_VALUE,
  percentText,
  plural,
  rangeText,
  slotsText,
  sum,
} from "../common";
import type { Allocation } from "../engine/allocate";
import type { CarrierCount } from "../engine/section1-counts";
import { aboutForecast, STILL_TO_COME } from "../use-cases/what-if/case";
import {
  airportRows,
  carrierTables,
  comparisonNotes,
  entrantRows,
  findingsOf,
  type Compared,
} from "../use-cases/what-if/compare-cases";
import { describeHeadroom } from "../use-cases/count-limited";
import { reversionDate } from "../use-cases/holdings";
import type { AirportOutlook } from "../use-cases/look-ahead";
import { describeBrief, withNetCost, type CaseBrief } from "../use-cases/make-brief";
import {
  chanceOf,
  describeMoney,
  describeSamplingError,
  oddsWarnings,
  proceedsNotes,
} from "../use-cases/work-out-odds";
import { table } from "./terminal";

function countsSummary(carriers: CarrierCount[]): string[] {
  const rows = carriers.map(({ carrier, held, limited }) => [carrier, held, limited, held - limited]);
  const totals = [1, 2, 3].map((column) => sum(rows.map((row) => row[column] as number)));
  return table([["Carrier", "Held", "Limited", "Common"], ...rows, ["Total", ...totals]]);
}

/** The counts, each with the range of slots held in which it stays the same. */
export function headroomSummary(carriers: (CarrierCount & Headroom)[]): string[] {
  const remarks = ["Headroom", ...carriers.map(describeHeadroom)];
  return countsSummary(carriers).map((line, at) => (remarks[at] ? `${line}  ${remarks[at]}` : line));
}

export function allocationSummary(allocation: Allocation, { years, fateNote }: AirportOutlook): string[] {
  const { seed, settings, slots, carriers, hours } = allocation;
  const { effectiveDate } = settings;
  const byYear = years.map(({ retired, auctioned }) => retired + auctioned);
  return [
    `${sum(byYear)} of ${plural(slots.length, "slot")} become Limited under Option ${settings.option}. Seed: ${seed}`,
    "",
    ...countsSummary(carriers),
    "",
    ...table([
      ["Hour", "Held", "AVAIL", "QUOTA"],
      ...hours.map((it) => [hourName(it.hour), it.held, it.available, it.quota]),
    ]),
    "",
    ...table([
      ["Reversion year", ...byYear.keys()],
      ...(effectiveDate ? [["Reverts on", ...byYear.map((_, year) => reversionDate(effectiveDate, year))]] : []),
      ["Slots", ...byYear],
      ["Retired", ...years.map(({ retired }) => retired)],
      ["Auctioned", ...years.map(({ auctioned }) => auctioned)],
    ]),
    fateNote,
  ];
}

export function oddsSummary(odds: Odds, currency: string): string[] {
  const { runs, seed, slots, carriers, peakHours } = odds;
  const chance = (hits: number): string => percentText(hits / runs, chanceOf(hits, runs).error);
  const riskiest = slots.toSorted((a, b) => b.limited - a.limited).filter(({ limited }) => limited < runs);
  const moneyBasis = describeMoney([odds], currency);
  const money = (loss: Estimate | null): string[] =>
    loss ? [moneyText(loss.mean, currency, loss.error), moneyRangeText(loss, currency)] : [NO_VALUE, ""];
  return [
    `${plural(runs, "run")}. Run i has the seed ${seed}#i. ${describeSamplingError([odds], currency, true)}`,
    STILL_TO_COME,
    ...oddsWarnings(odds),
    ...proceedsNotes([odds]),
    ...(moneyBasis ? [moneyBasis] : []),
    `Phase 2 got stuck in ${chance(odds.stuck)}, and the quota was adjusted in ${chance(odds.adjusted)}.`,
    "",
    ...table([
      [
        "Carrier",
        "Limited",
        "Of its slots",
        `In hours ${peakHours.join(",")}`,
        "5 to 95%",
        "Of its peak",
        ...(moneyBasis ? ["Loss", "5 to 95%"] : []),
      ],
      ...carriers.map(({ carrier, limited, share, peak, peakShare, loss }) => [
        carrier,
        limited,
        percentText(share),
        slotsText(peak),
        rangeText(peak),
        peakShare === null ? "" : percentText(peakShare),
        ...(moneyBasis ? money(loss) : []),
      ]),
    ]),
    "",
    `${plural(slots.length - riskiest.length, "slot was", "slots were")} Limited in every run. The riskiest of the others:`,
    ...table([
      ["Slot", "Window", "Limited"],
      ...riskiest.slice(0, 10).map(({ id, window, limited }) => [id, window, chance(limited)]),
    ]),
  ];
}

export function briefSummary(made: CaseBrief): string[] {
  const page = describeBrief(made);
  const { options } = made.brief;
  const asText = (figures?: FigureTable): string[] => {
    if (!figures?.rows.length) return [];
    const rows = figures.rows.map(({ label, figures }) => [
      label,
      ...figures.map(({ text, range }) => (range ? `${text} (${range})` : text)),
    ]);
    return ["", figures.heading, ...table([figures.head, ...rows])];
  };
  return [
    page.title,
    page.about,
    "",
    ...page.difference,
    ...page.answer,
    ...(options[0].net === null ? [] : [page.winner]),
    page.presentPicks,
    ...page.caveats,
    ...asText(withNetCost(page.lead, made.brief, made.of.currency)),
    ...[page.cases, ...page.when].flatMap(asText),
    "",
    ...page.advice,
    ...asText(page.picks),
    "",
    ...page.caseNotes,
    ...page.assumptions,
  ];
}

export function comparisonSummary(compared: Compared): string[] {
  const { cases, outcomes, draw } = compared;
  const asText = ({ heading, unit, rows }: ComparedTable): string[] => {
    const text = ({ mean, error }: Mean): string =>
      unit === "money"
        ? moneyText(mean, cases[0].currency, error)
        : unit === "share"
          ? percentText(mean)
          : `${Number(mean.toFixed(1))}`;
    const body = rows.map(({ label, values }) => [label, ...values.map((value) => (value ? text(value) : ""))]);
    return ["", ...table([[heading, ...cases.map(({ name }) => name)], ...body])];
  };
  const airport = [...airportRows(outcomes), ...entrantRows(outcomes)];
  const actual = draw?.outcome
    .forecast!.odds.carriers.filter(({ limited }) => limited > 0)
    .map(({ carrier, peak }) => [carrier, draw.peakLost.get(carrier) ?? 0, rangeText(peak)]);
  return [
    aboutForecast(cases[0]),
    ...cases.flatMap(({ name, changes }) => (changes.length > 0 ? `${name}: ${changes.join(" ")}` : [])),
    ...findingsOf(outcomes, draw).flatMap(({ answer, details }) => ["", answer, ...details]),
    ...carrierTables(outcomes).flatMap(asText),
    ...asText({ heading: "The airport after year 4", unit: "mean", rows: airport }),
    ...(actual ? ["", ...table([["Peak slots lost in the draw", "Actual", "Expected range"], ...actual])] : []),
    "",
    ...Object.values(comparisonNotes(compared)).flat(),
  ];
}
