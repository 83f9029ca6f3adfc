import { clean, risingOnce, type Problem } from "../../common";
import { valueAt, type Cell, type Sheet, type Workbook } from "../../workbook/cells";
import { markedSheet } from "../../workbook/marks";
import { OUR_SHEETS, type SheetRole } from "../../workbook/sheets/registry";
import type { BuiltSheet } from "../../workbook/sheets/sheet-builder";
import { isFilled, textOf } from "../../workbook/slot-table/cells/values";
import { STYLES } from "../../workbook/styles";
import { changeAt, compareCell, RESULT_CHANGED } from "./compare-cell";
import { hasFacts, isNote, matchRows, type Line } from "./match-rows";

/** How a sheet of ours differs from what the procedure gives, in anything that would mislead its reader. */
export function sheetDifferences(workbook: Workbook, role: SheetRole, expected: BuiltSheet): Problem[] {
  const sheet = markedSheet(workbook, role);
  if (!sheet) return [{ code: RESULT_CHANGED, message: `The sheet ${OUR_SHEETS[role].title} is missing.` }];
  return differencesOn(sheet, expected);
}

/** The same for any sheet that we laid out, such as a statement. */
export function differencesOn(sheet: Sheet, expected: BuiltSheet): Problem[] {
  const { rowOf, leftOver } = matchRows(sheet, expected);

  const inLines = expected.rows.flatMap((line) => {
    const row = rowOf.get(line);
    if (!hasFacts(line)) return row === undefined ? [] : swappedHeadings(sheet, row, line);
    if (row === undefined)
      return { code: RESULT_CHANGED, message: `${sheet.name} has lost its row for ${textOf(line[0])}.` };
    return line.flatMap((cell, column) =>
      cell?.fact ? compareCell(sheet, row, column, cell.value, STYLES[cell.style ?? "plain"].format) : [],
    );
  });

  const factRows = risingOnce(expected.rows.filter(hasFacts).flatMap((line) => rowOf.get(line) ?? []));
  const lastLine = rowOf.get(expected.rows.at(-1)!) ?? Infinity;
  const mayBeNote = (row: number): boolean =>
    expected.freeNotes === "below"
      ? row > factRows.at(-1)! && row < lastLine
      : expected.freeNotes === "above" && row < (factRows[0] ?? lastLine);
  const isFree = (row: number): boolean => mayBeNote(row) && isNote(sheet.rows[row]);
  const added = leftOver.filter((row) => !isFree(row));
  const isFiltered = (row: number): boolean => sheet.filteredRows.some(({ top, bottom }) => row > top && row <= bottom);
  return [
    ...inLines,
    ...changedClaims(sheet, expected),
    ...added.map((row) =>
      changeAt(sheet, row, sheet.rows[row].findIndex(isFilled), "The procedure gives no such row."),
    ),
    ...sheet.hiddenRows
      .filter((row) => !isFiltered(row))
      .map((row) => changeAt(sheet, row, 0, "This row is hidden, and not by a filter. Unhide it.")),
  ];
}

/** A heading may be reworded, but not with the words of another. */
function swappedHeadings(sheet: Sheet, row: number, line: Line): Problem[] {
  const headings = line.map((cell) => (cell?.style?.startsWith("header") ? cell.value : undefined));
  return headings.flatMap((heading, column) => {
    const actual = valueAt(sheet, row, column);
    return heading && actual !== "" && headings.includes(actual) ? compareCell(sheet, row, column, heading) : [];
  });
}

/** The sentences with figures in them that the sheet no longer holds. Each may run on over several rows. */
function changedClaims(sheet: Sheet, expected: BuiltSheet): Problem[] {
  const squeezed = (text: string): string => clean(text).replaceAll(" ", "");
  const isPlain = (cell?: Cell): boolean => !cell?.formula && cell?.format === undefined;
  const lines = Array.from(sheet.rows, (cells) => (isPlain(cells?.[0]) ? squeezed(textOf(cells?.[0])) : "?"));
  /** How many characters of a sentence stand on the sheet, from the start of this row on. */
  const matchingLength = (claim: string, row: number): number => {
    let text = "";
    for (let at = row; text.length < claim.length && lines[at]; at++) text += lines[at];
    return text === claim ? Infinity : `${claim}\n`.split("").findIndex((letter, at) => letter !== text[at]);
  };
  return expected.rows.flatMap(([first]) => {
    if (!first?.claim) return [];
    const claim = squeezed(first.claim);
    const candidates = [...lines.keys()].filter((row) => lines[row][0] === claim[0]);
    const lengths = new Map(candidates.map((row) => [row, matchingLength(claim, row)]));
    const [nearest = 0] = candidates.sort((a, b) => Math.sign(lengths.get(b)! - lengths.get(a)!) || 0);
    return lengths.get(nearest) === Infinity
      ? []
      : changeAt(sheet, nearest, 0, `This sheet should say: "${first.claim}"`);
  });
}
