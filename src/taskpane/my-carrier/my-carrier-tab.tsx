import type { ReactNode } from "react";
import { plural } from "../../common";
import type { CarrierCount } from "../../engine/section1-counts";
import { CarrierField, usePane, WithSlots } from "../parts";
import { MoneyAssumptions, RunsField } from "../parts/money-assumptions";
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
  const { option } = usePane(selectSettings).value!;
  return (
    <p className="answer">
      Under Option {option}, {carrier} keeps {plural(held - limited, "slot")} and {plural(limited, "reverts", "revert")}
      .{carrierShare > 0 && ` It picks ${carrierShare} of those itself.`}
    </p>
  );
}
