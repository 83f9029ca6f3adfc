import type { ReactNode } from "react";
import type { CarrierOdds, Odds } from "../../analysis/forecast/odds";
import type { Estimate } from "../../analysis/forecast/tally";
import { hourName, moneyRangeText, plural, rangeText, slotsText, sum } from "../../common";
import { yearName } from "../../use-cases/what-if/case";
import { proceedsNotes } from "../../use-cases/work-out-odds";
import { Bars } from "../parts/bars";
import { meanText } from "../parts/estimates";
import { Figures } from "../parts/figures";
import { Paragraphs } from "../parts/note";
import { usePane } from "../parts/use-pane";
import { selectCurrency } from "../store/subject";

const MOST_BARS = 12;

/** What one carrier can expect: a headline, a chart of its luck in the peak hours, and its losses by year and hour. */
export function CarrierOutlook({ odds, own }: { odds: Odds; own: CarrierOdds }): ReactNode {
  const currency = usePane(selectCurrency);
  const { carrier, held, limited, peak, peakCounts, byHour, byYear, loss } = own;
  if (limited === 0) return <p>{carrier} loses no slot.</p>;
  const least = peakCounts.findIndex(Boolean);
  const width = Math.ceil((peakCounts.length - least) / MOST_BARS);
  const bars = Array.from({ length: Math.ceil((peakCounts.length - least) / width) }, (_, at) => {
    const from = least + at * width;
    const runs = sum(peakCounts.slice(from, from + width));
    return { label: width > 1 ? `${from}–${from + width - 1}` : `${from}`, values: [runs / odds.runs] };
  });
  const line = (label: string, it: Estimate): string[] => [label, slotsText(it), rangeText(it)];
  return (
    <>
      <p>
        {carrier} loses {limited} of its {plural(held, "slot")}, most likely {rangeText(peak)} of them in the peak.
        {loss &&
          ` That costs it about ${meanText(loss, currency)}, and ${moneyRangeText(loss, currency)} in 90% of draws.`}
      </p>
      <Paragraphs texts={proceedsNotes([odds])} />
      <Bars
        title={`${carrier}'s loss in the peak hours (${odds.peakHours.join(", ")})`}
        axis="Slots lost"
        series={["share of runs"]}
        bars={bars}
        format={(share) => `${Math.round(100 * share)}%`}
      />
      <Figures
        caption={`Slots that ${carrier} loses`}
        head={["When", "Expected", "90% of draws"]}
        first={6}
        rows={[
          line("Peak hours", peak),
          ...byYear.map((it, year) => line(yearName(year, odds.settings), it)),
          ...byHour.map((it, at) => line(hourName(odds.hours[at].hour), it)),
        ]}
      />
    </>
  );
}
