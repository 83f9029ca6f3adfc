import { useState, type ReactNode } from "react";
import type { CarrierCount } from "../../engine/section1-counts";
import { costOfProposal } from "../../use-cases/picks/advise-on-picks";
import { Action, Confirm, Note, usePane, usePaneStore, useReading } from "../parts";
import { proposeCheapest, selectProposal, tryCheapest, writeProposal } from "../store/pick-advice";
import { selectAssumptionsFor } from "../store/subject";
import { hasUnsavedWhatIf } from "../store/what-if";
import { ReplaceWhatIf } from "../what-if/replace-what-if";

export function PickAdvice({ count: { carrier, carrierShare } }: { count: CarrierCount }): ReactNode {
  const store = usePaneStore();
  const [proposal, isUnsaved, { value: assumptions }] = [
    usePane(selectProposal),
    usePane(hasUnsavedWhatIf),
    usePane(selectAssumptionsFor.losses),
  ];
  const [isAsking, setAsking] = useState(false);
  const hasAssumedValue = (assumptions?.peakValue ?? assumptions?.offPeakValue) !== undefined;
  if (useReading().slots.every(({ value }) => value === undefined) && !hasAssumedValue) {
    return (
      <Note>
        For advice on which slots to pick, add a Value column, or give a peak and an off-peak value under Values and
        assumptions.
      </Note>
    );
  }
  return (
    <section className="stack" aria-label="Which slots to pick">
      <h2>Which slots to pick</h2>
      <div className="row">
        <Action onClick={() => (isUnsaved ? setAsking(true) : tryCheapest(store))}>Try my cheapest as a what-if</Action>
        <Action onClick={() => proposeCheapest(store)}>Pick my cheapest</Action>
      </div>
      {isAsking && <ReplaceWhatIf onYes={() => tryCheapest(store)} onClose={() => setAsking(false)} />}
      {proposal && (
        <Confirm
          yes="Write these picks"
          onYes={() => writeProposal(store, proposal)}
          onClose={() => store.setState({ proposal: undefined })}
        >
          <span>
            Cheapest first: {proposal.slice(0, carrierShare).join(", ")}.
            {proposal.length > carrierShare && ` In reserve, in case Step 1 takes one: ${proposal.at(-1)}.`}
          </span>
          <span>{costOfProposal(store.getState().seen.opened!, carrier)}</span>
        </Confirm>
      )}
    </section>
  );
}
