// Which table a workbook's slots are read from: the one that it remembers, or our list sheet in its place.
import { keyOf, orProblems, problemAt } from "../common";
import { markedSheet } from "../markers/markers";
import { mergeAnswers, SEE_ALL, type Answers } from "../slot-list/answers";
import { isFilled, textOf } from "../slot-list/cells/values";
import { heldIn, settingsWith } from "../slot-list/checks/doubt";
import { diffLists } from "../slot-list/diff";
import { isSameNumbering } from "../slot-list/ids/made-ids";
import { digestOfSlots, isListUntouched, listMapping, type ListSource } from "../slot-list/list-sheet";
import type { KnownMapping } from "../slot-list/mapping";
import { ask, Questions, type Choice, type Question } from "../slot-list/questions";
import { withRecordedPicks } from "../slot-list/read/list";
import type { Reading } from "../slot-list/reading";
import { findSheet, sameName, type Sheet, type Workbook } from "../spreadsheet/cells";
import { readTable, type TableOptions } from "./read-table";

/** What a workbook remembers of its table, and the settings to read it under. */
export interface Remembered extends Omit<TableOptions, "listed"> {
  mapping: KnownMapping;
  source?: ListSource;
}

/** The slots, or else every question that must be answered first. Each answer has the number of slots that it gives. */
export function readWorkbook(workbook: Workbook, remembered: Remembered, chosen: Answers): Reading {
  const { value: reading, error } = orProblems(() => readUnasked(workbook, remembered, chosen));
  if (error && !(error instanceof Questions)) throw error;
  const questions = reading ? reading.questions : (error as Questions).questions;
  if (questions.length === 0) return reading!;

  const slotsWith = (choice: Choice): number | undefined => {
    const settings = settingsWith(remembered.settings, choice);
    const answers = mergeAnswers(chosen, choice.answers ?? {});
    return orProblems(() => heldIn(readUnasked(workbook, { ...remembered, settings }, answers), settings)).value;
  };
  const withCounts = (question: Question): Question => {
    if ((findSheet(workbook, question.cell?.sheet ?? "")?.rows.length ?? 0) > MOST_ROWS_TRIED) return question;
    const choices = question.choices.map((choice, place) =>
      choice.slots === undefined && place < MOST_ANSWERS_TRIED ? { ...choice, slots: slotsWith(choice) } : choice,
    );
    return { ...question, choices };
  };
  throw new Questions(questions.map(withCounts), reading);
}

/** An answer's slots are counted by reading the whole table again, which is too slow for more than this. */
const MOST_ROWS_TRIED = 5000;
const MOST_ANSWERS_TRIED = 14;

/** The reading, with any question that does not stop it still open. */
export function readUnasked(workbook: Workbook, remembered: Remembered, chosen: Answers): Reading {
  const { source } = remembered;
  const mapping = mappingToRead(workbook, remembered, chosen);
  const sheet = chosen.sheet ?? mapping.answers.sheet;
  const list = markedSheet(workbook, "list");
  if (!list || !source || !sheetOfSource(workbook, source)) return readTable(workbook, mapping, chosen, remembered);
  if (sameName(sheet, list.name)) return readEditedList(workbook, { ...remembered, mapping, source }, chosen, list);
  if (!sameName(sheet, source.mapping.answers.sheet)) return readTable(workbook, mapping, chosen, remembered);
  return readSourceOfList(workbook, { ...remembered, mapping }, chosen, list);
}

/** Of our list sheet and the table behind it, the mapping of the one that counts now. Any other table's stays as it is. */
export function mappingToRead(
  workbook: Workbook,
  { mapping, source }: Pick<Remembered, "mapping" | "source">,
  chosen: Answers,
): KnownMapping {
  const list = markedSheet(workbook, "list");
  const sheet = chosen.sheet ?? mapping.answers.sheet ?? "";
  const [isOnList, isOnSource] = [list?.name, source?.mapping.answers.sheet].map((name) => sameName(sheet, name));
  if (!isOnList && !isOnSource && (chosen.sheet !== undefined || findSheet(workbook, sheet))) return mapping;

  const isSourceWanted = chosen.sheet === undefined ? !list || isListUntouched(workbook, source) : isOnSource;
  if (source && isSourceWanted && sheetOfSource(workbook, source))
    return sameName(mapping.answers.sheet, source.mapping.answers.sheet) ? mapping : source.mapping;
  return !list || sameName(mapping.answers.sheet, list.name) ? mapping : mappingOfList(list, mapping.answers);
}

