import { useState, type ReactNode } from "react";
import type { Input } from "../../analysis/input";
import { InputError } from "../../common/problem";
import { clean } from "../../common/text";
import { parseSettings } from "../../settings/settings-text";
import { changeScenarios, writeReport } from "../../use-cases/store";
import { BASELINE } from "../../use-cases/what-if";
import type { Scenario } from "../../workbook/formats/state";
import { describeScenario, scenariosSheet, type ScenarioOutcome } from "../../workbook/sheets/scenarios";
import { Action } from "../parts/action";
import { TextField } from "../parts/fields";
import { usePaneState } from "../state/pane-state";
import { ComparisonTables } from "./comparison";
import { useEvaluator } from "./use-outcome";

interface Props {
  input: Input;
  /** The what-if being edited, if it is fit to be saved. */
  current?: Scenario;
  load(scenario: Scenario): void;
}

/** Named scenarios: saved in the workbook, compared side by side, written to a sheet. */
export function Scenarios({ input, current, load }: Props): ReactNode {
  const { host, view, mapping, settings, edits, perform, writing } = usePaneState();
  const [evaluate, key] = useEvaluator(input);
  const [typed, setTyped] = useState("");
  const [compared, setCompared] = useState<{ key: string; outcomes: ScenarioOutcome[] }>();
  const saved = view.opened?.state.scenarios ?? [];
  const name = clean(typed);

  const store = (message: string, without: string, ...added: Scenario[]): Promise<void> =>
    perform("Saving", async (job) => {
      await writing(() =>
        changeScenarios(
          host,
          { mapping, settings: edits },
          (all) => [...all.filter((it) => it.name !== without), ...added],
          job,
        ),
      );
      return message;
    });
  const keyFor = (scenarios: Scenario[]): string => key + JSON.stringify(scenarios);
  const compare = (scenarios: Scenario[]): Promise<void> =>
    perform("Comparing", async (job) => {
      const outcomes = [];
      for (const scenario of scenarios) outcomes.push(await evaluate(scenario, job).catch(naming(scenario)));
      setCompared({ key: keyFor(scenarios), outcomes });
    });
  const writeSheet = (outcomes: ScenarioOutcome[]): Promise<void> =>
    perform("Writing", async (job) => {
      await writing(() => writeReport(host, scenariosSheet(outcomes, parseSettings(settings)), job));
      return "Written: the Scenarios sheet.";
    });
  const underOption = (option: string): Scenario => ({
    ...current!,
    name: `Option ${option}`,
    settings: { ...current!.settings, option, percent: "" },
  });
  const options = current ? ["1", "2"].map(underOption) : [];
  const all = [BASELINE, ...saved];

  return (
    <section className="stack" aria-label="Scenarios">
      <h2>Scenarios</h2>
      <Action disabled={!current} onClick={() => compare(options)}>
        Compare Option 1 and Option 2
      </Action>
      <div className="pair">
        <TextField label="Name this what-if" value={typed} onChange={setTyped} />
        <Action
          disabled={!name || !current}
          onClick={() => store(`${name} is saved in the workbook.`, name, { ...current!, name })}
        >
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
          <Action
            small
            label={`Delete ${scenario.name}`}
            onClick={() => store(`${scenario.name} is deleted.`, scenario.name)}
          >
            Delete
          </Action>
        </div>
      ))}
      {saved.length > 0 && <Action onClick={() => compare(all)}>Compare the saved scenarios</Action>}
      {compared && [options, all].some((scenarios) => keyFor(scenarios) === compared.key) && (
        <>
          <Action onClick={() => writeSheet(compared.outcomes)}>Write the Scenarios sheet</Action>
          <ComparisonTables outcomes={compared.outcomes} />
        </>
      )}
    </section>
  );
}

/** Says which scenario a problem is in. */
function naming({ name }: Scenario): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problems.map((problem) => ({ ...problem, message: `${name}: ${problem.message}` })));
  };
}
