import { useState, type ReactNode } from "react";
import { clean } from "../../common";
import { describeScenario } from "../../use-cases/what-if/describe-scenario";
import { isSameChange } from "../../use-cases/what-if/edit-scenario";
import { savedAs } from "../../use-cases/what-if/save-scenario";
import type { Scenario } from "../../record/scenario";
import { Action, Confirm, TextField, usePane, usePaneStore } from "../parts";
import { deleteScenario, loadScenario, nameScenario, storeScenario } from "../store/what-if";
import { compareScenarios, selectComparison } from "../store/what-if-runs";
import { ComparisonPanel } from "./comparison";
import { useWhatIf } from "./use-what-if";

/** Named scenarios: saved in the workbook, compared side by side, written to a sheet. */
export function Scenarios(): ReactNode {
  const store = usePaneStore();
  const saved = usePane(({ seen }) => seen.opened?.state.scenarios) ?? [];
  const { name: typed, loaded } = usePane((state) => state.whatIf);
  const compared = usePane((state) => selectComparison(state, "saved"));
  const [isAsking, setAsking] = useState(false);
  const name = clean(typed);
  const namesake = savedAs(saved, name);
  const save = (): Promise<void> => storeScenario(store, name);
  return (
    <section className="stack" aria-label="Scenarios">
      <h2>Saved scenarios</h2>
      <div className="pair">
        <TextField label="Name this what-if" value={typed} onChange={(text) => nameScenario(store, text)} />
        <Action disabled={!name} onClick={() => (namesake && namesake.name !== loaded ? setAsking(true) : save())}>
          {namesake ? "Replace" : "Save"}
        </Action>
      </div>
      {isAsking && namesake && (
        <Confirm yes="Replace it" onYes={save} onClose={() => setAsking(false)}>
          {namesake.name} is not the scenario that you loaded. It would be lost.
        </Confirm>
      )}
      {saved.map((scenario) => (
        <Saved key={scenario.name} scenario={scenario} isLoaded={scenario.name === loaded} />
      ))}
      {saved.length > 0 && (
        <Action onClick={() => compareScenarios(store, "saved")}>Compare the saved scenarios</Action>
      )}
      {compared && <ComparisonPanel label="The scenarios" compared={compared} />}
    </section>
  );
}

function Saved({ scenario, isLoaded }: { scenario: Scenario; isLoaded: boolean }): ReactNode {
  const [store, { listed }] = [usePaneStore(), useWhatIf()];
  const [isAsking, setAsking] = useState(false);
  const { name, changes } = scenario;
  const isAsSaved =
    listed.length === changes.length && listed.every(({ change }, at) => isSameChange(change, changes[at]));
  return (
    <>
      <div className="item" aria-current={isLoaded || undefined}>
        <span>
          <b>{name}</b> {isLoaded && <b className="change">{isAsSaved ? "(loaded)" : "(loaded, and changed since)"}</b>}{" "}
          <span className="quiet">{describeScenario(changes)}</span>
        </span>
        <Action small label={`Load ${name}`} onClick={() => loadScenario(store, scenario)}>
          Load
        </Action>
        <Action small label={`Delete ${name}`} onClick={() => setAsking(true)}>
          Delete
        </Action>
      </div>
      {isAsking && (
        <Confirm yes="Delete it" onYes={() => deleteScenario(store, name)} onClose={() => setAsking(false)}>
          {name} would be gone from the workbook.
        </Confirm>
      )}
    </>
  );
}
