import type { ReactNode } from "react";
import type { Odds, SlotOdds } from "../../analysis/forecast/odds";
import { groupBy, moneyText, NO_VALUE } from "../../common";
import { chanceOf, slotsByRisk } from "../../use-cases/work-out-odds";
import { chanceText } from "../parts/estimates";
import { Figures } from "../parts/figures";
import { usePane } from "../parts/use-pane";
import { useReading } from "../parts/with-slots";
import { selectCurrency } from "../store/subject";

const GROUPS = { arrival: "Arrivals", departure: "Departures", other: "Slots" };

/** A carrier's slots, by their chance of being drawn. */
export function Risks({ odds, carrier }: { odds: Odds; carrier: string }): ReactNode {
  const currency = usePane(selectCurrency);
  const directions = new Map(useReading().slots.map(({ id, direction }) => [id, direction]));
  const { held, unvalued, limited } = odds.carriers.find((it) => it.carrier === carrier)!;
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
      {limited > 0 && [...groups.keys()].sort().map((name) => table(`${name} by risk`, groups.get(name)!, 5))}
      {table("Your own picks", picked, 3)}
      {table("Picks that we assume, until you mark your own", assumed, 3)}
    </>
  );
}
