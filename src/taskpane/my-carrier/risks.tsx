import type { ReactNode } from "react";
import type { Odds, SlotOdds } from "../../analysis/runs/odds";
import { groupBy, moneyRangeText, moneyText, NO_VALUE } from "../../common";
import type { CarrierCount } from "../../engine/section1-counts";
import { chanceOf, proceedsNotes, slotsByRisk } from "../../use-cases/work-out-odds";
import { Action } from "../parts/action";
import { chanceText, meanText } from "../parts/estimates";
import { Figures } from "../parts/figures";
import { Paragraphs } from "../parts/note";
import { OddsBasis } from "../parts/odds-basis";
import { usePane, usePaneStore } from "../parts/use-pane";
import { useReading } from "../parts/with-slots";
import { runOdds, selectOdds } from "../store/odds";
import { selectCurrency, selectSettings } from "../store/subject";

const GROUPS = { arrival: "Arrivals", departure: "Departures", other: "Slots" };

/** The chosen carrier's slots under the chosen option, by their chance of being drawn. */
export function Risks({ count: { carrier } }: { count: CarrierCount }): ReactNode {
  const store = usePaneStore();
  const [odds, option] = [usePane(selectOdds), usePane(selectSettings).value!.option];
  return (
    <section className="stack" aria-label="Slots at risk">
      <h2>Slots at risk under Option {option}</h2>
      {odds ? (
        <RiskTables odds={odds} carrier={carrier} />
      ) : (
        <Action onClick={() => runOdds(store)}>Show my slots by risk</Action>
      )}
    </section>
  );
}

function RiskTables({ odds, carrier }: { odds: Odds; carrier: string }): ReactNode {
  const currency = usePane(selectCurrency);
  const directions = new Map(useReading().slots.map(({ id, direction }) => [id, direction]));
  const { held, unvalued, loss } = odds.carriers.find((it) => it.carrier === carrier)!;
  const hasMoney = unvalued < held;
  const { drawn, picked, assumed } = slotsByRisk(odds, carrier);
  const groups = groupBy(drawn, ({ id }) => GROUPS[directions.get(id) ?? "other"]);
  const lossText = ({ loss, limited }: SlotOdds): string =>
    loss === null
      ? NO_VALUE
      : moneyText(loss, currency, limited && (loss * chanceOf(limited, odds.runs).error * odds.runs) / limited);
  const table = (caption: string, slots: SlotOdds[], first: number): ReactNode =>
    slots.length > 0 && (
      <Figures
        key={caption}
        caption={caption}
        first={first}
        head={["Slot", "Time", "Limited", ...(hasMoney ? ["Expected loss"] : [])]}
        rows={slots.map((slot) => [
          slot.id,
          slot.window,
          chanceText(slot.limited, odds.runs),
          ...(hasMoney ? [lossText(slot)] : []),
        ])}
      />
    );
  return (
    <>
      {loss && (
        <p>
          Expected loss: <strong>{meanText(loss, currency)}</strong>, and {moneyRangeText(loss, currency)} in 90% of
          draws.
        </p>
      )}
      <Paragraphs texts={proceedsNotes([odds])} />
      {[...groups.keys()].sort().map((name) => table(`${name} by risk`, groups.get(name)!, 10))}
      {table("Your own picks", picked, 3)}
      {table("Assumed picks: ours, until you mark your own", assumed, 3)}
      <OddsBasis odds={[odds]} />
    </>
  );
}
