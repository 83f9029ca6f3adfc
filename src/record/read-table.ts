// Which table a workbook's slots are read from: the one that it remembers, or our list sheet in its place.
import type { ValuedSlot } from "../analysis/money";
import { cellName, keyOf, orProblems } from "../common";
import { columnMarker, markedCell, markedSheet } from "../markers/markers";
import { COLUMN_ROLES } from "../markers/our-columns";
import { ACCEPT_ALL, mergeAnswers, type Answers } from "../reading/answers";
import { isFilled, textOf } from "../reading/cells/values";
import { detect } from "../reading/detect/detect";
import { placeOf } from "../reading/detect/find/choose-table";
import { extract } from "../reading/extract/extract";
import { isSameNumbering, type EarlierIds } from "../reading/extract/ids";
import { withRecordedPicks } from "../reading/extract/list";
import { locate } from "../reading/extract/table";
import type { Reading } from "../reading/reading";
import { isComplete, type KnownRecipe } from "../reading/recipe";
import type { Settings } from "../settings/settings";
import { findSheet, sameName, type Workbook } from "../spreadsheet/cells";
import { inputRows } from "./input";
import { digestOfValues, isListUntouched, listRecipe } from "./list-sheet";
import type { Opened } from "./opened";
import type { State } from "./state";

type Stored = Pick<Opened, "workbook" | "state">;

/** One of the two ways to read a table: `detect`, or `extract` where the recipe is complete. */
type Reader = (known: KnownRecipe, earlier: EarlierIds) => Reading;

/** Reads the table that `stored` is about, with the user's `chosen` answers on top of it. */
export function readTable(
  opened: Stored,
  stored: KnownRecipe,
  chosen: Answers,
  read: Reader,
  { groups }: Settings,
): Reading {
  const { workbook, state } = opened;
  const { numbering, source } = state;
  const known = recipeToRead(opened, stored, chosen);
  const list = markedSheet(workbook, "list");
  const sourceSheet = source && findSheet(workbook, source.recipe.answers.sheet ?? "");
  if (!list || !sourceSheet) return read(known, { numbering });

  if (sameName(known.answers.sheet, list.name) && !isListUntouched(opened)) {
    const reading = read(known, {});
    const isRoutine = digestOfValues(sourceSheet.rows) === source.tableDigest;
    const message = `The slots are read from ${list.name}, which has been edited, and no longer from ${sourceSheet.name}${isRoutine ? "" : ", whose later changes do not count"}. To read that table again, delete ${list.name}.`;
    return { ...reading, notices: [...reading.notices, { code: "list-sheet", message, isRoutine }] };
  }
  if (!sameName(known.answers.sheet, sourceSheet.name) || !isListUntouched(opened)) return read(known, { numbering });

  const listed = extract(workbook, listRecipe(list.name, Array.from(list.rows[0], textOf)), { groups });
  const table = read(known, { numbering, listed: listed.slots });
  // Recorded picks follow the id, unless the ids have started anew.
  const goesOn = !table.numbering || isSameNumbering(numbering ?? {}, table.numbering);
  const recorded = new Map(goesOn ? listed.slots.map(({ id, recordedPick }) => [keyOf(id), recordedPick]) : []);
  const slots = withRecordedPicks(
    table.slots.map((slot) => ({ ...slot, recordedPick: recorded.get(keyOf(slot.id)) })),
    groups,
  );
  // An older list may lack directions and flights. They change no draw, so it need not be made again for them.
  const essence = (it: ValuedSlot[]): string =>
    JSON.stringify(
      inputRows({
        totals: [],
        slots: it.map((slot) => ({ ...slot, direction: undefined, flight: undefined, isValueUnknown: undefined })),
      }),
    );
  if (essence(slots) !== essence(listed.slots))
    return { ...table, slots, needsListSheet: true, source: table, outdatedList: listed };
  const details = new Map(
    slots.map(({ id, direction, flight, isValueUnknown }) => [keyOf(id), { direction, flight, isValueUnknown }]),
  );
  const detailed = listed.slots.map((slot) => ({ ...slot, ...details.get(keyOf(slot.id)) }));
  return { ...listed, slots: detailed, source: table, notices: table.notices };
}

/** The recipe to read by, as far as it is known, with the table's place as it is now and the user's answers on top. */
export function recipeToRead(opened: Stored, stored: KnownRecipe, chosen: Answers): KnownRecipe {
  const { source } = opened.state;
  const isBackAtSource =
    chosen.sheet !== undefined &&
    sameName(chosen.sheet, source?.recipe.answers.sheet) &&
    !sameName(chosen.sheet, stored.answers.sheet);
  const known = isBackAtSource ? source!.recipe : listOrSource(opened, stored);
  const before = { ...known.answers, ...placeNow(opened.workbook, known) };
  const answers = mergeAnswers(before, chosen);
  // An answer on the table, its columns or its airport can give any column another role.
  const onColumns = ({ sheet, header, airport, columns }: Answers): string =>
    JSON.stringify([sheet, header, airport, columns ?? {}]);
  return onColumns(answers) === onColumns(before) ? { ...known, answers } : { answers };
}

/** Of our list sheet and the table behind it, the one that is the source now. Any other table stays as it is. */
function listOrSource(opened: Stored, stored: KnownRecipe): KnownRecipe {
  const { workbook, state } = opened;
  const { sheet = "", verdicts } = stored.answers;
  const list = markedSheet(workbook, "list");
  const source = state.source?.recipe;
  const [isOnList, isOnSource] = [sameName(sheet, list?.name), sameName(sheet, source?.answers.sheet)];
  if (!isOnList && !isOnSource && findSheet(workbook, sheet)) return stored;

  const hasSource =
    !!source && !!findSheet(workbook, source.answers.sheet ?? "")?.rows.some((cells) => cells?.some(isFilled));
  if (hasSource && (!list || isListUntouched(opened))) return isOnSource ? stored : source;
  return !list || isOnList ? stored : { answers: { sheet: list.name, verdicts } };
}

/** Where a table stands now. Its recipe tells, or else our columns beside it. A sheet that is gone is forgotten. */
function placeNow(workbook: Workbook, known: KnownRecipe): Pick<Answers, "sheet" | "header"> {
  const located = isComplete(known) && orProblems(() => locate(workbook, known)).value;
  if (located) return placeOf(located);
  const { sheet, header } = known.answers;
  const exists = !!findSheet(workbook, sheet ?? "");
  const ours = COLUMN_ROLES.map((role) => markedCell(workbook, columnMarker(role))).findLast(Boolean);
  if (ours && (!exists || sameName(ours.sheet, sheet)))
    return { sheet: ours.sheet, header: cellName(ours.row, ours.column) };
  return exists ? { sheet, header } : { sheet: undefined, header: undefined };
}

/** Detects with every doubt taken as it is read, but for those that the user has answered. */
export function detectUnasked(
  workbook: Workbook,
  known: KnownRecipe,
  earlier: EarlierIds,
  settings: Settings,
): Reading {
  return detect(workbook, {
    ...earlier,
    settings,
    known: { ...known, answers: mergeAnswers(known.answers, ACCEPT_ALL) },
  });
}

/** The state once it remembers how these slots were read. */
export function rememberingRecipe(state: State, reading: Reading): State {
  return { ...state, recipe: (reading.source ?? reading).recipe };
}

/** The reading of the sheet on which results stand beside the slots, if there is such a sheet yet. */
export function listWithResults(reading: Reading): Reading | undefined {
  return reading.needsListSheet ? reading.outdatedList : reading;
}
