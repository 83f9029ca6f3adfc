import { useEffect, type ReactNode } from "react";
import { Action, MoneyAssumptions, usePane, usePaneStore, useReading, WithSlots } from "../parts";
import { compareScenarios, followMeans, selectComparison, showComparison } from "../store/what-if-runs";
import { CarrierGrid, WhatIfSettings } from "./carrier-grid";
import { ChangeForms } from "./change-forms";
import { Changes } from "./changes";
import { ComparisonPanel } from "./comparison";
import { Headline, HeadlineChart, ShownCarrierField } from "./headline";
import { LossDetails } from "./losses";
import { Scenarios } from "./scenarios";
import { SweepPanel } from "./sweep-panel";
import { useWhatIf } from "./use-what-if";

export default function WhatIfTab(): ReactNode {
  const store = usePaneStore();
  useEffect(() => followMeans(store), [store]);
  return (
    <WithSlots>
      <WhatIf />
    </WithSlots>
  );
}

function WhatIf(): ReactNode {
  const store = usePaneStore();
  const hasTimes = useReading().slots.length > 0;
  const isChanged = useWhatIf().made.length > 0;
  const options = usePane((state) => selectComparison(state, "options"));
  return (
    <>
      <div className="lead">
        <ShownCarrierField />
        <Action
          primary={!options}
          onClick={() => (options ? showComparison(store, "options") : compareScenarios(store, "options"))}
        >
          {options ? "Hide the options" : "Compare the options"}
        </Action>
      </div>
      {options && (
        <ComparisonPanel label={isChanged ? "The options with your changes" : "The options"} compared={options} />
      )}
      <div className="stack edits">
        <Headline />
        <HeadlineChart />
        <WhatIfSettings />
        <CarrierGrid />
        <Changes />
        <div className="folds">
          <ChangeForms />
          {hasTimes && <MoneyAssumptions />}
        </div>
      </div>
      {hasTimes && <LossDetails />}
      <SweepPanel />
      <Scenarios />
    </>
  );
}
