import { parseAssumptions, type AssumptionsText } from "../settings/assumptions";
import { SETTING_NAMES, type SettingsText } from "../settings/settings-text";
import type { State } from "../record/state";
import type { Mapping } from "../reading/mapping";
import type { Opened } from "./open-workbook";

/** All that the user has chosen, as they wrote it. The pane and the command line hand this to the use cases. */
export interface Choices {
  /** Answers on how to read the slots, on top of those that the workbook remembers. */
  mapping: Mapping;
  /** Every setting, and the seed. A blank seed stands for a fresh one. */
  settings: SettingsText;
  /** Assumptions that are given here replace those that the workbook remembers. */
  assumptions?: AssumptionsText;
  /** Make missing ids without asking, unless a column could be the ids. */
  assumeIds?: boolean;
}

function settingsOfLastRun({ state, run }: Opened): SettingsText {
  return { ...state.lastRun?.settings, ...run?.settings };
}

/** The assumptions that the results in the workbook were written with. None of them is about money. */
export function assumptionsOfRun({ state }: Opened): AssumptionsText {
  return state.lastRun?.assumptions ?? {};
}

/** The settings that a workbook opens with: those on its `Run` sheet, and on top of them any that were saved later. */
export function storedSettings(opened: Opened): SettingsText {
  return { ...settingsOfLastRun(opened), ...opened.state.savedSettings };
}

/** The state with the settings and assumptions of these choices in it, so that the workbook reopens to the same figures. */
export function remembering(opened: Opened, { settings, assumptions }: Choices): State {
  // An assumption that cannot be read is refused, and not stored.
  parseAssumptions(assumptions ?? {});
  const ofLastRun = settingsOfLastRun(opened);
  const assumed = Object.entries({ ...opened.state.assumptions, ...assumptions });
  const changed = SETTING_NAMES.filter((name) => (settings[name] ?? "") !== (ofLastRun[name] ?? ""));
  return {
    ...opened.state,
    savedSettings: Object.fromEntries(changed.map((name) => [name, settings[name] ?? ""])),
    assumptions: Object.fromEntries(assumed.filter(([, text]) => text)),
  };
}

/** A seed of 60 random bits, in groups that are easy to read out. */
export function freshSeed(): string {
  const symbols = [...crypto.getRandomValues(new Uint8Array(12))].map(
    (byte) => "0123456789abcdefghjkmnpqrstvwxyz"[byte % 32],
  );
  return symbols.join("").replace(/(....)(?!$)/g, "$1-");
}
