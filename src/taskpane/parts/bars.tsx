import type { ReactNode } from "react";
import { sum } from "../../common";
import type { CarrierCount } from "../../engine/section1-counts";

interface Props {
  title: string;
  axis: string;
  /** One or two. The second is stacked on the first, and hatched so that colour is not the only signal. */
  series: string[];
  bars: { label: string; values: number[] }[];
  format?(total: number): string;
}

/** A column chart, with each total above its column. A screen reader gets the figures as one text. */
export function Bars({ title, axis, series, bars, format = String }: Props): ReactNode {
  const most = Math.max(Number.MIN_VALUE, ...bars.map(({ values }) => sum(values)));
  const spoken = bars.map(
    ({ label, values }) => `${axis} ${label}: ${values.map((it, at) => `${series[at]} ${format(it)}`).join(", ")}`,
  );
  return (
    <figure className="chart">
      <figcaption>{title}</figcaption>
      <div className="bars" role="img" aria-label={spoken.join(". ")}>
        {bars.map(({ label, values }, index) => (
          <div key={label} className="bar" title={spoken[index]}>
            <span>{format(sum(values))}</span>
            {values
              .map((value, at) => <div key={at} className={`series${at}`} style={{ height: (80 * value) / most }} />)
              .reverse()}
            <span className="tick">{label}</span>
          </div>
        ))}
      </div>
      <div className="legend" aria-hidden>
        <span>{axis}</span>
        {series.length > 1 &&
          series.map((name, at) => (
            <span key={name}>
              <i className={`series${at}`} /> {name}
            </span>
          ))}
      </div>
    </figure>
  );
}

const MOST_CARRIERS = 8;

/** The Limited slots of these carriers, in their order. Those that do not fit share one bar. */
export function CarrierBars({ title, carriers }: { title: string; carriers: CarrierCount[] }): ReactNode {
  const bars = carriers.slice(0, MOST_CARRIERS).map(({ carrier, limited }) => ({ label: carrier, values: [limited] }));
  const rest = sum(carriers.slice(MOST_CARRIERS).map(({ limited }) => limited));
  return (
    <Bars
      title={title}
      axis="Carrier"
      series={["slots"]}
      bars={rest > 0 ? [...bars, { label: "Others", values: [rest] }] : bars}
    />
  );
}
