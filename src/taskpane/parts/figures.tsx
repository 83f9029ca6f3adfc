import type { ReactNode } from "react";
import type { Mean } from "../../analysis/tally";
import { chanceError } from "../../analysis/tally";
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

export function decimal(value: number, digits = Math.abs(value) >= 1000 ? 0 : 2): string {
  return value
    .toLocaleString("en-US", { minimumFractionDigits: digits, maximumFractionDigits: digits })
    .replace(/^-(?=[0.]+$)/, "");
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
  const digits = Math.abs(mean) >= 1000 || error >= 100 ? 0 : 2;
  return withError(isChange ? signed(decimal(mean, digits)) : decimal(mean, digits), decimal(error, digits));
}

export function chanceText(hits: number, runs: number): ReactNode {
  return withError(`${decimal((100 * hits) / runs, 1)}%`, decimal(100 * chanceError(hits, runs), 1));
}
