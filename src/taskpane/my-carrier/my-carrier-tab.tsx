import { useMemo, type ReactNode } from "react";
import { plural } from "../../common";
import type { CarrierCount } from "../../engine/section1-counts";
import { heldByHour } from "../../use-cases/count-limited";
import { CarrierField, usePane, WithSlots } from "../parts";
import { Bars } from "../parts/bars";
import { MoneyAssumptions, RunsField } from "../parts/money-assumptions";
import { useReading } from "../parts/with-slots";
import { selectBrief } from "../store/brief";
import { selectCarrier, selectSettings } from "../store/subject";
import { BriefPanel } from "./brief-panel";
import { PickAdvice } from "./pick-advice";
import { Risks } from "./risks";

export default function MyCarrierTab(): ReactNode {
  return (
    <WithSlots timed>
      <MyCarrier />
    </WithSlots>
  );
}

function MyCarrier(): ReactNode {
  const count = usePane(selectCarrier);
  if (!count) return <p>No carrier holds a slot in the regulated hours.</p>;
  return (
    <>
      <CarrierField label="My carrier" />
      <Standing count={count} />
      <BriefPanel />
      <MoneyAssumptions>
        <RunsField />
      </MoneyAssumptions>
      <Risks key={count.carrier} count={count} />
      {count.carrierShare > 0 && <PickAdvice count={count} />}
    </>
  );
}

/** What is known of a carrier before any run. */
function Standing({ count: { carrier, held, limited, carrierShare } }: { count: CarrierCount }): ReactNode {
  const [settings, reading, brief] = [usePane(selectSettings).value!, useReading(), usePane(selectBrief)];
  const hours = useMemo(() => heldByHour(reading, settings, carrier), [reading, settings, carrier]);
  return (
    <>
      <p className="answer">
        Under Option {settings.option}, {carrier} keeps {plural(held - limited, "slot")} and{" "}
        {plural(limited, "reverts", "revert")}.{carrierShare > 0 && ` It picks ${carrierShare} of those itself.`}
      </p>
      {!brief && (
        <Bars
          title={`The slots that ${carrier} holds`}
          axis="Hour"
          series={["slots"]}
          bars={hours.map(({ hour, held }) => ({ label: `${hour}`, values: [held] }))}
        />
      )}
    </>
  );
}
