import type { ReactNode } from "react";
import type { Estimate, Mean } from "../../analysis/forecast/tally";
import { moneyRangeText, moneyText, NO_VALUE, percentText, rangeText, slotsText } from "../../common";
import { chanceOf } from "../../use-cases/work-out-odds";

/** A mean, rounded to what its runs support: a sum of money if it has a currency, or else a number of slots. */
export function meanText(it: Mean, currency?: string): string {
  return currency ? moneyText(it.mean, currency, it.error) : slotsText(it);
}

/** A mean, and under it the range that 90% of the draws fall in. Money that cannot be worked out is null. */
export function Ranged({ estimate, currency }: { estimate: Estimate | null; currency?: string }): ReactNode {
  if (!estimate) return NO_VALUE;
  const range = currency ? moneyRangeText(estimate, currency) : rangeText(estimate);
  return (
    <span className="estimate">
      {meanText(estimate, currency)} {estimate.low !== estimate.high && <small>{range}</small>}
    </span>
  );
}

export function chanceText(hits: number, runs: number): string {
  // All the chances from one set of runs are rounded alike, by the largest error that any can have.
  return percentText(hits / runs, chanceOf(runs / 2, runs).error);
}
