import { clean, entriesOf, mapValues, withoutUndefined, type CellRef } from "../common";
import { formatAll, parseAll, type Presentation, type TextOf } from "./declaration";
import { DEFAULT_SETTINGS, SETTINGS, type Settings } from "./settings";

const SEED: Presentation = {
  label: "Seed",
  flag: "--seed",
  example: "any text",
  help: "The same slots, settings and seed give the same draw.",
};

const { option, ...otherSettings } = SETTINGS;

/** The settings and the seed, in the order in which people are shown them. */
export const FIELDS = { option, seed: SEED, ...otherSettings };

export type SettingName = keyof typeof FIELDS;

export const SETTING_NAMES = Object.keys(FIELDS) as SettingName[];

/** The settings and the seed as people write them: the one form that flags, the pane's fields and `Run` share. */
export type SettingsText = TextOf<typeof FIELDS>;

/** Refuses every fault at once, each by its cell if `cells` has it. The seed is not among the settings. */
export function parseSettings(text: SettingsText, cells?: Partial<Record<SettingName, CellRef>>): Settings {
  return parseAll(SETTINGS, text, cells);
}

export function formatSettings(settings: Settings, seed = ""): SettingsText {
  return { ...formatAll(SETTINGS, settings), seed };
}

/** The same text in its one spelling, with the defaults written out, so that two texts can be compared. */
export function normalSettings(text: SettingsText, cells?: Partial<Record<SettingName, CellRef>>): SettingsText {
  return formatSettings(parseSettings(text, cells), clean(text.seed ?? ""));
}

/** The settings that are not blank, in words: `Option 1; Base 20`. */
export function describeSettings(text: SettingsText): string {
  return SETTING_NAMES.flatMap((name) => entriesOf(text[name]).map((it) => `${FIELDS[name].label} ${it}`)).join("; ");
}

/** The option, and then the settings that depart from it. */
export function describeOption(settings: Settings): string {
  return describeSettings({ option: `${settings.option}`, ...departures(settings) });
}

/** The settings that depart from their defaults, and so from the option as it was proposed. The option itself is none. */
export function departures(settings: Settings): SettingsText {
  const [text, plain] = [settings, { ...DEFAULT_SETTINGS, option: settings.option }].map((it) => formatSettings(it));
  return withoutUndefined(mapValues(text, (value, name) => (value === plain[name] ? undefined : value)));
}
