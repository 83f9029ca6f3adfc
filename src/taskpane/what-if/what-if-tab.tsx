import { useState, type ReactNode } from "react";
import { Action, CaseField, Fold, MoneyAssumptions, usePane, usePaneStore, useReading, WithSlots } from "../parts";
import { useAnswer } from "../parts/use-answer";
import { selectCaseKey, WHAT_IF } from "../store/chosen-case";
import { hasUnsavedWhatIf, startWhatIf } from "../store/what-if";
import { selectShownCarrier, selectWhatIfQuestion } from "../store/what-if-runs";
import { CarrierGrid, WhatIfSettings } from "./carrier-grid";
import { ChangeForms } from "./change-forms";
import { Changes } from "./changes";
import { ComparisonPanel } from "./comparison";
import { Headline, HeadlineChart, ShownCarrierField } from "./headline";
import { LossDetails } from "./losses";
import { ReplaceWhatIf } from "./replace-what-if";
import { Scenarios } from "./scenarios";
import { SweepPanel } from "./sweep-panel";
import { useWhatIf } from "./use-what-if";

export default function WhatIfTab(): ReactNode {
  return (
    <WithSlots>
      <WhatIf />
    </WithSlots>
  );
}

function WhatIf(): ReactNode {
  const store = usePaneStore();
  const hasTimes = useReading().slots.length > 0;
  const [key, isUnsaved, carrier] = [usePane(selectCaseKey), usePane(hasUnsavedWhatIf), usePane(selectShownCarrier)];
  const isChanged = useWhatIf().listed.length > 0;
  const expected = useAnswer("What-if", selectWhatIfQuestion);
  const [isAsking, setAsking] = useState(false);
  // An edit makes the pane's what-if a copy of the chosen case, so it must wait while that would destroy unsaved changes.
  const isLocked = key !== WHAT_IF && isUnsaved;
  return (
    <>
      <div className="pair">
        <CaseField />
        <ShownCarrierField />
      </div>
      {isLocked && !isAsking && <Action onClick={() => setAsking(true)}>Start a new what-if from this case</Action>}
      {isLocked && isAsking && <ReplaceWhatIf onYes={() => startWhatIf(store, key)} onClose={() => setAsking(false)} />}
      <div className="stack edits">
        <Headline expected={expected} />
        <HeadlineChart outcome={expected.answer?.at(-1)} />
        <fieldset className="stack" disabled={isLocked} aria-label="The figures of this case">
          <WhatIfSettings />
          <CarrierGrid />
          <Changes />
          <div className="folds">
            <ChangeForms />
          </div>
        </fieldset>
      </div>
      {hasTimes && isChanged && (
        <Action primary onClick={() => store.setState({ tab: "My carrier" })}>
          See {carrier ? `${carrier}'s` : "the"} brief, before and after
        </Action>
      )}
      <Scenarios />
      <ComparisonPanel />
      {hasTimes && <LossDetails expected={expected} />}
      <div className="folds">
        {hasTimes && <MoneyAssumptions />}
        <Fold title="Sweep through a range">
          <SweepPanel />
        </Fold>
      </div>
    </>
  );
}
