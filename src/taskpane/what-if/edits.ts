import { NOBODY, type Move } from "../../analysis/moves";
import { joinCarriers, withCarrierValue, type SettingsText } from "../../settings/settings-text";
import type { Scenario } from "../../workbook/formats/state";

/** A move that came from typing a carrier's count. Until its source is `answered`, its slots count as new. */
export interface TypedMove extends Move {
  typedFor?: string;
  answered?: boolean;
}

export function isUnanswered({ typedFor, to, answered }: TypedMove): boolean {
  return typedFor === to && !answered;
}

/** The scenario in which a carrier holds `change` slots more than it does now. Each keystroke reworks one move. */
export function changeHeld(scenario: Scenario, carrier: string, change: number): Scenario {
  const moves: TypedMove[] = scenario.moves;
  const old = moves.find(({ typedFor }) => typedFor === carrier);
  const wasRaise = old?.to === carrier;
  const count = change + (old ? (wasRaise ? old.count : -old.count) : 0);
  const raise = { from: NOBODY, ...(wasRaise && old), to: carrier, count, typedFor: carrier };
  const cut = { from: carrier, to: NOBODY, count: -count, typedFor: carrier };
  return {
    ...scenario,
    moves: [...moves.filter((move) => move !== old), ...(count === 0 ? [] : [count > 0 ? raise : cut])],
  };
}

/** `other` joins `carrier`. Its moves become `carrier`'s, and what was set for it alone is dropped. */
export function merged(scenario: Scenario, base: SettingsText, carrier: string, other: string): Scenario {
  const settings = { ...base, ...scenario.settings };
  const dropped = (["extraBase", "limited"] as const).filter((name) => settings[name]);
  const key = (name: string): string => (name === other ? carrier : name);
  const moves = scenario.moves.map((move: TypedMove) => {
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
