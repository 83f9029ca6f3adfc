import { createSelector } from "reselect";
import { clean, DOLLARS, mapValues, orProblems, type OrProblems } from "../../common";
import type { Answers } from "../../slot-list/answers";
import type { Choice } from "../../slot-list/questions";
import type { Reading } from "../../slot-list/reading";
import type { Opened } from "../../record/opened";
import { NEEDED_FOR, type AssumptionsText } from "../../settings/assumptions";
import { normalSettings, type SettingName, type SettingsText } from "../../settings/settings-text";
import { assumptionsOf, settingsOf, type Choices } from "../../use-cases/choices";
import { choicesInForce } from "../../use-cases/choices-in-force";
import { countsOf } from "../../use-cases/count-limited";
import { currencyOf } from "../../use-cases/currency";
import { isBlank, mergeAnswers, readingKey, readSlotTable, settingsToReadBy } from "../../use-cases/read-slots";
import type { PaneState, PaneStore } from "./state";

// The one answer, for all tabs, to "which table, day, settings, seed and carrier are we looking at".

const opened = (state: PaneState): Opened | undefined => state.seen.opened;

/** The workbook's choices, with the user's edits on top. */
const selectInForce = createSelector([opened, (state: PaneState) => state.edits], choicesInForce);

/** The settings as their fields show them. The seed is blank only if the user has cleared its field. */
export const selectTypedSettings = createSelector(
  [opened, (state: PaneState) => state.edits.settings, (state: PaneState) => state.spareSeed],
  (opened, edits, spareSeed): SettingsText => {
    const { settings } = choicesInForce(opened, { settings: edits });
    return { ...settings, seed: edits.seed ?? (settings.seed || spareSeed) };
  },
);

/** What the use cases are given. Its seed is never blank. */
export const selectChoices = createSelector(
  [selectInForce, (state: PaneState) => state.spareSeed],
  (choices, spareSeed): Required<Choices> => ({
    ...choices,
    settings: { ...choices.settings, seed: clean(choices.settings.seed ?? "") || spareSeed },
  }),
);

export const selectSettings = createSelector([selectInForce], (choices) => orProblems(() => settingsOf(choices)));

const typedSetting =
  (name: SettingName) =>
  (state: PaneState): string | undefined =>
    selectTypedSettings(state)[name];

/** The slots, or what keeps them from being read. There is neither while the workbook is unread or blank. */
export const selectReading = createSelector(
  [
    opened,
    (state: PaneState) => state.edits.answers,
    typedSetting("groups"),
    typedSetting("unused"),
    typedSetting("hours"),
    typedSetting("cap"),
  ],
  (opened, answers, groups, unused, hours, cap): OrProblems<Reading> | undefined =>
    !opened || isBlank(opened)
      ? undefined
      : orProblems(() => readSlotTable(opened, { answers, settings: { groups, unused, hours, cap } })),
);

/** The settings that the list is counted under. One that cannot be read stands at its default. */
export const selectSettingsToReadBy = createSelector(
  [typedSetting("groups"), typedSetting("unused"), typedSetting("hours"), typedSetting("cap")],
  (groups, unused, hours, cap) => settingsToReadBy({ groups, unused, hours, cap }),
);

const selectReadingKey = createSelector([selectReading], (reading) =>
  reading?.value ? readingKey(reading.value) : "",
);

/** Changes whenever the slots, a setting or the seed does. A default is the same written out or left blank. */
export const selectDrawKey = createSelector(
  [selectReadingKey, selectChoices],
  (slots, { settings }) => slots + JSON.stringify(orProblems(() => normalSettings(settings)).value ?? settings),
);

/** The assumptions that one kind of figure needs, or what is wrong with them. */
export const selectAssumptionsFor = mapValues(NEEDED_FOR, (needed) =>
  createSelector([selectChoices], (choices) => orProblems(() => assumptionsOf(choices, needed))),
);

/** The sign that goes with every sum of money. */
export const selectCurrency = createSelector([selectReading, selectChoices], (reading, choices) =>
  reading?.value ? currencyOf(reading.value, choices) : DOLLARS,
);

/** Section 1's count for each carrier, once the slots and the settings can be read. */
export const selectCounts = createSelector(
  [selectReading, selectSettings],
  (reading, settings) => reading?.value && settings.value && orProblems(() => countsOf(reading.value, settings.value)),
);

export function editSettings(store: PaneStore, changes: SettingsText): void {
  store.setState(({ edits }) => ({ edits: { ...edits, settings: { ...edits.settings, ...changes } } }));
}

export function editAssumptions(store: PaneStore, changes: AssumptionsText): void {
  store.setState(({ edits }) => ({ edits: { ...edits, assumptions: { ...edits.assumptions, ...changes } } }));
}

/** Takes the user's answer to a question on how to read the slots. */
export function answerOnReading(store: PaneStore, answer: Answers): void {
  store.setState(({ edits }) => ({ edits: { ...edits, answers: mergeAnswers(edits.answers, answer) } }));
}

/** Takes one of the answers that a question offers. */
export function choose(store: PaneStore, { answers, settings }: Choice): void {
  if (answers) answerOnReading(store, answers);
  if (settings) editSettings(store, settings);
}

export function editTitle(store: PaneStore, title: string): void {
  store.setState(({ edits }) => ({ edits: { ...edits, title } }));
}
