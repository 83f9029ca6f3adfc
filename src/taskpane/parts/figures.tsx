import type { ReactNode } from "react";
import type { Estimate, Mean } from "../../analysis/runs/tally";
import { moneyRangeText, moneyText, NO_VALUE, percentText, rangeText, slotsText } from "../../common";
import { chanceOf } from "../../use-cases/work-out-odds";
import { useFirst } from "./use-first";

interface Props {
  caption: string;
  head: ReactNode[];
  /** The first cell of a row names it. */
  rows: ReactNode[][];
  foot?: ReactNode[];
  first?: number;
}

/** A table of figures. One that is too wide for the pane scrolls sideways. */
export function Figures({ caption, head, rows, foot, first = 25 }: Props): ReactNode {
  const [shown, more] = useFirst(rows, first);
  const line = ([name, ...cells]: ReactNode[], key?: number): ReactNode => (
    <tr key={key}>
      <th scope="row">{name}</th>
      {cells.map((cell, at) => (
        <td key={at}>{cell}</td>
      ))}
    </tr>
  );
  return (
    <div className="figures" tabIndex={0} role="group" aria-label={caption}>
      <table>
        <caption>{caption}</caption>
        <thead>
          <tr>
            {head.map((label, at) => (
              <th key={at} scope="col">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{shown.map(line)}</tbody>
        {foot && <tfoot>{line(foot)}</tfoot>}
      </table>
      {more}
    </div>
  );
}

/** A change, with its sign. */
export function signed(text: string): string {
  const size = text.replace(/^[-−]/, "");
  if (!/[1-9]/.test(size)) return size;
  return `${size === text ? "+" : "−"}${size}`;
}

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

/** A cell of a heat map. `share` is its part of the map's largest figure. */
export function Heat({ share, children }: { share: number; children: ReactNode }): ReactNode {
  return (
    <span className="heat" style={{ backgroundColor: `rgb(230 110 20 / ${0.6 * Math.sqrt(share || 0)})` }}>
      {children}
    </span>
  );
}
