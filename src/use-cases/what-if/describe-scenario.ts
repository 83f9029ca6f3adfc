import { NOBODY, UNUSED, type Move } from "../../analysis/moves";
import { plural } from "../../common";
import { describeSettings } from "../../settings/settings-text";
import type { Scenario } from "../../workbook/formats/state";

export function describeMove({ from, to, count }: Move): string {
  if (to === NOBODY) return `${from} gives up ${plural(count, "slot")}`;
  const slots = plural(count, from === NOBODY ? "new slot" : from === UNUSED ? "unused slot" : "slot");
  return `${to} gets ${slots}${from === NOBODY || from === UNUSED ? "" : ` from ${from}`}`;
}

export function describeScenario({ settings, moves, picks }: Scenario): string {
  const otherPicks = picks.map(([carrier]) => `other picks for ${carrier}`);
  const changes = [describeSettings(settings), ...moves.map(describeMove), ...otherPicks];
  return changes.filter(Boolean).join("; ") || "the workbook's slots and settings";
}
