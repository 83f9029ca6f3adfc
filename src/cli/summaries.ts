import type { Odds } from "../analysis/simulate";
import { chanceError } from "../analysis/tally";
import { slotsPerYear, type Allocation } from "../engine/allocate";
import { sum } from "../common/collections";
import { hourName } from "../common/time";
import type { CarrierCount } from "../engine/section1-counts";
import { YEARS } from "../engine/section3-years";
import { plural } from "../common/text";
import { ASSUMED_ODDS } from "../workbook/sheets/odds";
import { table } from "./terminal";

export function countsSummary(carriers: CarrierCount[]): string[] {
  const rows = carriers.map(({ carrier, held, limited }) => [carrier, held, limited, held - limited]);
  const totals = [1, 2, 3].map((column) => sum(rows.map((row) => row[column] as number)));
  return table([["Carrier", "Held", "Limited", "Common"], ...rows, ["Total", ...totals]]);
}

export function allocationSummary(allocation: Allocation): string[] {
  const { seed, settings, slots, carriers, hours } = allocation;
  const limited = sum(carriers.map((count) => count.limited));
  return [
    `${limited} of ${plural(slots.length, "slot")} become Limited under Option ${settings.option}. Seed: ${seed}`,
    "",
    ...countsSummary(carriers),
    "",
    ...table([
      ["Hour", "Held", "AVAIL", "QUOTA"],
      ...hours.map((it) => [hourName(it.hour), it.held, it.available, it.quota]),
    ]),
    "",
    ...table([
      ["Reversion year", ...YEARS],
      ["Slots", ...slotsPerYear(allocation)],
    ]),
  ];
}

export function oddsSummary(odds: Odds): string[] {
  const { runs, seed, slots, carriers, peakHours } = odds;
  const chance = (hits: number): string =>
    `${((100 * hits) / runs).toFixed(1)}% ± ${(100 * chanceError(hits, runs)).toFixed(1)}`;
  const riskiest = slots.toSorted((a, b) => b.limited - a.limited).filter(({ limited }) => limited < runs);
  return [
    `${plural(runs, "run")}. Run i has the seed ${seed}#i. ± is one standard error.`,
    ...(odds.assumed > 0 ? [ASSUMED_ODDS] : []),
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
