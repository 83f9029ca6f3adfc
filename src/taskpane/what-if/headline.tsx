import { useMemo, type ReactNode } from "react";
import { differenceOf, limitedOf, lossesOf } from "../../use-cases/what-if/compare-cases";
import type { CaseOutcome } from "../../analysis/case-outcome";
import type { Mean } from "../../analysis/forecast/tally";
import { largestFirst, NO_VALUE } from "../../common";
import { Bars, ChoiceField, meanText, signed, usePane, usePaneStore, useReading } from "../parts";
import { CarrierBars } from "../parts/bars";
import type { Answered } from "../parts/use-answer";
import { selectCurrency } from "../store/subject";
import { selectShownCarrier } from "../store/what-if-runs";
import { useWhatIf } from "./use-what-if";

/** Chooses whose figures the headline, the comparisons and the sweep show. */
export function ShownCarrierField(): ReactNode {
  const store = usePaneStore();
  const options = [["", "All carriers"] as [string, string], ...useWhatIf().carriers];
  const onChange = (carrier: string): void => store.setState({ carrier: carrier || undefined });
  return <ChoiceField label="Figures for" value={usePane(selectShownCarrier) ?? ""} {...{ options, onChange }} />;
}

/** The few figures that every edit is judged by. They stay in view while the edits scroll under them. */
export function Headline({ expected }: { expected: Answered<CaseOutcome[]> }): ReactNode {
  const [{ counts, baseline, made }, carrier] = [useWhatIf(), usePane(selectShownCarrier)];
  const currency = usePane(selectCurrency);
  const [before, after] = useMemo(
    () => (expected.answer ?? []).map((outcome) => lossesOf(outcome, carrier)),
    [expected.answer, carrier],
  );
  const now = after ?? before;
  const [limited, limitedBefore] = [counts, baseline].map((list) => limitedOf(list, carrier));
  const mean = (label: string, name: "peak" | "money", sign?: string): ReactNode => {
    const text = (it: Mean): string => meanText(it, sign);
    const change = before?.[name] && after?.[name] && signed(text(differenceOf(before[name], after[name])));
    const figure = now?.[name] ? text(now[name]) : NO_VALUE;
    return <Tile label={label} figure={now ? figure : "…"} change={change} isStale={!expected.isCurrent} />;
  };
  return (
    <section className="headline" aria-label={`What ${carrier ?? "all carriers"} would lose`}>
      <Tile
        label={carrier ? `${carrier}'s Limited` : "Limited slots"}
        figure={limited.toLocaleString("en-US")}
        change={made.length > 0 && signed(`${limited - limitedBefore}`)}
      />
      {useReading().slots.length > 0 && mean("In the peak", "peak")}
      {now?.money !== undefined && mean("Value lost", "money", currency)}
    </section>
  );
}

function Tile({
  label,
  figure,
  change,
  isStale,
}: {
  label: string;
  figure: string;
  change: ReactNode;
  isStale?: boolean;
}): ReactNode {
  return (
    <p className={isStale ? "stale" : undefined}>
      <small>{label}</small> <strong>{figure}</strong> {change && <b className="change">{change}</b>}
    </p>
  );
}

/** The losses by hour or, where the list has no times, by carrier. */
export function HeadlineChart({ outcome }: { outcome?: CaseOutcome }): ReactNode {
  const [{ counts }, carrier] = [useWhatIf(), usePane(selectShownCarrier)];
  const hours = useMemo(() => [...((outcome && lossesOf(outcome, carrier)?.byHour) ?? [])], [outcome, carrier]);
  if (useReading().slots.length === 0) {
    const losers = largestFirst(counts).filter(({ limited }) => limited > 0);
    return losers.length > 0 && <CarrierBars title="Limited slots by carrier" carriers={losers} />;
  }
  return (
    <div className="hour-chart">
      {hours.length > 0 && (
        <Bars
          title="Slots lost by hour, on average"
          axis="Hour"
          series={["slots"]}
          bars={hours.map(([hour, mean]) => ({ label: `${hour}`, values: [mean] }))}
          format={(mean) => mean.toFixed(hours.some(([, lost]) => lost >= 9.95) ? 0 : 1)}
        />
      )}
    </div>
  );
}
