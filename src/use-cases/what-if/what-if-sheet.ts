import type { Input } from "../../analysis/input";
import type { ScenarioChange } from "../../record/scenario";
import { basisPoints } from "../../settings/option";
import type { SettingsText } from "../../settings/settings-text";
import { readEntries, type EntryChange, type SheetEntries } from "../../sheets/what-if/entries";
import { applyScenario, type AppliedScenario } from "./apply-scenario";
import { withoutFigure } from "./edit-scenario";

export { readEntries };

export const SHEET_CASE_NAME = "The What-if sheet";

/** Where a figure of the sheet must come after the others: a count depends on the settings and on the slots held. */
const ORDER = ["option", "percent", "base", "held", "extraBase", "limited"];

/**
 * The changes that make the real list what the What-if sheet shows. They are what is typed on it, and then each figure
 * in which the real list has moved on since the sheet was written. So the pane gives the sheet's own counts.
 */
export function changesOnSheet({ entries, inUse }: SheetEntries, input: Input, base: SettingsText): ScenarioChange[] {
  const changes: ScenarioChange[] = entries.map(({ change }) => change);
  const named = new Set(inUse.flatMap((it) => ("carrier" in it ? it.carrier : [])));
  for (const figure of entries.length > 0 ? ORDER : []) {
    const applied = applyScenario(input, base, changes);
    const absent = applied.counts.filter(({ carrier }) => !named.has(carrier));
    const shown = [...inUse, ...absent.map(({ carrier }): EntryChange => ({ kind: "held", carrier, value: "0" }))];
    for (const change of shown.filter((it) => (it.kind === "setting" ? it.name : it.kind) === figure)) {
      const isTyped = withoutFigure(changes, change).length < changes.length;
      if (!isTyped && Number(change.value) !== figureIn(applied, change)) changes.push(change);
    }
  }
  return changes;
}

function figureIn({ settings, counts }: AppliedScenario, change: EntryChange): number {
  if (change.kind === "setting")
    return change.name === "percent" ? basisPoints(settings) / 100 : settings[change.name as "option" | "base"];
  const count = counts.find(({ carrier }) => carrier === change.carrier);
  return count ? count[change.kind] : change.kind === "held" ? 0 : Number(change.value);
}
