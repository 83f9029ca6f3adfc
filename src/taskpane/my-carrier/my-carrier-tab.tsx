import type { ReactNode } from "react";
import type { Odds } from "../../analysis/simulate";
import { groupBy, plural } from "../../common";
import {
  Action,
  CarrierField,
  chanceText,
  decimal,
  Figures,
  meanText,
  OddsBasis,
  usePane,
  usePaneStore,
  useReading,
  WithSlots,
} from "../parts";
import { runOdds, selectOdds } from "../store/odds";
import { selectCarrier } from "../store/subject";
import { PickAdvice } from "./pick-advice";

export default function MyCarrierTab(): ReactNode {
  return (
    <WithSlots timed>
      <MyCarrier />
    </WithSlots>
  );
}

function MyCarrier(): ReactNode {
  const store = usePaneStore();
  const [count, odds] = [usePane(selectCarrier), usePane(selectOdds)];
  if (!count) return <p>No carrier holds a slot in the regulated hours.</p>;
  const { carrier, held, limited, carrierShare } = count;
  return (
    <>
      <CarrierField label="My carrier" />
      <p>
        Of its {plural(held, "slot")}, {plural(limited, "becomes", "become")} Limited. It picks {carrierShare} of them
        itself.
      </p>
      {odds ? (
        <Risks key={carrier} odds={odds} carrier={carrier} />
      ) : (
        <Action primary onClick={() => runOdds(store)}>
          Show my slots by risk
        </Action>
      )}
      {carrierShare > 0 && <PickAdvice count={count} />}
    </>
  );
}

const GROUPS = { arrival: "Arrivals", departure: "Departures", other: "Slots" };

function Risks({ odds, carrier }: { odds: Odds; carrier: string }): ReactNode {
  const listed = new Map(useReading().slots.map((slot) => [slot.id, slot]));
  const own = odds.slots
    .filter((slot) => slot.carrier === carrier)
    .map((slot) => ({ ...listed.get(slot.id), ...slot }))
    .sort((a, b) => b.limited - a.limited);
  const unvalued = own.filter(({ value }) => value === undefined).length;
  const hasValues = unvalued < own.length;
  const groups = groupBy(own, ({ direction }) => GROUPS[direction ?? "other"]);
  return (
    <>
      <OddsBasis odds={odds} />
      {hasValues && (
        <p>
          Expected value lost: <strong>{meanText(odds.carriers.find((it) => it.carrier === carrier)!.value)}</strong>
          {unvalued > 0 && `. ${plural(unvalued, "slot with no value counts", "slots with no value count")} as 0.`}
        </p>
      )}
      {[...groups.keys()].sort().map((name) => (
        <Figures
          key={name}
          caption={`${name} by risk`}
          first={12}
          head={[
            "Slot",
            "Time",
            "Limited",
            ...(hasValues ? ["Value lost"] : []),
            ...own[0].years.map((_, year) => `Year ${year}`),
          ]}
          rows={groups
            .get(name)!
            .map(({ id, window, limited, years, value }) => [
              id,
              window,
              chanceText(limited, odds.runs),
              ...(hasValues ? [value === undefined ? "" : decimal((value * limited) / odds.runs)] : []),
              ...years.map((hits) => `${decimal((100 * hits) / odds.runs, 1)}%`),
            ])}
        />
      ))}
    </>
  );
}
