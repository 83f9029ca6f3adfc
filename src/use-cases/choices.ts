import { clean, mapValues, withoutUndefined } from "../common";
import { sha256hex } from "../engine/random";
import { ownSheet } from "../markers/markers";
import type { Answers } from "../reading/answers";
import { textOf } from "../reading/cells/values";
import type { Reading } from "../reading/reading";
import type { Opened } from "../record/opened";
import type { State, Subject } from "../record/state";
import { parseAssumptions, type AssumptionsText } from "../settings/assumptions";
import { SETTING_NAMES, type SettingsText } from "../settings/settings-text";
import { typedPrice } from "../sheets/brief-price";
import { findSheet, sameName } from "../spreadsheet/cells";

/** All that the user has chosen, as they wrote it. The pane and the command line hand this to the use cases. */
export interface Choices {
  /** Answers on how to read the slots, on top of those that the workbook remembers. */
  answers: Answers;
  /** Every setting, and the seed. A blank seed stands for a fresh one. */
  settings: SettingsText;
  /** Assumptions that are given here replace those that the workbook remembers. */
  assumptions?: AssumptionsText;
  /** What every printed page is headed with. A blank one stands for the airport and the day. */
  title?: string;
}

function settingsOfLastRun({ state, run }: Opened): SettingsText {
  return { ...state.record?.settings, ...run?.settings };
}

/** The settings that a workbook opens with: those on its `Run` sheet, and on top of them any that were saved later. */
export function storedSettings(opened: Opened): SettingsText {
  const stored = { ...settingsOfLastRun(opened), ...opened.state.savedSettings };
  // A sample's settings go with the sample.
  const gone = (opened.state.added ?? []).filter((it) => !isStillThere(opened, it));
  return mapValues(stored, (text, name) => (gone.some(({ settings }) => settings[name] === text) ? "" : text));
}

function isStillThere({ workbook }: Opened, { sheet, rows }: NonNullable<State["added"]>[number]): boolean {
  if (sheet === undefined) return true;
  const there = new Set(findSheet(workbook, sheet)?.rows.map((cells = []) => cells.slice(0, 3).map(textOf).join()));
  return 2 * rows.filter((it) => there.has(it)).length > rows.length;
}

/** The assumptions that a workbook opens with. While it has a brief, the auction price is the one in that sheet's cell. */
export function storedAssumptions({ workbook, state }: Opened): AssumptionsText {
  return { ...state.assumptions, ...withoutUndefined({ price: typedPrice(ownSheet(workbook, "brief")) }) };
}

/**
 * The state with these choices in it, so that the workbook reopens to the same figures. `onRun` are the settings that
 * `Run` has once the state is stored.
 */
export function remembering(
  opened: Opened,
  { settings, assumptions, title }: Choices,
  onRun = settingsOfLastRun(opened),
): State {
  // An assumption that cannot be read is refused, and not stored.
  parseAssumptions(assumptions ?? {});
  const assumed = Object.entries({ ...opened.state.assumptions, ...assumptions });
  const changed = SETTING_NAMES.filter((name) => (settings[name] ?? "") !== (onRun[name] ?? ""));
  return {
    ...opened.state,
    savedSettings: Object.fromEntries(changed.map((name) => [name, settings[name] ?? ""])),
    assumptions: Object.fromEntries(assumed.filter(([, text]) => text)),
    title: clean(title ?? opened.state.title ?? "") || undefined,
  };
}

/** What the pages about these slots say that they are about. */
export function subjectOf(opened: Opened, reading: Reading, { title = opened.state.title }: Choices): Subject {
  const { layout, scope } = reading.source ?? reading;
  const known = opened.state.added?.find(
    (it) => !it.sheet || (sameName(it.sheet, layout.sheet.name) && isStillThere(opened, it)),
  )?.subject;
  const isSynthetic = isSyntheticSample(reading) || undefined;
  return withoutUndefined({
    ...known,
    ...withoutUndefined({
      isSynthetic,
      title: clean(title ?? "") || undefined,
      airport: scope.airport,
      day: scope.day,
    }),
  });
}

/** A seed of 60 random bits, in groups that are easy to read out. */
export function freshSeed(): string {
  const symbols = [...crypto.getRandomValues(new Uint8Array(12))].map(
    (byte) => "0123456789abcdefghjkmnpqrstvwxyz"[byte % 32],
  );
  return symbols.join("").replace(/(....)(?!$)/g, "$1-");
}

/** The synthetic sample is also handed out as a CSV file, so it is known by its slots. */
const SYNTHETIC_SAMPLE = { slots: 1190, digest: "40101ec79ba4df28" };

function isSyntheticSample({ slots }: Reading): boolean {
  if (slots.length !== SYNTHETIC_SAMPLE.slots) return false;
  return sha256hex(
    slots
      .map(({ id }) => id)
      .sort()
      .join(),
  ).startsWith(SYNTHETIC_SAMPLE.digest);
}
