import type { Input } from "../../analysis/input";
import type { ValuedSlot } from "../../analysis/money";
import { hoursOverCap, moveHoldings, moveSlots, UNUSED, type Move } from "../../analysis/moves";
import { withPicks } from "../../analysis/picks";
import type { Study } from "../../analysis/runs/study";
import { oddsStudy, type SimulationOptions } from "../../analysis/simulate";
import { groupBy, listOf, plural, sum } from "../../common";
import { carrierKeys } from "../../engine/carriers";
import { prepare } from "../../engine/prepare";
import type { CarrierCount } from "../../engine/section1-counts";
import { carrierEntries } from "../../settings/per-carrier";
import type { Settings } from "../../settings/settings";
import { parseSettings, type SettingsText } from "../../settings/settings-text";
import type { Scenario } from "../../workbook/formats/state";
import type { ScenarioOutcome } from "../../workbook/sheets/scenarios";
import { countsOf, holdingsOf } from "../count-limited";

export const BASELINE: Scenario = { name: "Baseline", settings: {}, moves: [], picks: [] };

/** A scenario's settings, and its moves between carriers as they are after its mergers. */
function settingsAndMoves(base: SettingsText, scenario: Scenario): { settings: Settings; moves: Move[] } {
  const settings = parseSettings({ ...base, ...scenario.settings });
  const key = carrierKeys(settings.groups);
  const moves = scenario.moves.map(({ from, to, count }) => ({ from: key(from), to: key(to), count }));
  return { settings, moves: moves.filter(({ from, to }) => from !== to) };
}

/** Slots held by each carrier. It needs only the groups and moves, so it holds while other edits are half typed. */
export function scenarioHoldings(input: Input, base: SettingsText, scenario: Scenario): Map<string, number> {
  const { settings, moves } = settingsAndMoves(base, {
    ...scenario,
    settings: { groups: scenario.settings.groups ?? base.groups },
  });
  const held = moveHoldings(holdingsOf(input, settings), moves);
  held.delete(UNUSED);
  for (const [carrier] of carrierEntries(`${scenario.settings.limited ?? ""}\n${scenario.settings.extraBase ?? ""}`)) {
    if (!held.has(carrier)) held.set(carrier, 0);
  }
  return held;
}

export function scenarioCounts(input: Input, base: SettingsText, scenario: Scenario): CarrierCount[] {
  const { settings, moves } = settingsAndMoves(base, scenario);
  return countsOf(input, settings, moves);
}

/** The hypothetical list of a scenario. It never enters the user's table. */
export function scenarioSlots(slots: ValuedSlot[], base: SettingsText, scenario: Scenario): ValuedSlot[] {
  const { settings, moves } = settingsAndMoves(base, scenario);
  const picked = scenario.picks.reduce((list, [carrier, picks]) => withPicks(list, settings, carrier, picks), slots);
  return moves.length > 0 ? moveSlots(picked, settings, moves) : picked;
}

/** The study that gives a scenario's counts and odds. The slots must have times. */
export function scenarioStudy(
  input: Input,
  base: SettingsText,
  scenario: Scenario,
  seed: string,
  options: SimulationOptions,
): Study<ScenarioOutcome> {
  const carriers = scenarioCounts(input, base, scenario);
  const slots = scenarioSlots(input.slots, base, scenario);
  // Neither the luck of one fixed Step 1, nor a jump in which hours are assumed off-peak, may pass for an effect.
  const offPeak = prepare(input.slots, parseSettings(base)).offPeak.toSorted((a, b) => a - b);
  const settings = { ...settingsAndMoves(base, scenario).settings, step1Seed: undefined, offPeak };
  const study = oddsStudy(slots, settings, seed, options);
  const overCap = hoursOverCap(slots, settings);
  return { ...study, conclude: (totals) => ({ scenario, carriers, odds: study.conclude(totals), overCap }) };
}

/** For each merger in a scenario, a sentence on what it alone does, apart from any moves and overrides. */
export function describeMergers(input: Input, base: SettingsText, scenario: Scenario): string[] {
  const { option, percent, groups, base: commonBase } = { ...base, ...scenario.settings };
  const settings = { ...base, option, percent, base: commonBase, limited: "", extraBase: "" };
  const [apart, together] = [base.groups, groups].map((groups) =>
    scenarioCounts(input, { ...settings, groups }, BASELINE),
  );
  const carrierKey = carrierKeys(parseSettings({ groups }).groups);
  return [...groupBy(apart, ({ carrier }) => carrierKey(carrier))]
    .filter(([, parts]) => parts.length > 1)
    .map(([carrier, parts]) => {
      const lost = `${listOf(parts.map((it) => it.carrier))} lose ${plural(parts.length - 1, "base")} of ${parts[0].base}`;
      const [before, after] = [
        sum(parts.map((it) => it.limited)),
        together.find((it) => it.carrier === carrier)?.limited,
      ];
      return `Merged, ${lost}. Before any move or override, they have ${before} Limited slots apart and ${after} together.`;
    });
}
