import { hasTimes } from "../analysis/input";
import type { ValuedSlot } from "../analysis/money";
import { clean, HOURS_PER_DAY, orProblems, refusal, throwIfAny, type InputError, type OrProblems } from "../common";
import { carrierKeys } from "../engine/carriers";
import { cellsAsDrawSawThem, recordedSlotsOf } from "../record/read-record";
import type { Settings } from "../settings/settings";
import { ALL_DOUBTS, mergeAnswers, type Answers } from "../slot-list/answers";
import { isEmpty } from "../import/find/choose-table";
import { givesSameDraw } from "../slot-list/diff";
import { DOUBT_CODES } from "../slot-list/doubt-kinds";
import { isSameNumbering, type RecordedSlots } from "../slot-list/ids/made-ids";
import { digestOfSlots } from "../slot-list/list-sheet";
import { Questions } from "../slot-list/questions";
import type { Reading } from "../slot-list/reading";
import { inputRows, readInputSheet } from "../record/input";
import type { Opened } from "../record/opened";
import { readWorkbook } from "../import/read-workbook";
import { type RunRecord, type State } from "../record/state";
import type { Groups } from "../settings/groups";
import { parseSettings, type SettingsText } from "../settings/settings-text";
import type { Choices } from "./choices";

/** Reads the slots for a new draw, as the user has chosen, or asks. It starts from the mapping that the workbook remembers. */
export function readSlotTable(opened: Opened, { answers, settings }: Choices): Reading {
  const remembered = { ...opened.state, settings: settingsToReadBy(settings), recorded: lastRecordedSlots(opened) };
  return readWorkbook(opened.workbook, remembered, answers);
}

/**
 * Reads the list of the workbook's draw, by that draw's mapping and settings, or asks about what is new since then.
 * Verify and every command that works on a draw read it in this way.
 */
export function readListOfDraw({ workbook, state }: Opened, record: RunRecord, answers: Answers = {}): Reading {
  const remembered = {
    ...state,
    mapping: record.mapping,
    settings: parseSettings(record.settings),
    recorded: recordedSlotsOf(record),
    isOfDraw: true,
  };
  return readWorkbook(cellsAsDrawSawThem(workbook, record), remembered, answers);
}

/** The slots as they stand. While questions are open, these are the slots that the table gives meanwhile, if any. */
export function readingSoFar({ value, error }: Partial<OrProblems<Reading>>): Reading | undefined {
  return value ?? (error instanceof Questions ? (error as Questions<Reading>).provisional : undefined);
}

/** A setting that cannot be read is a problem of its own, and stands at its default here. */
export function settingsToReadBy({ groups, unused, hours, cap }: SettingsText): Settings {
  const usable = Object.entries({ groups, unused, hours, cap }).filter(
    ([name, value]) => orProblems(() => parseSettings({ [name]: value })).value,
  );
  const settings = parseSettings(Object.fromEntries(usable));
  // Hours that are set, if badly, are no reason to ask about the hours.
  if (clean(hours ?? "")) settings.hours ??= { first: 0, last: HOURS_PER_DAY - 1 };
  return settings;
}

/** The slots that a checklist has fixed are later than those of any draw, until that checklist has its own. */
function lastRecordedSlots({ workbook, state, record }: Opened): RecordedSlots | undefined {
  const isUnderWay = !!state.checklist && !["start", "drawn"].includes(state.checklist.stage);
  const fixed = isUnderWay ? readInputSheet(workbook, "fixed") : undefined;
  if (fixed) return { scope: state.numbering ?? {}, slots: fixed.slots, removed: [] };
  return record && recordedSlotsOf(record);
}

/** The state once it remembers how these slots were read. Of a migrated mapping, only the user's own answers serve a new draw. */
export function stateWithMapping(state: State, reading: Reading): State {
  const { mapping } = reading.source ?? reading;
  const decided = Object.entries(mapping.answers.decisions ?? {}).filter(([, decision]) => decision !== "seen");
  const { formerSource } = reading;
  return {
    ...state,
    mapping: mapping.isMigrated ? { answers: { ...mapping.answers, decisions: Object.fromEntries(decided) } } : mapping,
    source:
      state.source && formerSource
        ? { ...state.source, slotsDigest: digestOfSlots(formerSource.reading) }
        : state.source,
  };
}

/** Whether the workbook has nothing of the user's in it yet. */
export function isBlank({ workbook }: Opened): boolean {
  return isEmpty(workbook);
}

/** Whether two readings are of the same table and day, and give the same draw. */
export function isSameList(one: Reading, other: Reading): boolean {
  const [scope, otherScope] = [one, other].map((reading) => (reading.source ?? reading).scope);
  return (
    one.layout.sheet.name === other.layout.sheet.name && isSameNumbering(scope, otherScope) && givesSameDraw(one, other)
  );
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
