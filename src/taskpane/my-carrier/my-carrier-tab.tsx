import type { ReactNode } from "react";
import { largestFirst } from "../../common";
import { CaseField, ChoiceField, usePane, usePaneStore, WithSlots } from "../parts";
import { MoneyAssumptions } from "../parts/money-assumptions";
import { selectCaseKey } from "../store/chosen-case";
import { selectCarrier } from "../store/what-if";
import { useWhatIf } from "../what-if/use-what-if";
import { BriefPanel } from "./brief-panel";
import { OddsPanel } from "./odds-panel";

export default function MyCarrierTab(): ReactNode {
  return (
    <WithSlots timed>
      <MyCarrier />
    </WithSlots>
  );
}

function MyCarrier(): ReactNode {
  const store = usePaneStore();
  const [carrier, caseKey] = [usePane(selectCarrier), usePane(selectCaseKey)];
  const { baseline, counts, listed } = useWhatIf();
  // A carrier that has sold all its slots, or has merged, can still ask what that does to it.
  const carriers = new Set([...largestFirst(baseline), ...counts].map((count) => count.carrier));
  return (
    <>
      <div className="pair">
        <CaseField />
        <ChoiceField
          label="My carrier"
          value={carrier ?? ""}
          options={carrier ? [...carriers.add(carrier)] : [["", "Choose…"], ...carriers]}
          onChange={(chosen) => store.setState({ carrier: chosen })}
        />
      </div>
      <p className="quiet">
        {listed.map(({ words }) => `${words.message} `)}These figures are about a draw that is still to come, on the
        list as it is now.
      </p>
      {carrier ? (
        <>
          <BriefPanel key={`${caseKey} ${carrier}`} />
          <OddsPanel key={caseKey} carrier={carrier} />
          <MoneyAssumptions />
        </>
      ) : (
        <p>{carriers.size > 0 ? "Choose your carrier." : "No carrier holds a slot in the regulated hours."}</p>
      )}
    </>
  );
}
