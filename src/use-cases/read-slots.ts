import { hasTimes } from "../analysis/input";
import type { ValuedSlot } from "../analysis/money";
import { cellName, refusal, type InputError } from "../common";
import { inSlotOrder } from "../engine/slot";
import { parseSettings } from "../settings/settings-text";
import { findSheet } from "../workbook/cells";
import { columnMarker, markedCell, markedSheet } from "../workbook/marks";
import { COLUMN_ROLES } from "../workbook/our-columns";
import { inputRows } from "../workbook/sheets/input";
import { isEmpty } from "../workbook/slot-table/choose-table";
import { mergeMappings, type Mapping } from "../workbook/slot-table/mapping";
import { readSlots } from "../workbook/slot-table/read-slots";
import { Question, type Reading } from "../workbook/slot-table/reading";
import type { Choices } from "./choices";
import { followSource } from "./list-sheet";
import type { Opened } from "./open-workbook";

/** The remembered answers on reading, with the user's new ones on top. */
export function mappingFor({ workbook, state }: Opened, chosen: Mapping): Mapping {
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

/** Reads the slots as the user has chosen. Of the settings only the groups matter, since made ids begin with them. */
export function readSlotTable(opened: Opened, { mapping, settings, assumeIds }: Choices): Reading {
  const { groups } = parseSettings({ groups: settings.groups });
  const reading = readSlots(opened.workbook, { mapping: mappingFor(opened, mapping), groups, assumeIds });
  return followSource(opened, reading, groups);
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

/** The user's answers on reading, with one more. */
export function withAnswer(answers: Mapping, answer: Mapping): Mapping {
  return mergeMappings(answers, answer);
}
