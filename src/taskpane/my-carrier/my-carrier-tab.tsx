import type { ReactNode } from "react";
import { largestFirst, plural } from "../../common";
import type { CarrierCount } from "../../engine/section1-counts";
import { CaseField, ChoiceField, usePane, usePaneStore, WithSlots } from "../parts";
import { MoneyAssumptions, RunsField } from "../parts/money-assumptions";
import { REAL, selectCaseKey } from "../store/chosen-case";
import { selectCarrier } from "../store/what-if";
import { useWhatIf } from "../what-if/use-what-if";
import { BriefPanel } from "./brief-panel";
import { OddsPanel } from "./odds-panel";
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
  const [count, { counts, listed }, isReal] = [usePane(selectCarrier), useWhatIf(), usePane(selectCaseKey) === REAL];
  const carriers = largestFirst(counts).map(({ carrier }) => carrier);
  return (
    <>
      <div className="pair">
        <CaseField />
        <ChoiceField
          label="My carrier"
          value={count?.carrier ?? ""}
          options={count ? carriers : [["", "Choose…"], ...carriers]}
          onChange={(carrier) => store.setState({ carrier })}
        />
      </div>
      <p className="quiet">
        {listed.map(({ words }) => `${words.message} `)}These figures are about a draw that is still to come, on the
        list as it is now.
      </p>
      {count ? (
        <>
          <Standing count={count} />
          <BriefPanel />
          <OddsPanel key={count.carrier} carrier={count.carrier} />
          <MoneyAssumptions>
            <RunsField />
          </MoneyAssumptions>
          {count.carrierShare > 0 && isReal && <PickAdvice count={count} />}
        </>
      ) : (
        <p>{counts.length > 0 ? "Choose your carrier." : "No carrier holds a slot in the regulated hours."}</p>
      )}
    </>
  );
}

/** What is known of a carrier before any run. */
function Standing({ count: { carrier, held, limited, carrierShare } }: { count: CarrierCount }): ReactNode {
  return (
    <p className="answer">
      Under Option {useWhatIf().settings.option}, {carrier} keeps {plural(held - limited, "slot")} and{" "}
      {plural(limited, "reverts", "revert")}.{carrierShare > 0 && ` It picks ${carrierShare} of those itself.`}
    </p>
  );
}
