import { hasTimes, type Input } from "../analysis/input";
import { checkMoves, hoursOverCap, moveHoldings, moveSlots, slotsByHolder, UNUSED, type Move } from "../analysis/moves";
import { withPicks } from "../analysis/picks";
import { simulate, type SimulationOptions, type ValuedSlot } from "../analysis/simulate";
import { sum } from "../common/collections";
import { refusal } from "../common/problem";
import { plural } from "../common/text";
import { carrierKeys } from "../engine/carriers";
import { prepare } from "../engine/prepare";
import { countsByKey, heldByKey, type CarrierCount, type Holding } from "../engine/section1-counts";
import type { Settings } from "../settings/settings";
import { carriersIn, parseSettings, type SettingsText } from "../settings/settings-text";
import type { Scenario } from "../workbook/formats/state";
import { MAX_SLOTS } from "../workbook/limits";
import type { ScenarioOutcome } from "../workbook/sheets/scenarios";

export const BASELINE: Scenario = { name: "Baseline", settings: {}, moves: [], picks: [] };

/** How many runs a scenario's means rest on. */
export const WHAT_IF_RUNS = 1000;

/** Slots held by carrier key. A list's unused slots are under `UNUSED`. */
export function holdingsOf(input: Input, settings: Settings): Holding[] {
  if (!hasTimes(input)) return [...heldByKey(input.totals, settings)].map(([carrier, held]) => ({ carrier, held }));
  return [...slotsByHolder(input.slots, settings)].map(([carrier, slots]) => ({ carrier, held: slots.length }));
}

/** Section 1 alone, for a list or for totals. */
export function countsOf(input: Input, settings: Settings, moves: Move[] = []): CarrierCount[] {
  const before = holdingsOf(input, settings);
  checkMoves(before, moves);
  const after = moveHoldings(before, moves);
  if (sum(after.values()) > MAX_SLOTS) {
    throw refusal("limit", `That is more than the limit of ${plural(MAX_SLOTS, "slot")}. Add fewer.`);
  }
  const held = [...after].filter(([carrier, held]) => carrier !== UNUSED && held > 0);
  return countsByKey(new Map(held), settings);
}

/** A scenario's settings, and its moves between carriers as they are after its mergers. */
function applied(base: SettingsText, scenario: Scenario): { settings: Settings; moves: Move[] } {
  const settings = parseSettings({ ...base, ...scenario.settings });
  const key = carrierKeys(settings.groups);
  const moves = scenario.moves.map(({ from, to, count }) => ({ from: key(from), to: key(to), count }));
  return { settings, moves: moves.filter(({ from, to }) => from !== to) };
}

/** Slots held by each carrier. It needs only the groups and moves, so it holds while other edits are half typed. */
export function scenarioHoldings(input: Input, base: SettingsText, scenario: Scenario): Map<string, number> {
  const { settings, moves } = applied(base, {
    ...scenario,
    settings: { groups: scenario.settings.groups ?? base.groups },
  });
  const held = moveHoldings(holdingsOf(input, settings), moves);
  held.delete(UNUSED);
  for (const carrier of carriersIn(`${scenario.settings.limited ?? ""}\n${scenario.settings.extraBase ?? ""}`)) {
    if (!held.has(carrier)) held.set(carrier, 0);
  }
  return held;
}

export function scenarioCounts(input: Input, base: SettingsText, scenario: Scenario): CarrierCount[] {
  const { settings, moves } = applied(base, scenario);
  return countsOf(input, settings, moves);
}

/** The hypothetical list of a scenario. It never enters the user's table. */
export function scenarioSlots(slots: ValuedSlot[], base: SettingsText, scenario: Scenario): ValuedSlot[] {
  const { settings, moves } = applied(base, scenario);
  const picked = scenario.picks.reduce((list, [carrier, picks]) => withPicks(list, settings, carrier, picks), slots);
  return moves.length > 0 ? moveSlots(picked, settings, moves) : picked;
}

export function evaluateScenario(
  input: Input,
  base: SettingsText,
  scenario: Scenario,
  seed: string,
  options: SimulationOptions,
): ScenarioOutcome {
  const carriers = scenarioCounts(input, base, scenario);
  if (!hasTimes(input)) return { scenario, carriers };
  const slots = scenarioSlots(input.slots, base, scenario);
  // Neither the luck of one fixed Step 1, nor a jump in which hours are assumed off-peak, may pass for an effect.
  const offPeak = prepare(input.slots, parseSettings(base)).offPeak.toSorted((a, b) => a - b);
  const settings = { ...applied(base, scenario).settings, step1Seed: undefined, offPeak };
  return { scenario, carriers, odds: simulate(slots, settings, seed, options), overCap: hoursOverCap(slots, settings) };
}
