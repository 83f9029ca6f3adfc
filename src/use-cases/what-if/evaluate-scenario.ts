import type { Input } from "../../analysis/input";
import type { ValuedSlot } from "../../analysis/money";
import { hoursOverCap, moveSlots } from "../../analysis/moves";
import { ranked, withPicks } from "../../analysis/picks";
import type { Study } from "../../analysis/runs/study";
import { oddsStudy, type SimulationOptions } from "../../analysis/simulate";
import { throwIfAny } from "../../common";
import { prepare } from "../../engine/prepare";
import type { CarrierCount } from "../../engine/section1-counts";
import { parseSettings, type SettingsText } from "../../settings/settings-text";
import type { Scenario } from "../../record/scenario";
import type { ScenarioOutcome } from "../../sheets/scenarios";
import { applyScenario, type AppliedScenario } from "./apply-scenario";
import { describeChange } from "./describe-scenario";

export const BASELINE: Scenario = { name: "Baseline", changes: [] };

/** Makes a scenario's changes, and refuses it if any of them cannot be made. */
export function applyWhole(input: Input, base: SettingsText, { changes }: Scenario): AppliedScenario {
  const applied = applyScenario(input, base, changes);
  throwIfAny(
    applied.steps.flatMap(({ change, fault }) =>
      fault ? { code: "scenario", message: `${describeChange(change)}: ${fault}` } : [],
    ),
  );
  return applied;
}

export function scenarioCounts(input: Input, base: SettingsText, scenario: Scenario): CarrierCount[] {
  return applyWhole(input, base, scenario).counts;
}

/** The hypothetical list of a scenario. It never enters the user's table. */
export function scenarioSlots(slots: ValuedSlot[], { steps, settings, moves }: AppliedScenario): ValuedSlot[] {
  const picked = steps.reduce(
    (list, { change }) =>
      change.kind === "picks" ? withPicks(list, settings, change.carrier, ranked(change.ids)) : list,
    slots,
  );
  return moves.length > 0 ? moveSlots(picked, settings, moves) : picked;
}

/** The study that gives the counts and odds of each scenario, on the same seeds. The slots must have times. */
export function scenariosStudy(
  input: Input,
  base: SettingsText,
  scenarios: Scenario[],
  options: SimulationOptions,
): Study<ScenarioOutcome[]> {
  // Neither the luck of one fixed Step 1, nor a jump in which hours are assumed off-peak, may pass for an effect.
  const offPeak = prepare(input.slots, parseSettings(base)).offPeak.toSorted((a, b) => a - b);
  const parts = scenarios.map((scenario) => {
    const applied = applyWhole(input, base, scenario);
    const slots = scenarioSlots(input.slots, applied);
    const settings = { ...applied.settings, step1Seed: undefined, offPeak };
    const known = { scenario, carriers: applied.counts, overCap: hoursOverCap(slots, settings) };
    return { known, study: oddsStudy(slots, settings, base.seed ?? "", options) };
  });
  return {
    cases: parts.flatMap(({ study }) => study.cases),
    runs: options.runs,
    conclude: (totals) => parts.map(({ known, study }, at) => ({ ...known, odds: study.conclude([totals[at]]) })),
  };
}
