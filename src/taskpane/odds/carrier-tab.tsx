import { useState, type ReactNode } from "react";
import type { Odds } from "../../analysis/simulate";
import { groupBy } from "../../common/collections";
import { plural } from "../../common/text";
import { YEARS } from "../../engine/section3-years";
import type { Settings } from "../../settings/settings";
import { countsOf } from "../../use-cases/what-if";
import type { Reading } from "../../workbook/slot-table/reading";
import { Action } from "../parts/action";
import { ChoiceField } from "../parts/fields";
import { chanceText, decimal, Figures, meanText } from "../parts/figures";
import { Failure } from "../parts/problems";
import { WithSlots } from "../parts/with-slots";
import { attempt } from "../state/attempt";
import { Basis } from "./basis";
import { PickAdvice } from "./pick-advice";
import { useOdds } from "./use-odds";

export default function CarrierTab(): ReactNode {
  return <WithSlots>{(list, settings) => <MyCarrier list={list} settings={settings} />}</WithSlots>;
}

function MyCarrier({ list, settings }: { list: Reading; settings: Settings }): ReactNode {
  const { odds, simulate } = useOdds();
  const [chosen, setChosen] = useState("");
  const { value: counts, error } = attempt(() => countsOf(list, settings));
  if (error) return <Failure error={error} />;
  const count = counts.find(({ carrier }) => carrier === chosen) ?? counts.toSorted((a, b) => b.held - a.held)[0];
  if (!count) return <p>No carrier holds a slot in the regulated hours.</p>;
  const { carrier, held, limited, carrierShare } = count;
  return (
    <>
      <ChoiceField label="My carrier" value={carrier} options={counts.map((it) => it.carrier)} onChange={setChosen} />
      <p>
        Of its {plural(held, "slot")}, {plural(limited, "becomes", "become")} Limited. It picks {carrierShare} of them
        itself.
      </p>
      {odds ? (
        <Risks key={carrier} list={list} odds={odds} carrier={carrier} />
      ) : (
        <Action primary onClick={() => simulate(list, settings)}>
          Show my slots by risk
        </Action>
      )}
      {carrierShare > 0 && <PickAdvice key={`picks of ${carrier}`} list={list} settings={settings} count={count} />}
    </>
  );
}

const GROUPS = { arrival: "Arrivals", departure: "Departures", other: "Slots" };

function Risks({ list, odds, carrier }: { list: Reading; odds: Odds; carrier: string }): ReactNode {
  const listed = new Map(list.slots.map((slot) => [slot.id, slot]));
  const own = odds.slots
    .filter((slot) => slot.carrier === carrier)
    .map((slot) => ({ ...listed.get(slot.id), ...slot }))
    .sort((a, b) => b.limited - a.limited);
  const unvalued = own.filter(({ value }) => value === undefined).length;
  const hasValues = unvalued < own.length;
  const groups = groupBy(own, ({ direction }) => GROUPS[direction ?? "other"]);
  return (
    <>
      <Basis odds={odds} />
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
            ...YEARS.map((year) => `Year ${year}`),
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
