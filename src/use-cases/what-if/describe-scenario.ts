import type { Input } from "../../analysis/input";
import { NOBODY, UNUSED, type Move } from "../../analysis/moves";
import { countIn, listOf, plural, sum } from "../../common";
import { carrierKeys } from "../../engine/carriers";
import { basisPoints } from "../../settings/option";
import { FIELDS, type SettingsText } from "../../settings/settings-text";
import type { ChangeOf, ScenarioChange } from "../../record/scenario";
import { applyScenario, type AppliedChange, type AppliedScenario } from "./apply-scenario";

/** What a change asks for, in a few words. */
export function describeChange(change: ScenarioChange): string {
  switch (change.kind) {
    case "setting":
      return `${FIELDS[change.name].label} ${change.value.trim() || "as by default"}`;
    case "held":
      return `${change.carrier} holds ${counted(change.value, "slot")}`;
    case "extraBase":
      return `${change.carrier} has an extra base of ${counted(change.value, "slot")}`;
    case "limited":
      return `${change.carrier} has ${counted(change.value, "Limited slot")}`;
    case "move":
      return describeMove(change);
    case "merge":
      return `${change.carrier} merges into ${change.into}`;
    case "picks":
      return `${change.carrier} picks ${listOf(change.ids, 4)}`;
  }
}

export function describeScenario(changes: ScenarioChange[]): string {
  return changes.map(describeChange).join("; ") || "the workbook's slots and settings";
}

function counted(typed: string, noun: string): string {
  return Number.isNaN(countIn(typed)) ? `"${typed}" ${noun}s` : plural(countIn(typed), noun);
}

function describeMove(move: Move): string {
  return move.to === NOBODY
    ? `${move.from} gives up ${plural(move.count, "slot")}`
    : `${move.to} gets ${slotsFrom(move)}`;
}

function slotsFrom({ from, count }: Move): string {
  if (from === NOBODY) return plural(count, "new slot");
  return from === UNUSED ? plural(count, "unused slot") : `${plural(count, "slot")} from ${from}`;
}

/** For each change of a scenario, what it did, in full sentences. */
export function describeEffects(input: Input, base: SettingsText, applied: AppliedScenario): string[] {
  const key = carrierKeys(applied.settings.groups);
  const asMerged = ({ from, to, count }: Move): Move => ({ from: key(from), to: key(to), count });
  const changes = applied.steps.map(({ change }) => change);

  function describe({ change, moves, fault }: AppliedChange, at: number): string {
    const asked = describeChange(change);
    if (fault) return `Left out: ${asked}. ${fault}`;
    if (change.kind === "merge") return `${asked}. ${effectOfMerger(input, base, changes.slice(0, at), change)}`;
    if (change.kind === "move") {
      const move = asMerged(change);
      return move.from === move.to
        ? `No slot moves, since ${change.from} and ${change.to} are one carrier.`
        : `${describeMove(move)}.`;
    }
    if (change.kind === "setting" && change.name === "option" && base.percent && !applied.settings.percent) {
      return `${asked}, at its own ${basisPoints(applied.settings) / 100}% in place of the percent that is set.`;
    }
    if (change.kind !== "held") return `${asked}.`;
    const when = key(change.carrier) === change.carrier ? "" : ` before it merges into ${key(change.carrier)}`;
    const gains = moves.filter(({ to }) => to !== NOBODY);
    if (gains.length === 0) return `${asked}${when}.`;
    const source = change.from === undefined ? "It is assumed to get" : "It gets";
    return `${asked}${when}. ${source} ${listOf(gains.map(slotsFrom))}.`;
  }
  return applied.steps.map(describe);
}

/** What a merger alone does: the bases and the Limited count by hand that go with the carrier, and the Limited slots. */
function effectOfMerger(input: Input, base: SettingsText, before: ScenarioChange[], merger: ChangeOf<"merge">): string {
  const [apart, together] = [before, [...before, merger]].map((changes) => applyScenario(input, base, changes));
  const into = carrierKeys(apart.settings.groups)(merger.into);
  if (!apart.held.has(merger.carrier) || into === merger.carrier) return "They count as one already.";
  const gone = apart.counts.find(({ carrier }) => carrier === merger.carrier);
  const lost = [
    `one base of ${apart.settings.base}`,
    ...(gone?.extraBase ? [`${gone.carrier}'s extra base of ${gone.extraBase}`] : []),
    ...(gone?.overridden ? [`the Limited count that was set for ${gone.carrier}`] : []),
  ];
  const [limitedApart, limitedTogether] = [apart, together].map(({ counts }) =>
    sum(counts.filter(({ carrier }) => [into, merger.carrier].includes(carrier)).map(({ limited }) => limited)),
  );
  return `They lose ${listOf(lost)}, and have ${plural(limitedTogether, "Limited slot")} together against ${limitedApart} apart.`;
}
