import { hasTimes } from "../analysis/input";
import type { ValuedSlot } from "../analysis/money";
import { clean, HOURS_PER_DAY, orProblems, refusal, throwIfAny, type InputError } from "../common";
import { carrierKeys } from "../engine/carriers";
import { ALL_DOUBTS, mergeAnswers } from "../reading/answers";
import { detect } from "../reading/detect/detect";
import { isEmpty } from "../reading/detect/find/choose-table";
import { DOUBT_CODES } from "../reading/doubt-kinds";
import { Questions } from "../reading/questions";
import type { Reading } from "../reading/reading";
import { inputRows } from "../record/input";
import type { Opened } from "../record/opened";
import { readTable, rememberingRecipe } from "../record/read-table";
import type { State } from "../record/state";
import type { Groups } from "../settings/groups";
import { parseSettings } from "../settings/settings-text";
import type { Choices } from "./choices";

/**
 * Reads the slots for a new draw, as the user has chosen, or asks. It starts from the recipe that the workbook remembers,
 * unless another is given. A setting that cannot be read is a problem of its own, and stands at its default here.
 */
export function readSlotTable(
  opened: Opened,
  { answers, settings: text }: Choices,
  recipe = opened.state.recipe,
): Reading {
  const { groups, unused, hours, cap } = text;
  const usable = Object.entries({ groups, unused, hours, cap }).filter(
    ([name, value]) => orProblems(() => parseSettings({ [name]: value })).value,
  );
  const settings = parseSettings(Object.fromEntries(usable));
  // Hours that are set, if badly, are no reason to ask about the hours.
  if (clean(hours ?? "")) settings.hours ??= { first: 0, last: HOURS_PER_DAY - 1 };
  return readTable(
    opened,
    recipe,
    answers,
    (known, earlier) => detect(opened.workbook, { ...earlier, known, settings }),
    settings,
  );
}

/** The state once it remembers how the slots are read under these choices, if they can be. */
export function rememberingReading(opened: Opened, state: State, choices: Choices): State {
  const reading = orProblems(() => readSlotTable(opened, choices)).value;
  return reading ? rememberingRecipe(state, reading) : state;
}

/** Whether the workbook has nothing of the user's in it yet. */
export function isBlank({ workbook }: Opened): boolean {
  return isEmpty(workbook);
}

/** Whether two readings took the same cells to mean the same slots. Made ids follow the groups, so they are left aside. */
export function isSameReading(one: Reading, other: Reading): boolean {
  const essence = ({ layout, slots, totals }: Reading): string =>
    JSON.stringify([
      layout.sheet.name,
      totals,
      slots.map(({ row, carrier, time, pick, unused }) => [row, carrier, time, pick, unused]),
    ]);
  return essence(one) === essence(other);
}

/** The slots, for work that totals cannot give. */
export function timedSlots(reading: Reading): ValuedSlot[] {
  if (hasTimes(reading)) return reading.slots;
  throw needsTimes(reading);
}

/** Refuses work that needs the value of each of a carrier's slots, while one of those is a formula with no result. */
export function refuseUnknownValues({ notices }: Reading, slots: ValuedSlot[], carrier: string, groups: Groups): void {
  const carrierKey = carrierKeys(groups);
  if (!slots.some((slot) => slot.isValueUnknown && carrierKey(slot.carrier) === carrierKey(carrier))) return;
  throwIfAny(notices.filter(({ code }) => code === "value-uncalculated"));
}

export function needsTimes(reading: Reading): InputError {
  return refusal(
    "needs-times",
    `${reading.layout.sheet.name} has totals alone, which give Section 1's counts. The rest needs a list of slots with times.`,
  );
}

/** A text that is the same for two readings exactly when they give the same figures, in whatever order their rows are. */
export function readingKey(reading: Reading): string {
  return JSON.stringify([reading.layout.sheet.name, inputRows(reading)]);
}

export { ALL_DOUBTS, DOUBT_CODES, mergeAnswers, Questions };
