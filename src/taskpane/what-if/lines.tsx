import type { ReactNode } from "react";

interface Props {
  title: string;
  axis: string;
  /** The values along the bottom, rising in equal steps. */
  points: number[];
  /** One or two. The second is dashed, so that colour is not the only signal. A line skips a point that has no value. */
  series: { name: string; values: (number | undefined)[] }[];
  format?(value: number): string;
}

const PLOT = { left: 44, right: 284, top: 8, bottom: 108 };
const MOST_TICKS = 6;

/** The top of the scale: a little above the largest value, and round enough for its half to be round too. */
function roundedUp(most: number): number {
  const unit = 2 * 10 ** Math.max(0, Math.floor(Math.log10(most)) - 1);
  return Math.max(1, Math.ceil(most / unit)) * unit;
}

/** A line chart from 0 up. A screen reader gets the ends of each line, and the table beside the chart has the rest. */
export function Lines({ title, axis, points, series, format = (it) => `${Number(it.toFixed(1))}` }: Props): ReactNode {
  const top = roundedUp(Math.max(...series.flatMap(({ values }) => values.map((it) => it ?? 0))));
  const x = (at: number): number => PLOT.left + ((PLOT.right - PLOT.left) * at) / (points.length - 1);
  const y = (value: number): number => PLOT.bottom - ((PLOT.bottom - PLOT.top) * value) / top;
  const stride = Math.ceil((points.length - 1) / (MOST_TICKS - 1));
  const spoken = series.map(({ name, values }) => {
    const ends = [values.findIndex((it) => it !== undefined), values.findLastIndex((it) => it !== undefined)];
    return `${name}: from ${ends.map((at) => `${format(values[at]!)} at ${points[at]}`).join(" to ")}`;
  });
  return (
    <figure className="chart">
      <figcaption>{title}</figcaption>
      <svg className="line-chart" viewBox="0 0 296 126" role="img" aria-label={`By ${axis}. ${spoken.join(". ")}`}>
        {[0, top / 2, top].map((value) => (
          <g key={value}>
            <line x1={PLOT.left} x2={PLOT.right} y1={y(value)} y2={y(value)} />
            <text x={PLOT.left - 4} y={y(value) + 3} textAnchor="end">
              {format(value)}
            </text>
          </g>
        ))}
        {points.map(
          (point, at) =>
            at % stride === 0 && (
              <text key={at} x={x(at)} y={PLOT.bottom + 14} textAnchor="middle">
                {point}
              </text>
            ),
        )}
        {series.map(({ name, values }, index) => (
          <polyline
            key={name}
            className={`line${index}`}
            points={values.flatMap((it, at) => (it === undefined ? [] : `${x(at)},${y(it)}`)).join(" ")}
          />
        ))}
      </svg>
      <div className="legend" aria-hidden>
        <span>{axis}</span>
        {series.length > 1 &&
          series.map(({ name }, at) => (
            <span key={name}>
              <i className={`line${at}`} /> {name}
            </span>
          ))}
      </div>
    </figure>
  );
}
