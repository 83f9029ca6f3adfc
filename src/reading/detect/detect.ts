// The first step of reading: a workbook and the user's answers give a recipe, or questions. All guessing is done here.
import { mapValues, orProblems, withoutUndefined } from "../../common";
import { ownColumnNumbers } from "../../markers/our-columns";
import type { Settings } from "../../settings/settings";
import { findSheet, type Workbook } from "../../spreadsheet/cells";
import { mergeAnswers, type Answers } from "../answers";
import { asShown } from "../cells/merged";
import { columnNamed, columnsOf, nameOfColumn } from "../column-names";
import { DOUBTS } from "../doubt-kinds";
import { extractAt } from "../extract/extract";
import type { EarlierIds } from "../extract/ids";
import { bodyRows, withoutLeftOut } from "../extract/rows";
import { openTable, rowText } from "../extract/table";
import { Questions, type Choice, type Notice, type Question } from "../questions";
import { headerAt, type Layout, type Reading } from "../reading";
import { everyRow, type KnownRecipe, type Recipe } from "../recipe";
import { chooseColumns } from "./columns/choose-columns";
import { findingsWith, heldIn, questionOn, settledVerdicts, warningOn, type Doubt } from "./doubts/doubt";
import { findDoubts } from "./doubts/find-doubts";
import { leaveOut, type Draft } from "./draft";
import { chooseTable, placeOf } from "./find/choose-table";
import { detectGrid, gridLayout } from "./grid";
import { noteKeptDay, withKeptDay } from "./kept-day";
import { detectList } from "./list";
import { lostExtraBase, noticesOn } from "./notices";
import { detectTotals } from "./totals";

export interface DetectOptions extends EarlierIds {
  /** The recipe that the table was last read by, if any, with the user's answers as they are now. */
  known: KnownRecipe;
  settings: Settings;
}

/**
 * Makes the recipe for a workbook's table. Doubts show only in the slots, so it tries the recipe out, and gives that
 * reading with the recipe in it. Bad input is an `InputError`, and a table that can be read in several ways `Questions`.
 */
export function detect(workbook: Workbook, options: DetectOptions): Reading {
  const { settings } = options;
  const draft = draftRecipe(workbook, options.known);
  const tryOut = (): Reading =>
    extractAt(workbook, draft.layout, draft.recipe, { ...options, groups: settings.groups });

  let reading = tryOut();
  let doubts = [...draft.doubts, ...findDoubts(draft, reading, settings)];
  const verdicts = settledVerdicts(draft.answers, doubts);
  if (leaveOutRejected(draft, doubts)) {
    reading = tryOut();
    doubts = [...draft.doubts, ...findDoubts(draft, reading, settings)];
  }

  const questions = [...draft.questions, ...doubts.flatMap((doubt) => questionOn(draft, doubt, reading, settings))];
  if (questions.length > 0) throw new Questions(questions.map((it) => withSlotCounts(it, workbook, options)));
  const answers = { ...draft.recipe.answers, verdicts: { ...verdicts, ...settledVerdicts(draft.answers, doubts) } };
  const accepted = doubts.flatMap((doubt) => warningOn(draft, doubt));
  const notices = [
    ...lostExtraBase(reading, settings),
    ...accepted,
    ...draft.notices,
    ...noticesOn(workbook, draft, reading),
    ...reading.notices,
  ];
  return { ...reading, recipe: { ...draft.recipe, answers }, notices };
}

const ROW_DETECTORS = { list: detectList, partial: detectList, grid: detectGrid, totals: detectTotals };

function draftRecipe(workbook: Workbook, known: KnownRecipe): Draft {
  const draft = openDraft(workbook, known);
  ROW_DETECTORS[draft.layout.shape](draft);
  noteKeptDay(draft);
  return draft;
}

/** Finds the table and its columns. Nothing is settled about its rows yet. */
export function openDraft(workbook: Workbook, known: KnownRecipe): Draft {
  const notices: Notice[] = [];
  const found = chooseTable(asShown(workbook), known.answers, notices);
  const answers = withKeptDay(found.sheet, known.answers);
  const layout = found.shape === "grid" ? gridLayout(found) : found;
  const { sheet, headerRow, lastRow, left } = layout;
  const ours = ownColumnNumbers(workbook, sheet);
  const theirs = columnsOf(layout).flatMap(({ column }) => (ours.includes(column) ? [] : column));
  const columns = layout.shape === "grid" ? {} : chooseColumns(layout, { ...known, answers }, notices);
  const recipe: Recipe = {
    ...everyRow(),
    answers: { ...answers, ...placeOf(layout), columns: byHeaders(layout, answers.columns) },
    sheet: sheet.name,
    headerRow,
    left,
    headers: theirs.map((column) => headerAt(layout, column)),
    endsAt: lastRow + 1 < sheet.rows.length ? rowText(sheet, theirs, lastRow + 1) : undefined,
    shape: layout.shape === "partial" ? "list" : layout.shape,
    columns: mapValues(columns, (column) => nameOfColumn(layout, column!)),
  };
  return { ...openTable(workbook, layout, recipe), layout, answers, notices, doubts: [], questions: [] };
}

/** Answers name columns by their headers, which hold when columns are inserted, and not by their letters. */
function byHeaders(layout: Layout, answered: Answers["columns"] = {}): Answers["columns"] {
  return mapValues(withoutUndefined(answered), (name) => {
    const column = columnNamed(layout, name!);
    return column === undefined ? name : nameOfColumn(layout, column);
  });
}

/** Has the recipe leave out the rows of each doubt that the user has rejected, and says whether there were any. */
function leaveOutRejected(draft: Draft, doubts: Doubt[]): boolean {
  const before = draft.recipe.leftOut.length;
  for (const doubt of doubts.filter(({ code, reject }) => reject && code !== "footer")) {
    const rejected = new Set(findingsWith("reject", draft.answers, doubt).flatMap(({ rows }) => rows));
    if (rejected.size === 0) continue;
    const rows = withoutLeftOut(draft, bodyRows(draft));
    leaveOut(
      draft,
      rows,
      rows.filter(({ row }) => rejected.has(row)),
      `by your answer on ${DOUBTS[doubt.code]}`,
    );
  }
  return draft.recipe.leftOut.length > before;
}

/** Each trial reads the whole table again, which is too slow on a longer one. */
const MOST_ROWS_TRIED = 5000;

/** Tries out each answer whose number of slots is not known yet. One that leads to a further question has none. */
function withSlotCounts(question: Question, workbook: Workbook, options: DetectOptions): Question {
  const { known, settings } = options;
  const isLong = (findSheet(workbook, question.cell?.sheet ?? "")?.rows.length ?? 0) > MOST_ROWS_TRIED;
  const slotsWith = ({ answers = {} }: Choice): number | undefined =>
    orProblems(() => {
      const { layout, recipe } = draftRecipe(workbook, { ...known, answers: mergeAnswers(known.answers, answers) });
      return heldIn(extractAt(workbook, layout, recipe, { groups: settings.groups }), settings);
    }).value;
  const choices = question.choices.map((it) => ({ ...it, slots: it.slots ?? (isLong ? undefined : slotsWith(it)) }));
  return { ...question, choices };
}
