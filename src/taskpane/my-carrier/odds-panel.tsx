import { useState, type ReactNode } from "react";
import type { CarrierOdds, Odds } from "../../analysis/forecast/odds";
import { groupBy, largestFirst, percentText, slotsText, timeName, wholeNumber } from "../../common";
import { ownOdds } from "../../use-cases/work-out-odds";
import { Action, chanceText, Figures, Fold, OddsBasis, TextField, usePane, usePaneStore } from "../parts";
import { Ranged } from "../parts/estimates";
import { Heat } from "../parts/figures";
import { useAnswer } from "../parts/use-answer";
import { useFirst } from "../parts/use-first";
import { REAL, selectCaseKey } from "../store/chosen-case";
import { openRun, selectOddsQuestion, writeOdds } from "../store/odds";
import { selectCurrency } from "../store/subject";
import { useWhatIf } from "../what-if/use-what-if";
import { CarrierOutlook } from "./carrier-outlook";
import { Risks } from "./risks";

const EVENTS = {
  stuck: "The draw had to start again",
  guided: "It had to avoid dead ends",
  adjusted: "It could not be even across hours",
};

/** What many draws do to one carrier, and then to all. */
export function OddsPanel({ carrier }: { carrier: string }): ReactNode {
  const [store, { settings }] = [usePaneStore(), useWhatIf()];
  // Whatever stops the odds stops the brief too, which says why.
  const { answer, isCurrent, isFinished } = useAnswer("My carrier", selectOddsQuestion);
  if (!answer) return null;
  const { odds } = answer;
  const own = ownOdds(odds, carrier);
  return (
    <section className={isCurrent ? "stack" : "stack stale"} aria-label="The odds" aria-busy={!isFinished}>
      <h2>The odds under Option {settings.option}, with your present picks</h2>
      {own && <CarrierOutlook odds={odds} own={own} />}
      {own && <Risks key={carrier} odds={odds} carrier={own.carrier} />}
      <Fold title="All carriers">
        <AllCarriers odds={odds} />
      </Fold>
      <OddsBasis odds={[odds]} />
      <Action onClick={() => writeOdds(store)}>Write the Odds sheet</Action>
    </section>
  );
}

function AllCarriers({ odds }: { odds: Odds }): ReactNode {
  const [store, isReal] = [usePaneStore(), usePane(selectCaseKey) === REAL];
  const [run, setRun] = useState("1");
  const losers = largestFirst(odds.carriers).filter(({ limited }) => limited > 0);
  const events = Object.entries(EVENTS).flatMap(([event, label]) => {
    const hits = odds[event as keyof typeof EVENTS];
    return hits > 0 ? [[label, chanceText(hits, odds.runs)]] : [];
  });
  const number = wholeNumber(run);
  if (losers.length === 0) return <p>No carrier has a Limited slot.</p>;
  return (
    <>
      <Fairness carriers={losers} />
      <HourMap odds={odds} carriers={losers} />
      {events.length > 0 && <Figures caption="How often" head={["Event", "Share of runs"]} rows={events} />}
      {isReal && (
        <div className="pair">
          <TextField label="Run number" value={run} onChange={setRun} />
          <Action disabled={!(number >= 1 && number <= odds.runs)} onClick={() => openRun(store, odds, number)}>
            Open this run
          </Action>
        </div>
      )}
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

const CARRIERS_PER_MAP = 6;

/** As many carriers stand side by side as fit the pane. The others follow in further maps. */
function HourMap({ odds, carriers }: { odds: Odds; carriers: CarrierOdds[] }): ReactNode {
  const perMap = carriers.some(({ carrier }) => carrier.length > 4) ? CARRIERS_PER_MAP / 2 : CARRIERS_PER_MAP;
  const [maps, more] = useFirst(
    [...groupBy(carriers.entries(), ([at]) => Math.floor(at / perMap)).values()].map((it) => it.map(([, own]) => own)),
    1,
  );
  const most = carriers.reduce((most, { byHour }) => Math.max(most, ...byHour.map(({ mean }) => mean)), 0);
  return (
    <>
      {maps.map((shown, at) => (
        <Figures
          key={at}
          caption={`Expected slots lost, by carrier and hour${at > 0 ? ` (${at + 1})` : ""}`}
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
      ))}
      {more}
    </>
  );
}
