import { hasTimes } from "../analysis/input";
import type { ValuedSlot } from "../analysis/money";
import { cellName, orProblems, refusal, type InputError } from "../common";
import { inSlotOrder } from "../engine/slot";
import { parseSettings, type SettingsText } from "../settings/settings-text";
import { findSheet, sameName } from "../spreadsheet/cells";
import { asReadIn } from "../record/formats/migrations";
import { FORMAT_VERSION } from "../record/formats/versions";
import { columnMarker, markedCell, markedSheet } from "../markers/markers";
import { COLUMN_ROLES } from "../markers/our-columns";
import { inputRows, isSameInput } from "../sheets/input";
import { describeSource } from "../reading/describe";
import { isEmpty } from "../reading/find/choose-table";
import { mergeMappings, type Mapping } from "../reading/mapping";
import { readSlots } from "../reading/read-slots";
import { Question, type Reading } from "../reading/reading";
import type { Choices } from "./choices";
import { followSource, isListUntouched } from "./list-sheet";
import type { Opened } from "./open-workbook";

/** The remembered answers on reading, with the user's new ones on top. */
function mappingFor({ workbook, state }: Opened, chosen: Mapping): Mapping {
  const { source } = state;
  const isBackAtSource =
    source && sameName(chosen.sheet, source.mapping.sheet) && !sameName(chosen.sheet, state.mapping.sheet);
  if (isBackAtSource) return mergeMappings(source.mapping, chosen);
  const { sheet, header, ...rest } = state.mapping;
  const stored = sheet !== undefined && findSheet(workbook, sheet) ? { sheet, header } : undefined;
  // Our columns show where the table is now, even if it has moved. But the user may have gone on to another table.
  const ourHeader = COLUMN_ROLES.map((role) => markedCell(workbook, columnMarker(role))).findLast(Boolean);
  const marked = ourHeader && { sheet: ourHeader.sheet, header: cellName(ourHeader.row, ourHeader.column) };
  const hasGoneOn = state.lastRun && state.lastRun.mapping.sheet !== sheet;
  const list = markedSheet(workbook, "list");
  const place = (hasGoneOn ? (stored ?? marked) : (marked ?? stored)) ?? (list && { sheet: list.name });
  return mergeMappings({ ...rest, ...place }, chosen);
}

/** Whether the slots stand on our list sheet, unedited, so that the user's answers are about the table behind it. */
function answersGoToSource(opened: Opened, chosen: Mapping): boolean {
  const list = markedSheet(opened.workbook, "list");
  const isOnList = !!list && chosen.sheet === undefined && sameName(mappingFor(opened, {}).sheet, list.name);
  return isOnList && isListUntouched(opened.workbook, opened.state);
}

/** All the answers on the table that the user is choosing rows and columns in. */
export function answersOnTable(opened: Opened, chosen: Mapping): Mapping {
  return answersGoToSource(opened, chosen)
    ? mergeMappings(opened.state.source!.mapping, chosen)
    : mappingFor(opened, chosen);
}

/**
 * Reads the slots as the user has chosen, and as the release that wrote `format` did. Of the settings only the groups
 * matter, since made ids begin with them.
 */
export function readSlotTable(opened: Opened, choices: Choices, format = FORMAT_VERSION): Reading {
  const { groups } = parseSettings({ groups: choices.settings.groups });
  const read = (answers: Mapping, assumeIds = choices.assumeIds): Reading => {
    const { workbook, mapping } = asReadIn(format, { workbook: opened.workbook, mapping: answers });
    return readSlots(workbook, { mapping, groups, assumeIds });
  };
  const [onTable, onSource] = answersGoToSource(opened, choices.mapping)
    ? [{}, choices.mapping]
    : [choices.mapping, {}];
  return followSource(opened, read(mappingFor(opened, onTable)), onSource, (answers) => read(answers, true));
}

/** The answers that lead to the same slots when the workbook is next opened. */
export function answersToKeep(opened: Opened, choices: Choices): Mapping {
  return orProblems(() => readSlotTable(opened, choices)).value?.mapping ?? opened.state.mapping;
}

const READ_OTHERWISE = {
  code: "read-otherwise",
  message:
    "An earlier release made this run, and it is checked by that release's reading. Today's reads the table differently, so the run may rest on a misreading: look at what is read now.",
};

/** The user's table as it is now, read by the answers and the release that the last run was read by. */
export function readAsItRan(opened: Opened, settings: SettingsText): Reading {
  const { mapping, format } = opened.state.lastRun ?? { mapping: opened.state.mapping, format: opened.run?.format };
  const asItRan = { ...opened, state: { ...opened.state, mapping } };
  const choices = { mapping: {}, settings, assumeIds: true };
  const reading = readSlotTable(asItRan, choices, format);
  if (format === FORMAT_VERSION) return reading;
  const today = orProblems(() => readSlotTable(asItRan, choices)).value;
  return today && isSameInput(today, reading) ? reading : { ...reading, notices: [READ_OTHERWISE, ...reading.notices] };
}

/** Whether a run's reading is an earlier release's, and differs from today's. */
export const isReadOtherwise = ({ notices }: Reading): boolean => notices.includes(READ_OTHERWISE);

/** Which table, columns and rows a run's reading took, in words. */
export function describeReadingOfRun(reading: Reading): string {
  const caveat = isReadOtherwise(reading) ? `${READ_OTHERWISE.message} ` : "";
  return `${caveat}Read from ${describeSource(reading)}`;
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

export function needsTimes(reading: Reading): InputError {
  return refusal(
    "needs-times",
    `${reading.layout.sheet.name} has totals alone, which give Section 1's counts. The rest needs a list of slots with times.`,
  );
}

/** The error as a question with answers to choose from, if it is one. */
export function asQuestion(error: InputError): Question | undefined {
  return error instanceof Question ? error : undefined;
}

/** A text that is the same for two readings exactly when they give the same figures, in whatever order their rows are. */
export function readingKey(reading: Reading): string {
  const extras = inSlotOrder(reading.slots).map(({ value, direction }) => [value, direction]);
  return JSON.stringify([reading.layout.sheet.name, inputRows(reading), extras]);
}

export { mergeMappings };
