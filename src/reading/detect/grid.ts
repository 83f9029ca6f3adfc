import { keyOf, listOf, problemAt } from "../../common";
import type { Cell } from "../../spreadsheet/cells";
import { looksLikeTime } from "../cells/time";
import { isFilled, isTotalLabel, textOf } from "../cells/values";
import { carrierOfId, gridEntries, gridRows, hasWindowsAcross, type GridRow } from "../extract/grid";
import { NOTE, TOTAL } from "../extract/left-out";
import { ask } from "../questions";
import { cellOf, type Placed } from "../reading";
import { chooseAirportAndDay } from "./airport";
import type { Candidate } from "./candidate";
import { checkConditions } from "./conditions";
import { leaveOutIf, type Draft } from "./draft";
import { isStatistic, withoutFoot } from "./foot";

const PROSE = /\S+ \S+ \S|:|^\D+$|^(page|table|note|figure|sheet) /i;

/** A grid's columns have no roles. A matrix may leave the corner above its carriers empty, and so start further left. */
export function gridLayout(found: Candidate): Candidate {
  const startsWithWindow = hasWindowsAcross(found) && looksLikeTime(found.sheet.rows[found.headerRow][found.left]);
  return { ...found, left: startsWithWindow ? Math.max(0, found.left - 1) : found.left, roles: {} };
}

/** Beside its carriers, a matrix often shows their total and what is left of the cap. */
function isSummary(cell: Cell | undefined): boolean {
  return isTotalLabel(cell) || /^(hourly )?(cap|capacity|limit|available|remaining|over( cap)?)$/i.test(textOf(cell));
}

/** Settles whether a grid holds ids or counts, and which of its rows and columns only sum up the others. */
export function detectGrid(draft: Draft): void {
  const { layout, recipe, answers } = draft;
  const header = layout.sheet.rows[layout.headerRow];
  const windowsAcross = hasWindowsAcross(layout);
  const isProse = ({ row, entries }: GridRow): boolean => {
    const filled = layout.sheet.rows[row].filter(isFilled);
    return entries.length === 0 || (filled.length === 1 && PROSE.test(textOf(filled[0])));
  };
  const summing = header.filter((cell) => isSummary(cell) || (!answers.keepFoot && isStatistic(cell)));
  if (!windowsAcross) recipe.summaryColumns = summing.map(textOf);
  let rows = leaveOutIf(draft, gridRows(draft), ({ at }) => isSummary(at(layout.left)), TOTAL);
  rows = leaveOutIf(draft, rows, isProse, NOTE);

  const cells = rows.flatMap(({ entries }) => entries.map(({ body }) => body));
  const counts = cells.filter(({ cell }) => /^(\d+|-)$/.test(textOf(cell)));
  if (!looksLikeTime(header[layout.left]) && counts.length * 2 > cells.length) recipe.shape = "matrix";
  if (recipe.shape === "matrix" && windowsAcross) rows = withoutFoot(draft, { carrier: layout.left }, rows);
  checkConditions(draft, rows);
  chooseAirportAndDay(draft, [], () => []);
  if (recipe.shape === "grid")
    askForCodes(
      draft,
      gridEntries(draft).map(({ body }) => body),
    );
}

function askForCodes({ layout, answers: { codes = [] } }: Draft, cells: Placed[]): void {
  const unclear = cells.filter(({ cell }) => /^[A-Z]\d\d+$/i.test(textOf(cell)) && !carrierOfId(textOf(cell), codes));
  if (unclear.length === 0) return;
  const { row, column, cell } = unclear[0];
  const id = textOf(cell);
  const text = `"${id}" does not show where its carrier code ends: it could be ${id.slice(0, 2)} or ${id[0]}. Say which, or write ids like ${id.slice(0, 2)}_${id.slice(2)}.`;
  const choices = [2, 1].map((length) => {
    const guesses = [...new Set(unclear.map((it) => keyOf(textOf(it.cell).slice(0, length))))];
    return { label: listOf(guesses), answers: { codes: [...codes, ...guesses] } };
  });
  throw ask(problemAt(cellOf(layout, row, column), "which-code", text), "--code CODE for each", choices);
}
