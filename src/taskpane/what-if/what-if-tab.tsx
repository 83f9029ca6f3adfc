import { useEffect, useMemo, type ReactNode } from "react";
import { orProblems, plural } from "../../common";
import type { SettingsText } from "../../settings/settings-text";
import { describeOverCap } from "../../use-cases/describe-reading";
import { SCENARIO_RUNS } from "../../use-cases/what-if/compare-scenarios";
import { changeHeld, merged } from "../../use-cases/what-if/edit-scenario";
import { describeMergers, scenarioHoldings } from "../../use-cases/what-if/evaluate-scenario";
import type { Scenario } from "../../workbook/formats/state";
import { Action, Failure, Note, SettingField, usePane, usePaneStore, useReading, WithSlots } from "../parts";
import { MoneyAssumptions } from "../parts/money-assumptions";
import { unlessStale } from "../store/state";
import { selectCounts, selectTypedSettings } from "../store/subject";
import { followMeans, isFinished, selectScenario, selectWantedMeans, selectWhatIf } from "../store/what-if";
import { CarrierGrid } from "./carrier-grid";
import { ChangeForms, Moves } from "./changes";
import { ComparisonTables } from "./comparison";
import { Scenarios } from "./scenarios";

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
  const [reading, base, scenario] = [useReading(), usePane(selectTypedSettings), usePane(selectScenario)];
  const [baseline, { counts }, isEdited] = [
    usePane(selectCounts),
    usePane(selectWhatIf),
    usePane((state) => !!state.scenario),
  ];
  const held = useMemo(() => scenarioHoldings(reading, base, scenario), [reading, base, scenario]);
  const setScenario = (scenario: Scenario | undefined): void => store.setState({ scenario });
  const settings = { ...base, ...scenario.settings };
  const edit = (changes: SettingsText): void =>
    setScenario({ ...scenario, settings: { ...scenario.settings, ...changes } });
  const forms = { scenario, onChange: setScenario, carriers: [...held.keys()].sort() };
  const mergers = scenario.settings.groups ? orProblems(() => describeMergers(reading, base, scenario)).value : [];
  const hasSlots = reading.slots.length > 0;
  return (
    <>
      <p>Change a figure, and the counts follow. Nothing here enters your table.</p>
      <div className="quartet">
        {(["option", "percent", "base", "cap"] as const).map((name) => (
          <SettingField key={name} bare name={name} settings={settings} edit={edit} />
        ))}
      </div>
      <CarrierGrid
        baseline={baseline!.value!}
        counts={counts?.value}
        held={held}
        settings={settings}
        edit={edit}
        changeHeld={(carrier, change) => setScenario(changeHeld(scenario, carrier, change))}
      />
      {counts?.error && <Failure error={counts.error} />}
      <Moves {...forms} />
      {mergers?.map((text) => (
        <Note key={text}>{text}</Note>
      ))}
      <ChangeForms
        {...forms}
        hasSlots={hasSlots}
        merge={(carrier, other) => setScenario(merged(scenario, base, carrier, other))}
      />
      {isEdited && <Action onClick={() => setScenario(undefined)}>Back to the baseline</Action>}
      {hasSlots && <Means />}
      <Scenarios />
    </>
  );
}

/** The expected losses. While new ones are worked out, the last stay in view, greyed. */
function Means(): ReactNode {
  const [means, wanted, { isReady }] = [
    usePane((state) => state.means),
    usePane(selectWantedMeans),
    usePane(selectWhatIf),
  ];
  const sides = wanted.edited ? (["baseline", "edited"] as const) : (["baseline"] as const);
  const current = sides.map((side) => unlessStale(means[side], wanted[side]!.key));
  const isStale = !current.every(isFinished);
  const runsSoFar = Math.min(...current.map((it) => it?.value?.odds?.runs ?? 0));
  const progress = `Working them out… ${runsSoFar} of ${plural(SCENARIO_RUNS, "run")}`;
  const error = current.find((it) => it?.error)?.error;
  const [before, after] = sides.map((side) => means[side]?.value.value);
  const tables = useMemo(
    () => before && <ComparisonTables meansOnly outcomes={after ? [before, after] : [before]} />,
    [before, after],
  );
  const last = after ?? before;
  const load = last && describeOverCap(last.overCap!, last.odds!.settings.cap);
  return (
    <section className="stack" aria-label="Expected losses" aria-busy={isStale && isReady}>
      <h2>Expected losses</h2>
      <MoneyAssumptions />
      <p role="status">{!isReady ? "These follow once the edit above is complete." : isStale ? progress : load}</p>
      {error ? <Failure error={error} /> : isReady && <div className={isStale ? "stack stale" : "stack"}>{tables}</div>}
    </section>
  );
}
