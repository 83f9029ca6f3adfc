import { useState, type ReactNode } from "react";
import { clean } from "../../common";
import type { Scenario } from "../../record/scenario";
import { describeScenario } from "../../use-cases/what-if/describe-scenario";
import { savedAs } from "../../use-cases/what-if/save-scenario";
import { Action, Confirm, FileActions, TextField, usePane, usePaneStore } from "../parts";
import { keyOfSaved, selectCaseKey } from "../store/chosen-case";
import {
  deleteScenario,
  exportCase,
  hasUnsavedWhatIf,
  nameScenario,
  startWhatIf,
  storeScenario,
} from "../store/what-if";
import { ReplaceWhatIf } from "./replace-what-if";
import { useWhatIf } from "./use-what-if";

/** Named scenarios: the chosen case can be saved in this workbook, or as a workbook of its own. */
export function Scenarios(): ReactNode {
  const store = usePaneStore();
  const saved = usePane(({ seen }) => seen.opened?.state.scenarios) ?? [];
  const typed = usePane((state) => state.whatIf.name);
  const isChanged = useWhatIf().listed.length > 0;
  const [isAsking, setAsking] = useState(false);
  const name = clean(typed);
  const namesake = savedAs(saved, name);
  const save = (): Promise<void> => storeScenario(store, name);
  return (
    <section className="stack" aria-label="Scenarios">
      <h2>Saved scenarios</h2>
      <div className="pair">
        <TextField label="Name this what-if" value={typed} onChange={(text) => nameScenario(store, text)} />
        <Action disabled={!name || !isChanged} onClick={() => (namesake ? setAsking(true) : save())}>
          {namesake ? "Replace" : "Save"}
        </Action>
      </div>
      {isAsking && namesake && (
        <Confirm yes="Replace it" onYes={save} onClose={() => setAsking(false)}>
          What is saved as {namesake.name} would be lost: {describeScenario(namesake.changes)}.
        </Confirm>
      )}
      {saved.map((scenario) => (
        <Saved key={scenario.name} scenario={scenario} />
      ))}
      {isChanged && <FileActions what="a hypothetical workbook" make={(use) => exportCase(store, use)} />}
    </section>
  );
}

function Saved({ scenario: { name, changes } }: { scenario: Scenario }): ReactNode {
  const [store, key, isUnsaved] = [usePaneStore(), usePane(selectCaseKey), usePane(hasUnsavedWhatIf)];
  const [asking, setAsking] = useState<"load" | "delete">();
  const load = (): void => startWhatIf(store, keyOfSaved(name));
  return (
    <>
      <div className="item" aria-current={key === keyOfSaved(name) || undefined}>
        <span>
          <b>{name}</b> <span className="quiet">{describeScenario(changes)}</span>
        </span>
        <Action small label={`Load ${name}`} onClick={() => (isUnsaved ? setAsking("load") : load())}>
          Load
        </Action>
        <Action small label={`Delete ${name}`} onClick={() => setAsking("delete")}>
          Delete
        </Action>
      </div>
      {asking === "load" && <ReplaceWhatIf onYes={load} onClose={() => setAsking(undefined)} />}
      {asking === "delete" && (
        <Confirm yes="Delete it" onYes={() => deleteScenario(store, name)} onClose={() => setAsking(undefined)}>
          {name} would be gone from the workbook.
        </Confirm>
      )}
    </>
  );
}
