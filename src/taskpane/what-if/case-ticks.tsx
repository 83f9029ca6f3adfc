import type { ReactNode } from "react";
import { usePane, usePaneStore } from "../parts";
import { tickCase, whatIfsToTick } from "../store/forecasts";

/** A box for each what-if. The brief and the comparison have the same ones ticked. */
export function CaseTicks(): ReactNode {
  return whatIfsToTick(usePane((state) => state)).map(({ key, scenario, isTicked }) => (
    <CaseTick key={key} caseKey={key} name={scenario.name} isTicked={isTicked} />
  ));
}

export function CaseTick({ caseKey, name, isTicked }: { caseKey: string; name: string; isTicked: boolean }): ReactNode {
  const store = usePaneStore();
  return (
    <label>
      <input type="checkbox" checked={isTicked} onChange={({ target }) => tickCase(store, caseKey, target.checked)} />{" "}
      {name}
    </label>
  );
}
