import type { ReactNode } from "react";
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
        <td key={at}>{typeof cell === "number" ? cell.toLocaleString("en-US") : cell}</td>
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

/** A cell of a heat map. `share` is its part of the map's largest figure. */
export function Heat({ share, children }: { share: number; children: ReactNode }): ReactNode {
  return (
    <span className="heat" style={{ backgroundColor: `rgb(230 110 20 / ${0.6 * Math.sqrt(share || 0)})` }}>
      {children}
    </span>
  );
}
