import type { Brief, BriefOption } from "../analysis/brief";
import type { Headroom } from "../analysis/headroom";
import type { Odds } from "../analysis/runs/odds";
import type { Estimate } from "../analysis/runs/tally";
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
import { STILL_TO_COME, yearName } from "../use-cases/what-if/case";
import { describeHeadroom } from "../use-cases/count-limited";
import { reversionDate } from "../use-cases/holdings";
import type { AirportOutlook } from "../use-cases/look-ahead";
import { describeBrief, type CaseBrief } from "../use-cases/make-brief";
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
  const [{ brief }, { options }, { currency }] = [made, made.brief, made.of];
  const { difference, caveats, changes, answer, picks, rivals, assumptions } = describeBrief(made);
  const labels = (what = ""): string[] => options.map(({ option }) => `Option ${option}${what}`);
  const inYear = ({ years, lossByYear }: BriefOption, year: number): string =>
    slotsText(years[year]) +
    (lossByYear ? ` for ${moneyText(lossByYear[year].mean, currency, lossByYear[year].error)}` : "");
  return [
    ...(difference.length > 0 ? [...difference, `What changes: ${changes.join(" ")}`, "", "After the change:"] : []),
    ...answer,
    ...caveats,
    "",
    ...table([
      ["", ...labels()],
      ...briefFigures(brief, currency),
      ...options[0].years.map((_, year) => [yearName(year, brief.settings), ...options.map((it) => inYear(it, year))]),
    ]),
    "",
    ...picks.flatMap(({ advice, slots }) => [advice, ...slots.map((it) => `  ${it}`)]),
    "",
    ...table([
      ["Share lost", ...labels(), ...labels(" peak")],
      ...rivals.map((odds) => [
        odds[0].carrier,
        ...odds.map(({ share }) => percentText(share)),
        ...odds.map(({ peakShare }) => (peakShare === null ? "" : percentText(peakShare))),
      ]),
    ]),
    "",
    ...assumptions,
    STILL_TO_COME,
  ];
}

/** The options' main figures as text: for each figure a label, and then a cell for each option. */
function briefFigures({ options }: Brief, currency: string): string[][] {
  const line = (label: string, text: (option: BriefOption) => string): string[] => [label, ...options.map(text)];
  const sum = (amount: number | null, { loss }: BriefOption): string => moneyText(amount!, currency, loss!.error);
  const slots = [
    line("Slots lost", ({ limited }) => `${limited}`),
    line("In the peak", ({ peak }) => slotsText(peak)),
    line("90% of draws", ({ peak }) => rangeText(peak)),
  ];
  if (!options[0].loss) return slots;
  const losses = [
    line("Loss", (it) => sum(it.loss!.mean, it)),
    line("90% of draws", ({ loss }) => moneyRangeText(loss!, currency)),
  ];
  if (options[0].net === null) return [...slots, ...losses];
  return [
    ...slots,
    ...losses,
    line("Proceeds", (it) => sum(it.proceeds, it)),
    line("Net cost", (it) => sum(it.net, it)),
  ];
}
