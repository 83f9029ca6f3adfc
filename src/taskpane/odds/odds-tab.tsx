import { useState, type ReactNode } from "react";
import type { CarrierOdds, Odds } from "../../analysis/simulate";
import type { Estimate } from "../../analysis/tally";
import { hourName, sum, timeName, wholeNumber } from "../../common";
import {
  Action,
  AssumptionField,
  Bars,
  CarrierField,
  chanceText,
  decimal,
  Figures,
  meanText,
  OddsBasis,
  TextField,
  usePane,
  usePaneStore,
  WithSlots,
} from "../parts";
import { openRun, runOdds, selectOdds, writeOdds } from "../store/odds";
import { selectCarrier } from "../store/subject";

export default function OddsTab(): ReactNode {
  const store = usePaneStore();
  const [runs, odds] = [usePane((state) => state.runs), usePane(selectOdds)];
  return (
    <WithSlots timed>
      <p>The procedure is a lottery. Run it many times to see what each carrier can expect.</p>
      <div className="pair">
        <TextField label="Runs" hint="Up to 100,000." value={runs} onChange={(runs) => store.setState({ runs })} />
        <AssumptionField name="peakHours" />
      </div>
      <Action primary={!odds} onClick={() => runOdds(store)}>
        Work out the odds
      </Action>
      {odds && <OddsPanel odds={odds} />}
    </WithSlots>
  );
}

function OddsPanel({ odds }: { odds: Odds }): ReactNode {
  const store = usePaneStore();
  const chosen = usePane(selectCarrier);
  const [run, setRun] = useState("1");
  const losers = odds.carriers.filter(({ limited }) => limited > 0).sort((a, b) => b.limited - a.limited);
  const number = wholeNumber(run);
  return (
    <>
      <OddsBasis odds={odds} />
      {losers.length > 0 ? (
        <>
          <HeatMap odds={odds} carriers={losers.slice(0, 40)} />
          <CarrierField label="Carrier" />
          <Losses odds={odds} of={odds.carriers.find(({ carrier }) => carrier === chosen?.carrier)!} />
        </>
      ) : (
        <p>No carrier has a Limited slot.</p>
      )}
      <Figures
        caption="How often"
        head={["Event", "Share of runs"]}
        rows={[
          ["Phase 2 got stuck", chanceText(odds.stuck, odds.runs)],
          ["Phase 2 was guided", chanceText(odds.guided, odds.runs)],
          ["The quota was adjusted", chanceText(odds.adjusted, odds.runs)],
        ]}
      />
      <Action onClick={() => writeOdds(store, odds)}>Write the Odds sheet</Action>
      <div className="pair">
        <TextField label="Run number" value={run} onChange={setRun} />
        <Action disabled={!(number >= 1 && number <= odds.runs)} onClick={() => openRun(store, odds, number)}>
          Open this run
        </Action>
      </div>
    </>
  );
}

function HeatMap({ odds, carriers }: { odds: Odds; carriers: CarrierOdds[] }): ReactNode {
  const cells = carriers.flatMap(({ byHour }) => byHour);
  const [most, error] = [Math.max(...cells.map((it) => it.mean)), Math.max(...cells.map((it) => it.error))];
  const shade = ({ mean }: Estimate): ReactNode => (
    <span className="heat" style={{ backgroundColor: `rgb(230 110 20 / ${0.6 * Math.sqrt(mean / most)})` }}>
      {decimal(mean, 1)}
    </span>
  );
  return (
    <Figures
      caption={`Expected slots lost, by carrier and hour (±${decimal(error, 3)} at most)`}
      head={["Hour", ...carriers.map(({ carrier }) => carrier)]}
      rows={odds.hours.map(({ hour }, at) => [timeName(hour * 60), ...carriers.map(({ byHour }) => shade(byHour[at]))])}
    />
  );
}

const MOST_BARS = 12;

function Losses({ odds, of }: { odds: Odds; of: CarrierOdds }): ReactNode {
  const { carrier, peak, peakCounts, byHour, byYear } = of;
  const least = peakCounts.findIndex(Boolean);
  const width = Math.ceil((peakCounts.length - least) / MOST_BARS);
  const bars = Array.from({ length: Math.ceil((peakCounts.length - least) / width) }, (_, at) => {
    const from = least + at * width;
    const runs = sum(peakCounts.slice(from, from + width));
    return { label: width > 1 ? `${from}+` : `${from}`, values: [runs / odds.runs] };
  });
  const line = (label: string, it: Estimate): ReactNode[] => [label, meanText(it), `${it.low} to ${it.high}`];
  return (
    <>
      <Bars
        title={`${carrier}'s loss in the peak hours (${odds.peakHours.join(", ")})`}
        axis="Slots lost"
        series={["share of runs"]}
        bars={bars}
        format={(share) => `${decimal(100 * share, 0)}%`}
      />
      <Figures
        caption={`Slots that ${carrier} loses`}
        head={["When", "Expected", "5 to 95%"]}
        first={6}
        rows={[
          line("Peak hours", peak),
          ...byYear.map((it, year) => line(`Year ${year}`, it)),
          ...byHour.map((it, at) => line(hourName(odds.hours[at].hour), it)),
        ]}
      />
    </>
  );
}
