import { NOBODY, UNUSED } from "../../analysis/moves";
import { ranked } from "../../analysis/picks";
import { entriesOf, wholeNumber } from "../../common";
import { joinCarriers } from "../../settings/groups";
import { withCarrierValue } from "../../settings/per-carrier";
import type { SettingsText } from "../../settings/settings-text";
import type { Scenario } from "../../workbook/formats/state";
import { MAX_SLOTS } from "../../workbook/limits";

export type ScenarioMove = Scenario["moves"][number];

/** Where a move's slots can come from besides a carrier, each with its label. */
export const SOURCES: [source: string, label: string][] = [
  [NOBODY, "New slots"],
  [UNUSED, "Unused slots"],
];

/** Whether a typed count is one that a carrier could hold. */
export function isCount(text: string): boolean {
  return wholeNumber(text) <= MAX_SLOTS;
}

/** Whether a move raises a typed count, and the user has yet to say where its slots come from. */
export function isUnanswered({ typedFor, to, answered }: ScenarioMove): boolean {
  return typedFor === to && !answered;
}

/** The scenario in which a carrier holds `change` slots more than it does now. Each keystroke reworks one move. */
export function changeHeld(scenario: Scenario, carrier: string, change: number): Scenario {
  const { moves } = scenario;
  const old = moves.find(({ typedFor }) => typedFor === carrier);
  const wasRaise = old?.to === carrier;
  const count = change + (old ? (wasRaise ? old.count : -old.count) : 0);
  const raise = { from: NOBODY, ...(wasRaise && old), to: carrier, count, typedFor: carrier };
  const cut = { from: carrier, to: NOBODY, count: -count, typedFor: carrier };
  const others = moves.filter((move) => move !== old);
  if (count === 0) return { ...scenario, moves: others };
  return { ...scenario, moves: [...others, count > 0 ? raise : cut] };
}

/** The scenario in which `other` joins `carrier`. Its moves become `carrier`'s, and what was set for it alone is dropped. */
export function merged(scenario: Scenario, base: SettingsText, carrier: string, other: string): Scenario {
  const settings = { ...base, ...scenario.settings };
  const dropped = (["extraBase", "limited"] as const).filter((name) => settings[name]);
  const key = (name: string): string => (name === other ? carrier : name);
  const moves = scenario.moves.map((move) => {
    const { from, to, count } = move;
    return [from, to].includes(other) ? { from: key(from), to: key(to), count } : move;
  });
  return {
    ...scenario,
    settings: {
      ...scenario.settings,
      groups: joinCarriers(settings.groups, [carrier, other]),
      ...Object.fromEntries(dropped.map((name) => [name, withCarrierValue(settings[name], other, "")])),
    },
    moves: moves.filter(({ from, to }) => from !== to),
    picks: scenario.picks.filter(([name]) => name !== other),
  };
}

/** The scenario in which a carrier picks these typed ids, one to a line. With none, it keeps the workbook's picks. */
export function withTypedPicks(scenario: Scenario, carrier: string, text: string): Scenario {
  const ids = entriesOf(text);
  const others = scenario.picks.filter(([name]) => name !== carrier);
  return { ...scenario, picks: ids.length > 0 ? [...others, [carrier, ranked(ids)]] : others };
}
