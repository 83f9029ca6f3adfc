import type { ReactNode } from "react";
import { CarrierField, usePane, WithSlots } from "../parts";
import { MoneyAssumptions, RunsField } from "../parts/money-assumptions";
import { selectCarrier } from "../store/subject";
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
      <MoneyAssumptions>
        <RunsField />
      </MoneyAssumptions>
      <BriefPanel />
      <Risks key={count.carrier} count={count} />
      {count.carrierShare > 0 && <PickAdvice count={count} />}
    </>
  );
}
