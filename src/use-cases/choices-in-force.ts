// The one place that decides which settings, assumptions and title are in force, and that saves them.
import { clean, mapValues, withoutUndefined, type CellRef } from "../common";
import { ownSheet } from "../markers/markers";
import type { Opened } from "../record/opened";
import { isStillInWorkbook } from "../record/samples";
import type { AddedList, State } from "../record/state";
import { readableAssumptions, type AssumptionsText } from "../settings/assumptions";
import { SETTING_NAMES, type SettingName, type SettingsText } from "../settings/settings-text";
import { priceCells, typedPrice } from "../sheets/brief-price";
import type { Choices } from "./choices";

/** Some settings and assumptions from one source, with the cell of each that the user can edit in the workbook. */
type Source = Partial<Pick<Choices, "settings" | "assumptions" | "cells">>;

/**
 * The choices in force. Each setting and assumption comes from the last of these sources that gives it:
 *
 * 1. its default;
 * 2. the last draw;
 * 3. a sample, until the user chooses otherwise. Once a list has replaced the sample, this restores the default;
 * 4. a setting that was edited on `Run`;
 * 5. what was saved after the last draw, such as with a scenario or the checklist;
 * 6. the auction price in the shaded cell of `Brief`;
 * 7. `chosenNow`: what is typed in the pane, an answer to a question, or a flag.
 *
 * A draw that is kept, and a checklist that is under way, use none of these. They have their own settings.
 */
export function choicesInForce(opened: Opened | undefined, chosenNow: Partial<Choices> = {}): Required<Choices> {
  const sources = [...(opened ? sourcesIn(opened) : []), chosenNow];
  const inForce = { settings: {}, assumptions: {}, cells: {} as NonNullable<Choices["cells"]> };
  for (const { settings = {}, assumptions = {}, cells = {} } of sources) {
    Object.assign(inForce.settings, withoutUndefined(settings));
    Object.assign(inForce.assumptions, withoutUndefined(assumptions));
    const given = withoutUndefined({ ...settings, ...assumptions });
    Object.assign(
      inForce.cells,
      mapValues(given, (_, name): CellRef | undefined => cells[name]),
    );
  }
  return { ...inForce, answers: chosenNow.answers ?? {}, title: chosenNow.title ?? opened?.state.title ?? "" };
}

function sourcesIn(opened: Opened): Source[] {
  const { workbook, state, run } = opened;
  const brief = ownSheet(workbook, "brief");
  return [
    { settings: state.record?.settings },
    ...(state.added ?? []).map((sample) => ({ settings: settingsOfSample(opened, sample) })),
    { settings: editsOnRun(opened), cells: run?.cells },
    { settings: state.savedSettings, assumptions: state.assumptions },
    { assumptions: { price: typedPrice(brief) }, cells: { price: brief && priceCells(brief)[0] } },
  ];
}

function settingsOfSample({ workbook }: Opened, sample: AddedList): SettingsText {
  return isStillInWorkbook(workbook, sample) ? sample.settings : mapValues(sample.settings, () => "");
}

/** If the hidden record is gone, every setting on `Run` counts as an edit. */
function editsOnRun({ state, run }: Opened): SettingsText {
  const onRun: SettingsText = run?.settings ?? {};
  return withoutUndefined(mapValues(onRun, (text, name) => (text === state.record?.settings[name] ? undefined : text)));
}

/**
 * The state with these choices saved in it, so that the workbook reopens to the same figures. If the same write puts a
 * draw on `Run`, `settingsOfDraw` are that draw's settings.
 */
export function stateWithSavedChoices(opened: Opened, choices: Choices, settingsOfDraw?: SettingsText): State {
  const { state } = opened;
  const chosen = (name: SettingName): string => choices.settings[name] ?? "";
  const added = state.added?.map((sample) => ({ ...sample, settings: stillFromSample(opened, sample, choices) }));
  const unlessSaved: SettingsText = Object.assign(
    { ...(settingsOfDraw ?? state.record?.settings) },
    ...(added ?? []).map((sample) => sample.settings),
    settingsOfDraw ? {} : editsOnRun(opened),
  );
  // A blank setting chooses its default, but a blank seed chooses nothing. Saved, it would hide the seed of the draw.
  const isChoice = (name: SettingName): boolean => name !== "seed" || clean(chosen(name)) !== "";
  const toSave = SETTING_NAMES.filter((name) => isChoice(name) && chosen(name) !== (unlessSaved[name] ?? ""));
  return {
    ...state,
    added,
    savedSettings: Object.fromEntries(toSave.map((name) => [name, chosen(name)])),
    assumptions: assumptionsToSave(state, choices),
    title: clean(choices.title ?? state.title ?? "") || undefined,
  };
}

/** A setting stops being the sample's once the user has chosen another value, or the sample itself is gone. */
function stillFromSample({ workbook }: Opened, sample: AddedList, { settings }: Choices): SettingsText {
  if (!isStillInWorkbook(workbook, sample)) return {};
  return withoutUndefined(mapValues(sample.settings, (text, name) => (text === settings[name] ? text : undefined)));
}

/** Assumptions are saved as they were typed, so that a bad one can be shown and mended. One in a cell stays there. */
function assumptionsToSave(state: State, { assumptions = {}, cells = {} }: Choices): AssumptionsText {
  const readable = readableAssumptions(assumptions);
  const typed = mapValues(assumptions, (text, name) => (cells[name] ? readable[name] : text));
  return Object.fromEntries(Object.entries({ ...state.assumptions, ...typed }).filter(([, text]) => text));
}
