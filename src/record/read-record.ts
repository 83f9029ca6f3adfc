import { withRecordings } from "../analysis/changes";
import type { Input } from "../analysis/input";
import { orProblems } from "../common";
import type { Slot } from "../engine/slot";
import { extract } from "../reading/extract/extract";
import type { Reading } from "../reading/reading";
import { isComplete } from "../reading/recipe";
import { DEFAULT_SETTINGS } from "../settings/settings";
import { parseSettings } from "../settings/settings-text";
import { readAsRecorded, recipeOfOlderRun } from "./formats/older-recipe";
import { countDifferences, readInputSheet } from "./input";
import type { Opened } from "./opened";
import { detectUnasked, readTable } from "./read-table";
import type { RunRecord } from "./state";

/**
 * The record of the workbook's draw, if it has one. An older run gets a recipe that gives its slots. Where the hidden
 * sheets are gone, `Run` and the list itself stand in for them.
 */
export function readRecord(opened: Omit<Opened, "record">): RunRecord | undefined {
  const { workbook, state, run } = opened;
  const stored = state.record ?? (run && { ...BARE_RECORD, format: run.format, settings: run.settings });
  if (!stored) return undefined;
  const settings = orProblems(() => parseSettings(stored.settings)).value ?? DEFAULT_SETTINGS;
  const input = readInputSheet(workbook);
  const recipe = isComplete(stored.recipe) ? stored.recipe : recipeOfOlderRun(opened, stored, input, settings);
  const { slots, totals } =
    input ?? orProblems(() => readAsRecorded(opened, { ...stored, recipe }, settings)).value ?? NO_INPUT;
  return { ...stored, recipe, slots, totals };
}

const NO_INPUT: Input = { slots: [], totals: [] };

const BARE_RECORD = {
  recipe: { answers: {} },
  assumptions: {},
  subject: {},
  howRead: [],
  notices: [],
  accepted: [],
  contents: [],
  recordings: [],
};

/** The slots that the list should hold: those that were drawn, with the changes that have been recorded since. */
export function slotsAsRecorded({ slots, recordings }: RunRecord): Slot[] {
  return withRecordings(slots, recordings);
}

/**
 * The user's list as it is now, read in the way that the record was. It never asks about a doubt. A list that the recipe
 * still gives is read with no guess at all. One that has changed is looked at afresh, as far as the recipe no longer fits.
 */
export function readAgainstRecord(opened: Opened, record: RunRecord): Reading {
  const settings = parseSettings(record.settings);
  const { recipe } = record;
  if (!isComplete(recipe)) return readAsRecorded(opened, record, settings);

  const exact = orProblems(() =>
    readTable(
      opened,
      recipe,
      {},
      (known, earlier) =>
        isComplete(known)
          ? extract(opened.workbook, known, { ...earlier, groups: settings.groups })
          : detectUnasked(opened.workbook, known, earlier, settings),
      settings,
    ),
  ).value;
  const isAsRecorded =
    !!exact && countDifferences(exact, { ...record, slots: slotsAsRecorded(record) }, settings) === 0;
  const hasNewColumn = exact?.uses.some(
    ({ use, label }) => !use && !recipe.headers.some((it) => label.startsWith(`${it} (`)),
  );
  if (isAsRecorded && !hasNewColumn) return exact;
  const afresh = orProblems(() => readAsRecorded(opened, record, settings));
  if (afresh.error && !isAsRecorded) throw afresh.error;
  return afresh.value ?? exact!;
}
