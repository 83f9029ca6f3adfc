import type { ReactNode } from "react";
import { TextField } from "./fields";
import { Fold } from "./fold";
import { AssumptionField } from "./setting-fields";
import { usePane, usePaneStore } from "./use-pane";

/** The assumptions that every figure from many runs rests on. They are the same on each tab. */
export function MoneyAssumptions(): ReactNode {
  return (
    <Fold title="Values and assumptions">
      <p className="quiet">
        A slot&apos;s value is what holding it for the rule&apos;s ten years is worth today. These two stand in where
        the list gives none. They stay private: no statement or clean copy holds them.
      </p>
      <div className="pair">
        {(["peakValue", "offPeakValue", "peakHours", "discount"] as const).map((name) => (
          <AssumptionField key={name} bare name={name} />
        ))}
      </div>
      <RunsField />
    </Fold>
  );
}

/** How many runs a forecast rests on. */
function RunsField(): ReactNode {
  const store = usePaneStore();
  const runs = usePane((state) => state.runs);
  return <TextField label="Runs" value={runs} onChange={(runs) => store.setState({ runs })} />;
}
