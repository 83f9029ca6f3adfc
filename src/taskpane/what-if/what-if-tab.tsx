import { useMemo, useState, type ReactNode } from "react";
import { hasTimes } from "../../analysis/input";
import { groupBy, sum } from "../../common/collections";
import { listOf, plural } from "../../common/text";
import { carrierKeys } from "../../engine/carriers";
import type { CarrierCount } from "../../engine/section1-counts";
import { parseSettings, type SettingsText } from "../../settings/settings-text";
import { BASELINE, scenarioCounts, scenarioHoldings } from "../../use-cases/what-if";
import type { Scenario } from "../../workbook/formats/state";
import type { Reading } from "../../workbook/slot-table/reading";
import { describeOverCap } from "../allocate/found";
import { useOdds } from "../odds/use-odds";
import { Action } from "../parts/action";
import { SettingField, TextField } from "../parts/fields";
import { Note } from "../parts/note";
import { Failure } from "../parts/problems";
import { WithInput } from "../parts/with-slots";
import { attempt } from "../state/attempt";
import { usePaneState } from "../state/pane-state";
import { CarrierGrid } from "./carrier-grid";
import { ChangeForms, Moves } from "./changes";
import { ComparisonTables } from "./comparison";
import { changeHeld, isUnanswered, merged } from "./edits";
import { Scenarios } from "./scenarios";
import { useOutcome } from "./use-outcome";

const UNCHANGED: Scenario = { ...BASELINE, name: "What-if" };

export default function WhatIfTab(): ReactNode {
  const [scenario, setScenario] = useState(UNCHANGED);
  return (
    <WithInput>{(reading) => <WhatIf reading={reading} scenario={scenario} setScenario={setScenario} />}</WithInput>
  );
}

function WhatIf({
  reading,
  scenario,
  setScenario,
}: {
  reading: Reading;
  scenario: Scenario;
  setScenario(scenario: Scenario): void;
}): ReactNode {
  const { settings: base } = usePaneState();
  const baseline = useMemo(() => attempt(() => scenarioCounts(reading, base, BASELINE)), [reading, base]);
  const counts = useMemo(() => attempt(() => scenarioCounts(reading, base, scenario)), [reading, base, scenario]);
  const held = useMemo(() => scenarioHoldings(reading, base, scenario), [reading, base, scenario]);
  if (baseline.error) return <Failure error={baseline.error} />;

  const settings = { ...base, ...scenario.settings };
  const edit = (changes: SettingsText): void =>
    setScenario({ ...scenario, settings: { ...scenario.settings, ...changes } });
  const forms = { scenario, onChange: setScenario, carriers: [...held.keys()].sort() };
  const isReady = !counts.error && !scenario.moves.some(isUnanswered);
  return (
    <>
      <p>Change a figure, and the counts follow. Nothing here enters your table.</p>
      <div className="quartet">
        {(["option", "percent", "base", "cap"] as const).map((name) => (
          <SettingField key={name} bare name={name} settings={settings} edit={edit} />
        ))}
      </div>
      <CarrierGrid
        baseline={baseline.value}
        counts={counts.value}
        held={held}
        settings={settings}
        edit={edit}
        changeHeld={(carrier, change) => setScenario(changeHeld(scenario, carrier, change))}
      />
      {counts.error && <Failure error={counts.error} />}
      <Moves {...forms} />
      {scenario.settings.groups && <Mergers reading={reading} scenario={scenario} />}
      <ChangeForms
        {...forms}
        hasSlots={hasTimes(reading)}
        merge={(carrier, other) => setScenario(merged(scenario, base, carrier, other))}
      />
      {scenario !== UNCHANGED && <Action onClick={() => setScenario(UNCHANGED)}>Back to the baseline</Action>}
      {hasTimes(reading) && <Means reading={reading} scenario={scenario} isReady={isReady} />}
      <Scenarios
        input={reading}
        current={isReady ? scenario : undefined}
        load={(saved) => setScenario({ ...saved, name: UNCHANGED.name })}
      />
    </>
  );
}

/** What each merger alone does, apart from the moves. */
function Mergers({ reading, scenario }: { reading: Reading; scenario: Scenario }): ReactNode {
  const { settings: base } = usePaneState();
  const { option, percent, groups, base: commonBase } = { ...base, ...scenario.settings };
  const { value } = attempt(() => {
    const settings = { ...base, option, percent, base: commonBase, limited: "", extraBase: "" };
    const counts = (groups: string | undefined): CarrierCount[] =>
      scenarioCounts(reading, { ...settings, groups }, BASELINE);
    return {
      apart: counts(base.groups),
      together: counts(groups),
      carrierKey: carrierKeys(parseSettings({ groups }).groups),
    };
  });
  if (!value) return null;
  return [...groupBy(value.apart, ({ carrier }) => value.carrierKey(carrier))]
    .filter(([, parts]) => parts.length > 1)
    .map(([carrier, parts]) => (
      <Note key={carrier}>
        Merged, {listOf(parts.map((it) => it.carrier))} lose {plural(parts.length - 1, "base")} of {parts[0].base}.
        Before any move or override, they have {sum(parts.map(({ limited }) => limited))} Limited slots apart and{" "}
        {value.together.find((it) => it.carrier === carrier)?.limited} together.
      </Note>
    ));
}

function Means({ reading, scenario, isReady }: { reading: Reading; scenario: Scenario; isReady: boolean }): ReactNode {
  const { tab } = usePaneState();
  const { peak, setPeak } = useOdds();
  const before = useOutcome(reading, BASELINE, tab === "What-if");
  const after = useOutcome(reading, scenario, tab === "What-if" && isReady && scenario !== UNCHANGED);
  const shown = scenario === UNCHANGED ? [before] : [before, after];
  const stale = shown.some((it) => it.stale);
  const error = shown.find((it) => !it.stale && it.error)?.error;
  const { outcome } = shown.at(-1)!;

  const tables = useMemo(() => {
    const outcomes = [...new Set([before.outcome, outcome])].filter((it) => it !== undefined);
    return outcomes.length > 0 && <ComparisonTables meansOnly outcomes={outcomes} />;
  }, [before.outcome, outcome]);
  const load = outcome && describeOverCap(outcome.overCap!, outcome.odds!.settings.cap);

  return (
    <section className="stack" aria-label="Expected losses" aria-busy={stale && isReady}>
      <h2>Expected losses</h2>
      <TextField label="Peak hours" value={peak} onChange={setPeak} />
      <p role="status">
        {!isReady ? "These follow once the edit above is complete." : stale ? "Working them out…" : load}
      </p>
      {error ? <Failure error={error} /> : isReady && <div className={stale ? "stack stale" : "stack"}>{tables}</div>}
    </section>
  );
}
