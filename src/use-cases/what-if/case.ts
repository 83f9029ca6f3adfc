import { DEFAULT_RUNS, forecastInput, type ForecastInput } from "../../analysis/forecast/input";
import { hasTimes, type Input } from "../../analysis/input";
import type { ValuedSlot } from "../../analysis/money";
import { moveSlots } from "../../analysis/moves";
import { ranked, withPicks } from "../../analysis/picks";
import { countIn, sortedUnique, throwIfAny, today } from "../../common";
import { prepare } from "../../engine/prepare";
import type { CarrierCount } from "../../engine/section1-counts";
import type { Reading } from "../../slot-list/reading";
import type { Opened } from "../../record/opened";
import type { ForecastOrder } from "../../record/page";
import type { Scenario } from "../../record/scenario";
import type { Subject } from "../../record/state";
import { parseAssumptions, readableAssumptions, type Assumptions } from "../../settings/assumptions";
import type { Settings } from "../../settings/settings";
import { formatSettings, type SettingsText } from "../../settings/settings-text";
import { caveatOf, STILL_TO_COME, titleOf, yearName } from "../../sheets/subject";
import { subjectOf, type Choices } from "../choices";
import { countsOf } from "../count-limited";
import { currencyOf } from "../currency";
import { resolveChoices } from "../preview-allocation";
import { applyScenario, type AppliedScenario } from "./apply-scenario";
import { describeChange, describeEffects } from "./describe-scenario";

/** The scenario with no change. */
export const BASELINE: Scenario = { name: "The real list", changes: [] };

/** Makes a scenario's changes, and refuses it if any of them cannot be made. */
export function applyWhole(input: Input, base: SettingsText, { name, changes }: Scenario): AppliedScenario {
  const applied = applyScenario(input, base, changes);
  throwIfAny(
    applied.steps.flatMap(({ change, fault }) =>
      fault ? { code: "scenario", message: `${name}: "${describeChange(change)}" cannot be done. ${fault}` } : [],
    ),
  );
  return applied;
}

function scenarioSlots({ slots, assumptions }: Case, { steps, settings, moves }: AppliedScenario): ValuedSlot[] {
  const picked = steps.reduce(
    (list, { change }) =>
      change.kind === "picks" ? withPicks(list, settings, change.carrier, ranked(change.ids)) : list,
    slots,
  );
  return moves.length > 0 ? moveSlots(picked, settings, moves, assumptions) : picked;
}

/** What figures are worked out for: the real list, or what a scenario makes of it. It never enters the user's table. */
export interface Case extends Input {
  name: string;
  settings: Settings;
  seed: string;
  /** One that cannot be read has its default here. Each view refuses those that it needs. */
  assumptions: Assumptions;
  carriers: CarrierCount[];
  /** What the scenario changes, in sentences. The real list has none. */
  changes: string[];
  subject: Subject;
  currency: string;
}

export type RealCase = Case & { reading: Reading };

/** The real list under the user's choices. */
export function realCase(opened: Opened, choices: Choices, reading?: Reading): RealCase {
  const resolved = resolveChoices(opened, choices, reading);
  const { slots, totals } = resolved.reading;
  return {
    ...resolved,
    name: BASELINE.name,
    slots,
    totals,
    assumptions: parseAssumptions(readableAssumptions(choices.assumptions ?? {})),
    carriers: countsOf(resolved.reading, resolved.settings),
    changes: [],
    subject: subjectOf(opened, resolved.reading, choices),
    currency: currencyOf(resolved.reading, choices),
  };
}

/** What a scenario makes of the real list. With no change, that is the real list itself. */
export function caseOf(real: Case, scenario: Scenario): Case {
  if (scenario.changes.length === 0) return real;
  const base = formatSettings(real.settings);
  const applied = applyWhole(real, base, scenario);
  const slots = hasTimes(real) ? scenarioSlots(real, applied) : [];
  return {
    ...real,
    name: scenario.name,
    slots,
    totals: hasTimes(real) ? [] : applied.counts.map(({ carrier, held }) => ({ carrier, held })),
    settings: comparableWith(real, applied.settings),
    carriers: applied.counts,
    changes: describeEffects(real, base, applied),
    subject: { ...real.subject, isHypothetical: true },
  };
}

/** Neither the luck of one fixed Step 1, nor a jump in the hours that picks are assumed in, may pass for an effect. */
function comparableWith(real: Case, settings: Settings): Settings {
  const offPeak = hasTimes(real) ? sortedUnique(prepare(real.slots, real.settings).offPeak) : [];
  return { ...settings, step1Seed: undefined, offPeak: offPeak.length > 0 ? offPeak : settings.offPeak };
}

/** The input of a case's forecast. Every view gets it here, so all read the same forecast. */
export function inputOf(of: Case, runs: number): ForecastInput {
  return forecastInput(of, of.assumptions, runs);
}

export function runsOf({ runs }: ForecastOrder): number {
  return runs === undefined ? DEFAULT_RUNS : countIn(runs);
}

/** The line at the top of a page of forecasts, which says what case and date it is about. */
export function aboutForecast({ name, subject }: Case): string {
  const when = `as of ${today()}. A forecast of a draw still to come.`;
  // A sample is "the real list" too, which must not read as a claim about the holdings.
  return subject.isSynthetic && !subject.isHypothetical
    ? `${name} (here a synthetic sample, not real holdings), ${when}`
    : `${name}, ${when} ${caveatOf(subject) ?? titleOf(subject)}.`;
}

/** What a page must say if it sets the real list beside a what-if. */
export function step1SeedNote({ settings }: Case): string[] {
  return settings.step1Seed === undefined ? [] : ["The Step 1 seed holds for the real list, and not for a what-if."];
}

/** What a page about this case says of it. */
export function describeCase({ name, changes }: Case): string[] {
  return [...(changes.length > 0 ? [`${name}: ${changes.join(" ")}`] : []), STILL_TO_COME];
}

export { STILL_TO_COME, yearName };
