import { useState, type ReactNode } from "react";
import { clean } from "../../common";
import { describeScenario } from "../../use-cases/what-if/describe-scenario";
import type { Scenario } from "../../workbook/formats/state";
import { Action, TextField, usePane, usePaneStore } from "../parts";
import {
  compareScenarios,
  selectComparison,
  selectScenario,
  selectWhatIf,
  storeScenario,
  writeComparison,
} from "../store/what-if";
import { ComparisonTables } from "./comparison";

/** Named scenarios: saved in the workbook, compared side by side, written to a sheet. */
export function Scenarios(): ReactNode {
  const store = usePaneStore();
  const current = usePane((state) => (selectWhatIf(state).isReady ? selectScenario(state) : undefined));
  const saved = usePane(({ seen }) => seen.opened?.state.scenarios) ?? [];
  const compared = usePane(selectComparison);
  const [typed, setTyped] = useState("");
  const name = clean(typed);
  const load = (scenario: Scenario): void => store.setState({ scenario: { ...scenario, name: "What-if" } });
  return (
    <section className="stack" aria-label="Scenarios">
      <h2>Scenarios</h2>
      <Action disabled={!current} onClick={() => compareScenarios(store, "options")}>
        Compare Option 1 and Option 2
      </Action>
      <div className="pair">
        <TextField label="Name this what-if" value={typed} onChange={setTyped} />
        <Action disabled={!name || !current} onClick={() => storeScenario(store, name, current)}>
          {saved.some((it) => it.name === name) ? "Replace" : "Save"}
        </Action>
      </div>
      {saved.map((scenario) => (
        <div key={scenario.name} className="item">
          <span>
            <b>{scenario.name}</b> <span className="quiet">{describeScenario(scenario)}</span>
          </span>
          <Action small label={`Load ${scenario.name}`} onClick={() => load(scenario)}>
            Load
          </Action>
          <Action small label={`Delete ${scenario.name}`} onClick={() => storeScenario(store, scenario.name)}>
            Delete
          </Action>
        </div>
      ))}
      {saved.length > 0 && (
        <Action onClick={() => compareScenarios(store, "saved")}>Compare the saved scenarios</Action>
      )}
      {compared && (
        <>
          <Action onClick={() => writeComparison(store, compared)}>Write the Scenarios sheet</Action>
          <ComparisonTables outcomes={compared} />
        </>
      )}
    </section>
  );
}
