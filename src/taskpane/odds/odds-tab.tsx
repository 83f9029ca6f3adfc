import { useState, type ReactNode } from "react";
import type { CarrierOdds, Odds } from "../../analysis/runs/odds";
import { percentText, slotsText, timeName, wholeNumber } from "../../common";
import {
  Action,
  CarrierField,
  chanceText,
  Figures,
  OddsBasis,
  TextField,
  usePane,
  usePaneStore,
  WithSlots,
} from "../parts";
import { Ranged } from "../parts/estimates";
import { Heat } from "../parts/figures";
import { MoneyAssumptions, RunsField } from "../parts/money-assumptions";
import { openRun, runOdds, selectOdds, writeOdds } from "../store/odds";
import { selectCarrier, selectCurrency } from "../store/subject";
import { CarrierOutlook } from "./carrier-outlook";

export default function OddsTab(): ReactNode {
  const store = usePaneStore();
  const odds = usePane(selectOdds);
  return (
    <WithSlots timed>
      <p>The procedure is a lottery. Run it many times to see what each carrier can expect.</p>
      <MoneyAssumptions />
      <RunsField />
      <Action primary={!odds} onClick={() => runOdds(store)}>
        Work out the odds
      </Action>
      {odds && <OddsPanel odds={odds} />}
    </WithSlots>
  );
}

const EVENTS = { stuck: "Phase 2 got stuck", guided: "Phase 2 was guided", adjusted: "The quota was adjusted" };

function OddsPanel({ odds }: { odds: Odds }): ReactNode {
  const store = usePaneStore();
  const chosen = usePane(selectCarrier);
  const [run, setRun] = useState("1");
  const losers = odds.carriers.filter(({ limited }) => limited > 0).sort((a, b) => b.held - a.held);
  const events = Object.entries(EVENTS).flatMap(([event, label]) => {
    const hits = odds[event as keyof typeof EVENTS];
    return hits > 0 ? [[label, chanceText(hits, odds.runs)]] : [];
  });
  const number = wholeNumber(run);
  return (
    <>
      {losers.length > 0 ? (
        <>
          <CarrierField label="Carrier" />
          <CarrierOutlook odds={odds} own={odds.carriers.find(({ carrier }) => carrier === chosen?.carrier)!} />
          <Fairness carriers={losers} />
          <HourMap odds={odds} carriers={losers} />
        </>
      ) : (
        <p>No carrier has a Limited slot.</p>
      )}
      {events.length > 0 && <Figures caption="How often" head={["Event", "Share of runs"]} rows={events} />}
      <OddsBasis odds={[odds]} />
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

/** If the draw is fair, carriers lose about the same share of their peak slots as each other. */
function Fairness({ carriers }: { carriers: CarrierOdds[] }): ReactNode {
  const currency = usePane(selectCurrency);
  const hasMoney = carriers.some(({ unvalued, held }) => unvalued < held);
  return (
    <Figures
      caption="Is it fair? What each carrier loses"
      head={["Carrier", "Of its slots", "Of its peak slots", ...(hasMoney ? ["Loss"] : [])]}
      rows={carriers.map(({ carrier, share, peak, peakHeld, peakShare, loss }) => [
        carrier,
        percentText(share),
        peakShare === null ? "has none" : percentText(peakShare, peak.error / peakHeld),
        ...(hasMoney ? [<Ranged key="loss" estimate={loss} currency={currency} />] : []),
      ])}
    />
  );
}

const MOST_COLUMNS = 40;

function HourMap({ odds, carriers }: { odds: Odds; carriers: CarrierOdds[] }): ReactNode {
  const shown = carriers.slice(0, MOST_COLUMNS);
  const most = Math.max(...shown.flatMap(({ byHour }) => byHour.map(({ mean }) => mean)));
  const whose = shown.length < carriers.length ? `, for the ${MOST_COLUMNS} largest carriers` : "";
  return (
    <Figures
      caption={`Expected slots lost, by carrier and hour${whose}`}
      head={["Hour", ...shown.map(({ carrier }) => carrier)]}
      rows={odds.hours.map(({ hour }, at) => [
        timeName(hour * 60),
        ...shown.map(({ carrier, byHour }) => (
          <Heat key={carrier} share={byHour[at].mean / most}>
            {slotsText(byHour[at])}
          </Heat>
        )),
      ])}
    />
  );
}
