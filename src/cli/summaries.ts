import type { Odds } from "../analysis/simulate";
import { hourName, plural, sum } from "../common";
import type { Allocation } from "../engine/allocate";
import type { CarrierCount } from "../engine/section1-counts";
import { revertingByYear } from "../use-cases/preview-allocation";
import { chanceOf, oddsWarnings } from "../use-cases/work-out-odds";
import { table } from "./terminal";

export function countsSummary(carriers: CarrierCount[]): string[] {
  const rows = carriers.map(({ carrier, held, limited }) => [carrier, held, limited, held - limited]);
  const totals = [1, 2, 3].map((column) => sum(rows.map((row) => row[column] as number)));
  return table([["Carrier", "Held", "Limited", "Common"], ...rows, ["Total", ...totals]]);
}

export function allocationSummary(allocation: Allocation): string[] {
  const { seed, settings, slots, carriers, hours } = allocation;
  const byYear = revertingByYear(allocation);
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
      ["Slots", ...byYear],
    ]),
  ];
}

export function oddsSummary(odds: Odds): string[] {
  const { runs, seed, slots, carriers, peakHours } = odds;
  const chance = (hits: number): string =>
    `${((100 * hits) / runs).toFixed(1)}% ± ${(100 * chanceOf(hits, runs).error).toFixed(1)}`;
  const riskiest = slots.toSorted((a, b) => b.limited - a.limited).filter(({ limited }) => limited < runs);
  return [
    `${plural(runs, "run")}. Run i has the seed ${seed}#i. ± is one standard error.`,
    ...oddsWarnings(odds),
    `Phase 2 got stuck in ${chance(odds.stuck)}, and the quota was adjusted in ${chance(odds.adjusted)}.`,
    "",
    ...table([
      ["Carrier", "Limited", `In hours ${peakHours.join(",")}`, "5 to 95%"],
      ...carriers.map(({ carrier, limited, peak }) => [
        carrier,
        limited,
        `${peak.mean.toFixed(2)} ± ${peak.error.toFixed(2)}`,
        `${peak.low} to ${peak.high}`,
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
