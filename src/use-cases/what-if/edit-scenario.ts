import { NOBODY, UNUSED } from "../../analysis/moves";
import { idsIn } from "../../analysis/picks";
import type { Slot } from "../../engine/slot";
import type { ScenarioChange } from "../../record/scenario";

/** Where slots can come from besides a carrier, each with its label. */
export const SOURCES: [source: string, label: string][] = [
  [NOBODY, "New slots"],
  [UNUSED, "Unused slots"],
];

export function isSameChange(one: ScenarioChange, other: ScenarioChange): boolean {
  const [a, b] = [one, other].map((change) => JSON.stringify(change, Object.keys(change).sort()));
  return a === b;
}

/** Whether two changes set the same figure, so that the later one replaces the earlier. */
function setsTheSame(one: ScenarioChange, other: ScenarioChange): boolean {
  if (one.kind !== other.kind || one.kind === "move" || one.kind === "merge") return false;
  const subjectOf = (change: ScenarioChange): string =>
    "name" in change ? change.name : "carrier" in change ? change.carrier : "";
  return subjectOf(one) === subjectOf(other);
}

function passesSlotsOf(change: ScenarioChange, carrier: string): boolean {
  if (change.kind === "move") return change.from === carrier || change.to === carrier;
  if (change.kind === "merge") return change.carrier === carrier || change.into === carrier;
  return change.kind === "held" && change.from === carrier;
}

/**
 * The list with one more change, in the place of any that sets the same figure. A count that later changes have built
 * on stays, and the new count follows them. A count that is typed anew keeps the source that was chosen for it.
 */
export function withChange(changes: ScenarioChange[], change: ScenarioChange): ScenarioChange[] {
  const at = changes.findLastIndex((it) => setsTheSame(it, change));
  const isBuiltOn = change.kind === "held" && changes.slice(at + 1).some((it) => passesSlotsOf(it, change.carrier));
  const list = at < 0 || isBuiltOn ? [...changes, change] : changes.with(at, { ...changes[at], ...change });
  // A field that was emptied follows the baseline again. Only a count with a source is worth remembering then.
  return list.filter((it) => !isEmptied(it) || (it.kind === "held" && it.from !== undefined));
}

/** Whether a change was typed and then emptied again, so that it does nothing. */
export function isEmptied(change: ScenarioChange): boolean {
  if (change.kind === "picks") return change.ids.length === 0;
  return change.kind !== "setting" && "value" in change && change.value.trim() === "";
}

/** The list without whatever sets the same figure as this change. */
export function withoutFigure(changes: ScenarioChange[], change: ScenarioChange): ScenarioChange[] {
  return changes.filter((it) => !setsTheSame(it, change));
}

/** The change in which a carrier picks these typed ids. With none, it keeps the workbook's picks. */
export function typedPicks(slots: Slot[], carrier: string, text: string): ScenarioChange {
  return { kind: "picks", carrier, ids: idsIn(text, slots) };
}
