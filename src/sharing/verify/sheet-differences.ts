import { clean, groupBy, sortedUnique, type Problem } from "../../common";
import { valueAt, type Cell, type Sheet, type Workbook } from "../../spreadsheet/cells";
import { settingCells } from "../../record/read-run";
import { isTitle, markedSheet } from "../../markers/markers";
import { OUR_SHEETS, type SheetRole } from "../../sheets/registry";
import type { BuiltSheet } from "../../sheets/sheet-builder";
import { isFilled, textOf } from "../../reading/cells/values";
import { STYLES } from "../../spreadsheet/styles";
import { changeAt, compareCell, doublesOfHidden, RESULT_CHANGED } from "./compare-cell";
import { hasFacts, isNote, matchRows, type Line } from "./match-rows";

/** How a sheet of ours differs from what the procedure gives, in anything that would mislead its reader. */
export function sheetDifferences(workbook: Workbook, role: SheetRole, expected: BuiltSheet): Problem[] {
  const sheet = markedSheet(workbook, role);
  if (!sheet) return [{ code: RESULT_CHANGED, message: `The sheet ${OUR_SHEETS[role].title} is missing.` }];
  const { title } = OUR_SHEETS[role];
  const double = sheet.hidden && workbook.sheets.find(({ name, hidden }) => !hidden && isTitle(name, title));
  const text = `This sheet is not ours, but would pass for it while ${sheet.name} is hidden. Unhide that sheet.`;
  return [...(double ? [changeAt(double, 0, 0, text)] : []), ...differencesOn(sheet, expected)];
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

  const factRows = sortedUnique(expected.rows.filter(hasFacts).flatMap((line) => rowOf.get(line) ?? []));
  const lastLine = rowOf.get(expected.rows.at(-1)!) ?? Infinity;
  const mayBeNote = (row: number): boolean =>
    expected.freeNotes === "below"
      ? row > factRows.at(-1)! && row < lastLine
      : expected.freeNotes === "above" && row < (factRows[0] ?? lastLine);
  const isFree = (row: number): boolean => mayBeNote(row) && isNote(sheet.rows[row]);
  const added = leftOver.filter((row) => !isFree(row));
  const isFiltered = (row: number): boolean => sheet.filteredRows.some(({ top, bottom }) => row > top && row <= bottom);
  const headings = expected.rows[expected.headerRow ?? -1] ?? [];
  const headerRow = rowOf.get(headings);
  return [
    ...inLines,
    ...(headerRow === undefined
      ? []
      : headings.flatMap((cell, column) => doublesOfHidden(sheet, headerRow, column, textOf(cell)))),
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
  const rowsByLetter = groupBy([...lines.keys()], (row) => lines[row][0]);
  /** The text of this row and of the next ones, until it has this length. */
  const textFrom = (row: number, length: number): string => {
    let text = "";
    for (let at = row; text.length < length && lines[at]; at++) text += lines[at];
    return text;
  };
  return expected.rows.flatMap(([first]) => {
    if (!first?.claim) return [];
    const claim = squeezed(first.claim);
    const candidates = rowsByLetter.get(claim[0]) ?? [];
    if (candidates.some((row) => claim.startsWith(lines[row]) && textFrom(row, claim.length) === claim)) return [];
    const lengths = candidates.map((row) => commonLength(claim, textFrom(row, claim.length)));
    const nearest = candidates[lengths.indexOf(lengths.reduce((a, b) => Math.max(a, b), 0))] ?? 0;
    return changeAt(sheet, nearest, 0, `This sheet should say: "${first.claim}"`);
  });
}

/** How many characters two texts have in common at their start. */
function commonLength(one: string, other: string): number {
  let length = 0;
  while (length < one.length && one[length] === other[length]) length++;
  return length;
}

/** The settings on `Run`, seeds among them, that show something other than what they hold. A typed date or percent is honest. */
export function disguisedSettings(sheet: Sheet): Problem[] {
  return settingCells(sheet).flatMap(({ row, column }) => {
    const cell = sheet.rows[row][column];
    if (!cell || cell.text !== undefined) return [];
    const value = typeof cell.value === "number" ? cell.value : textOf(cell);
    return compareCell(sheet, row, column, value, cell.format?.endsWith("%") ? cell.format : undefined);
  });
}
