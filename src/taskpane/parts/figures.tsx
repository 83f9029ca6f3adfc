import type { ReactNode } from "react";
import type { Mean } from "../../analysis/tally";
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

/** A number with two decimals, unless `digits` says otherwise. From 1,000 up it takes a short form such as 41.78M. */
export function decimal(value: number, digits = 2): string {
  const options: Intl.NumberFormatOptions =
    Math.abs(value) >= 1000
      ? { notation: "compact", maximumSignificantDigits: digits + 2 }
      : { minimumFractionDigits: digits, maximumFractionDigits: digits };
  return value.toLocaleString("en-US", options).replace(/^-(?=[0.]+$)/, "");
}

export function signed(text: string): string {
  return /^[0.]+$/.test(text) || text.startsWith("-") ? text.replace("-", "−") : `+${text}`;
}

function withError(figure: string, error: string): ReactNode {
  return (
    <span className="estimate">
      {figure} <small>±{error}</small>
    </span>
  );
}

/** A mean, with its standard error beside it. */
export function meanText({ mean, error }: Mean, isChange = false): ReactNode {
  return withError(isChange ? signed(decimal(mean)) : decimal(mean), decimal(error, error >= 100 ? 0 : 2));
}

export function chanceText(hits: number, runs: number): ReactNode {
  return withError(`${decimal((100 * hits) / runs, 1)}%`, decimal(100 * chanceOf(hits, runs).error, 1));
}
