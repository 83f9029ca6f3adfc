import {
  cellName,
  describeCell,
  listOf,
  parseArea,
  plural,
  refusal,
  shareColumns,
  spansColumn,
  type Problem,
} from "../../common";
import { markedSheet } from "../../markers/markers";
import { ownColumnNumbers } from "../../markers/our-columns";
import { SHEET_ROLES } from "../../markers/our-sheets";
import { findSheet, type Sheet, type Workbook } from "../../spreadsheet/cells";
import { MAX_SHEET_CELLS, ONE_DAY_OF_CSV } from "../../spreadsheet/limits";
import type { Answers } from "../../slot-list/answers";
import { isFilled } from "../../slot-list/cells/values";
import { ask, type Notice } from "../../slot-list/questions";
import { cellOf, type Layout } from "../../slot-list/reading";
import { SHAPES, type Candidate } from "./candidate";
import { findTables, layoutAt, spansOf, type Search } from "./find-tables";
import { findUnknownList } from "./unknown-list";

/** The sheets that may hold the slots: the user's, and the list that we made from their grid. */
export function inputSheets(workbook: Workbook): Sheet[] {
  const ours = SHEET_ROLES.filter((role) => role !== "list").map((role) => markedSheet(workbook, role));
  return workbook.sheets.filter((sheet) => !ours.includes(sheet));
}

export function isEmpty(workbook: Workbook): boolean {
  return inputSheets(workbook).every(({ rows, tooLarge }) => !tooLarge && !rows.some((cells) => cells?.some(isFilled)));
}

/** The answers that name this table. */
export function placeOf({ sheet, headerRow, left }: Layout): Answers {
  return { sheet: sheet.name, header: cellName(headerRow, left) };
}

export const WHAT_WE_TAKE =
  "Slot Allocator takes a table, in a workbook or a CSV file: a list of slots with Carrier and Time, a flight schedule with its carrier, route and times in columns, a grid by half hour, or each carrier's total. It does not read SSIM, SCR or other messages: export those as a table first.";

const nameOf = (layout: Layout): string => describeCell(cellOf(layout, layout.headerRow, layout.left));

/** The one table that holds the slots, or a question if there are several. */
export function chooseTable(workbook: Workbook, answers: Answers, notices: Notice[]): Candidate {
  const sheets = sheetsToSearch(workbook, answers);
  const everywhere = inputSheets(workbook).map((sheet) => {
    const isSearched = sheets.includes(sheet);
    const search = { sheet, answers: isSearched ? answers : {}, ours: ownColumnNumbers(workbook, sheet) };
    const tables = findTables(search);
    return { ...search, isSearched, tables, unknownList: findUnknownList(search, tables) };
  });
  const searches = everywhere.filter(({ isSearched }) => isSearched);
  const all = searches.flatMap(({ tables }) => tables);
  const unknownLists = searches.flatMap(({ unknownList }) => unknownList ?? []);
  // Our list sheet and the table that it was made from are one source.
  const ourList = markedSheet(workbook, "list");
  const rivals = everywhere
    .filter(({ sheet, isSearched }) => isSearched || (sheet !== ourList && !sheets.includes(ourList!)))
    .flatMap(({ tables, unknownList }) => [
      ...tables.filter(({ shape }) => shape !== "partial"),
      ...(unknownList ? [unknownList] : []),
    ]);
  const chosen = (table: Candidate): Candidate => {
    const others = rivals.filter((it) => nameOf(it) !== nameOf(table) && !overlaps(it, table));
    const message = `The slots are read from ${nameOf(table)}. Not read: the table at ${listOf(others.map(nameOf))}.`;
    const choices = others.map((it) => ({ label: `Read ${nameOf(it)}`, answers: placeOf(it) }));
    if (others.length > 0) notices.push({ code: "other-tables", message, flag: WHICH_TABLE, choices });
    return table;
  };

  if (answers.header !== undefined) {
    const cell = parseArea(answers.header);
    if (!cell)
      throw refusal("which-table", `"${answers.header}" is not a cell. Name a cell of the header, such as B4.`);
    if (sheets.length > 1) throw ask(whichTable("Say which sheet the header is on."), "--sheet NAME");
    const holds = (span: { left: number; right: number }): boolean => spansColumn(span, cell.left);
    const inRow = all.filter((it) => it.headerRow === cell.top);
    const known = inRow.find(holds) ?? inRow.findLast((it) => it.left < cell.left) ?? inRow[0];
    if (known) return chosen(known);
    const layout = layoutAt(searches[0], cell.top, spansOf(sheets[0], cell.top).find(holds));
    // The header has moved since it was remembered, and there is no doubt where to.
    const [only, ...more] = all.filter(({ shape }) => shape !== "partial");
    return only && more.length === 0 && layout.shape === "partial" ? only : layout;
  }

  const tooLarge = sheets.filter((sheet) => sheet.tooLarge).map(({ name }) => name);
  const size = `Not read, with more than ${plural(MAX_SHEET_CELLS, "cell")} in use: ${listOf(tooLarge)}. ${ONE_DAY_OF_CSV}`;
  if (all.length === 0 && tooLarge.length > 0)
    throw refusal("limit", `${size} Otherwise copy the slots to a smaller sheet.`);
  if (tooLarge.length > 0) notices.push({ code: "sheet-too-large", message: size });
  if (all.length === 0) return chosen(unknownLists.length === 1 ? unknownLists[0] : firstWideRow(searches));

  const merit = (it: Candidate): number => SHAPES.indexOf(it.shape) * 2 + Number(it.sheet.hidden);
  const best = all.filter((it) => all.every((other) => merit(it) <= merit(other)));
  // Totals may be no more than a summary of a list whose header we do not know.
  if (best[0].shape === "totals") best.unshift(...unknownLists);
  if (best.length > 1) {
    throw ask(
      whichTable(`More than one table could hold the slots: ${listOf(best.map(nameOf))}. Choose one.`),
      WHICH_TABLE,
      best.map((it) => ({ label: nameOf(it), answers: placeOf(it) })),
    );
  }
  return chosen(best[0]);
}

const WHICH_TABLE = "--sheet NAME, and --header CELL if they share a sheet";

function overlaps(one: Layout, other: Layout): boolean {
  return one.sheet === other.sheet && one.headerRow === other.headerRow && shareColumns(one, other);
}

function whichTable(message: string): Problem {
  return { code: "which-table", message };
}

function sheetsToSearch(workbook: Workbook, answers: Answers): Sheet[] {
  const sheets = inputSheets(workbook);
  if (answers.sheet === undefined) return sheets;
  const sheet = findSheet(workbook, answers.sheet);
  if (sheet && sheets.includes(sheet)) return [sheet];
  const names = sheets.map(({ name }) => name);
  throw ask(
    whichTable(`There is no sheet of yours named "${answers.sheet}". Choose among ${listOf(names)}.`),
    "--sheet NAME",
    names.map((name) => ({ label: name, answers: { sheet: name, header: undefined } })),
  );
}

/** With no header that we know, the first row of several cells is taken for one, and its columns must be mapped. */
function firstWideRow(searches: Search[]): Candidate {
  for (const search of searches) {
    const row = search.sheet.rows.findIndex((cells) => (cells?.filter(isFilled).length ?? 0) >= 2);
    if (row >= 0) return layoutAt(search, row);
  }
  const where = listOf(searches.map(({ sheet }) => sheet.name));
  throw refusal(
    "no-table",
    `No slot table was found${where && ` on ${where}`}. It needs a header row, with each heading in a cell of its own. ${WHAT_WE_TAKE}`,
  );
}