function mappingOfList(list: Sheet, answers?: Answers): KnownMapping {
  return listMapping(list.name, Array.from(list.rows[0] ?? [], textOf), answers);
}

function sheetOfSource(workbook: Workbook, { mapping }: ListSource): Sheet | undefined {
  const sheet = findSheet(workbook, mapping.answers.sheet ?? "");
  return sheet?.rows.some((cells) => cells?.some(isFilled)) ? sheet : undefined;
}

/** The list counts once it has been edited. If the table behind it has changed too, the user must say which is meant. */
function readEditedList(
  workbook: Workbook,
  remembered: Remembered & { source: ListSource },
  chosen: Answers,
  list: Sheet,
): Reading {
  const { mapping, source } = remembered;
  const reading = readTable(workbook, mapping, chosen, remembered);
  const name = source.mapping.answers.sheet!;
  const formerSource = orProblems(() =>
    readTable(workbook, source.mapping, SEE_ALL, { ...remembered, listed: reading.slots }),
  ).value;
  const hasChanged = source.slotsDigest !== undefined && source.slotsDigest !== digestOfSlots(formerSource);
  if (hasChanged && chosen.sheet === undefined) {
    const text = `${list.name} was made from ${name}, and both have been changed since. Say which of the two counts.`;
    throw ask(problemAt({ sheet: list.name, row: 0, column: 0 }, "which-table", text), "--sheet NAME", [
      { label: `${list.name}, and not the changes on ${name}`, answers: { sheet: list.name } },
      { label: `${name}, and not the changes on ${list.name}`, answers: { sheet: name } },
    ]);
  }
  const message = `The slots are read from ${list.name}, which has been edited, and no longer from ${name}. To read that table again, delete ${list.name}.`;
  const notices = [...reading.notices, { code: "list-sheet" as const, message, isRoutine: true }];
  return { ...reading, notices, formerSource: { reading: formerSource } };
}

/** The table is read, and takes its ids and recorded picks from the list. The list stands for it while they agree. */
function readSourceOfList(workbook: Workbook, remembered: Remembered, chosen: Answers, list: Sheet): Reading {
  const { mapping, numbering, settings, source } = remembered;
  const listed = orProblems(() =>
    readTable(workbook, mappingOfList(list), SEE_ALL, { settings, isOfDraw: true }),
  ).value;
  const table = readTable(workbook, mapping, chosen, { ...remembered, listed: listed?.slots ?? [] });
  // Recorded picks follow the id, unless the ids have started anew.
  const continues = !table.numbering || isSameNumbering(numbering ?? {}, table.numbering);
  const picks = new Map(continues ? listed?.slots.map(({ id, recordedPick }) => [keyOf(id), recordedPick]) : []);
  const slots = withRecordedPicks(
    table.slots.map((slot) => ({ ...slot, recordedPick: picks.get(keyOf(slot.id)) })),
    settings.groups,
  );

  const differences = listed && Object.values(diffLists(listed, { ...table, slots })).flat();
  if (differences?.length !== 0 || !isListUntouched(workbook, source))
    return { ...table, slots, needsListSheet: true, source: table, outdatedList: listed };
  // Directions and flights change no draw, so a list that lacks them need not be made again.
  const details = new Map(
    slots.map(({ id, direction, flight, isValueUnknown }) => [keyOf(id), { direction, flight, isValueUnknown }]),
  );
  const { notices, questions, answered } = table;
  const detailed = listed!.slots.map((slot) => ({ ...slot, ...details.get(keyOf(slot.id)) }));
  return { ...listed!, slots: detailed, source: table, notices, questions, answered };
}
