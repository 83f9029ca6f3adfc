// Holds a sheet against what the record gives. Verify asks what would mislead its reader, and a write what it would destroy.
import { clean, fromTo, type CellRef, type Problem } from "../../common";
import { isFilled, textOf } from "../../slot-list/cells/values";
import type { Cell, Sheet } from "../../spreadsheet/cells";
import type { BuiltCell, BuiltSheet } from "../../spreadsheet/sheet-builder";
import { changeAt, compareCell, doublesOfHidden, RESULT_CHANGED } from "./compare-cell";
import { hasFacts, hasFigure, isAsWritten, matchRows, type Line, type Match } from "./match-rows";

/** `facts` is for a sheet whose wording is not known, as when the hidden record that it quotes is gone. */
export type Strictness = "all" | "facts";

interface MatchedTable extends Match {
  lines: Line[];
  columns: number[];
}

const isCompared =
  (strictness: Strictness) =>
  (cell: BuiltCell): boolean =>
    !cell.unchecked && (strictness === "all" || !!cell.fact);

/** The sheet's lines and where they stand. Tables that stand side by side are matched apart. */
function matchSheet(sheet: Sheet, expected: BuiltSheet, strictness: Strictness): MatchedTable[] {
  const kept = expected.rows.filter((line) => strictness === "all" || hasFacts(line));
  const edges = [0, ...(expected.sideTables ?? []), kept.reduce((most, line) => Math.max(most, line.length), 1)];
  return edges.slice(1).map((right, at) => {
    const columns = fromTo(edges[at], right - 1);
    const lines = kept.filter((line) => columns.some((column) => textOf(line[column]) !== "" || line[column]?.formula));
    return { lines, columns, ...matchRows(sheet, lines, columns, expected.keyColumns ?? 1, isCompared(strictness)) };
  });
}

/** How a sheet that we laid out differs from what it should be, in anything that would mislead its reader. */
export function differencesOn(sheet: Sheet, expected: BuiltSheet, strictness: Strictness = "all"): Problem[] {
  const tables = matchSheet(sheet, expected, strictness);
  const inTables = tables.flatMap(({ lines, columns, rowOf, leftOver }) => {
    const inLines = lines.flatMap((line) => {
      const row = rowOf.get(line);
      if (row === undefined)
        return {
          code: RESULT_CHANGED,
          message: `${sheet.name} has lost its row for ${textOf(line.slice(columns[0]).find(textOf))}.`,
        };
      return columns.flatMap((column) =>
        line[column] && isCompared(strictness)(line[column]) ? compareCell(sheet, row, column, line[column]) : [],
      );
    });
    // Wording stands above a sheet's first figure, or after an empty row, and there is none below its last.
    const factRows = new Set(rowOf.values());
    const last = [...factRows].reduce((a, b) => Math.max(a, b), -1);
    const couldBeWording = (row: number): boolean =>
      !!expected.hasOtherFigures ||
      (!hasFigure(sheet.rows[row].slice(0, columns.length)) &&
        (last < 0 || row < last) &&
        !(factRows.has(row - 1) && factRows.has(row + 1)));
    const added = leftOver.filter((row) => strictness === "all" || !couldBeWording(row));
    const firstFilled = (row: number): number => columns.find((column) => isFilled(sheet.rows[row][column]))!;
    return [
      ...inLines,
      ...added.map((row) => changeAt(sheet, row, firstFilled(row), "The procedure gives no such row.")),
      ...(strictness === "all" && inLines.length === 0 ? rowsOutOfPlace(sheet, lines, rowOf) : []),
    ];
  });

  const headings = expected.rows[expected.headerRow ?? -1] ?? [];
  const headerRow = tables[0].rowOf.get(headings) ?? expected.headerRow!;
  return [
    ...inTables,
    ...headings.flatMap((cell, column) => doublesOfHidden(sheet, headerRow, column, textOf(cell))),
    ...(strictness === "facts" ? changedClaims(sheet, expected) : []),
    ...hiddenRowsOf(sheet),
  ];
}

/** The rows that were hidden by hand. A reader can see that a filter hides some, but not these. */
export function hiddenRowsOf(sheet: Sheet): Problem[] {
  const isFiltered = (row: number): boolean => sheet.filteredRows.some(({ top, bottom }) => row > top && row <= bottom);
  return sheet.hiddenRows
    .filter((row) => !isFiltered(row))
    .map((row) => changeAt(sheet, row, 0, "This row is hidden, and not by a filter. Unhide it."));
}

/** The rows of a table may be sorted, but none may leave its table, and no heading may stand over another's rows. */
function rowsOutOfPlace(sheet: Sheet, lines: Line[], rowOf: Map<Line, number>): Problem[] {
  let [lastOfPartsAbove, last] = [-1, -1];
  for (const [at, line] of lines.entries()) {
    const goesOn = at > 0 && hasFacts(line) && hasFacts(lines[at - 1]);
    if (!goesOn) lastOfPartsAbove = last;
    const row = rowOf.get(line)!;
    if (row < lastOfPartsAbove) return [changeAt(sheet, row, 0, "This row has been moved out of its place.")];
    last = Math.max(last, row);
  }
  return [];
}

/** The cells that hold something other than we would write, the notes beside our tables among them. */
export function cellsNotAsWritten(sheet: Sheet, expected: BuiltSheet, strictness: Strictness): CellRef[] {
  const tables = matchSheet(sheet, expected, strictness);
  const linesIn = tables.map(({ rowOf }) => new Map([...rowOf].map(([line, row]) => [row, line])));
  const [lastRow, width] = [
    [...linesIn[0].keys()].reduce((a, b) => Math.max(a, b), -1),
    tables.at(-1)!.columns.at(-1)! + 1,
  ];
  const isOurs = (cell: Cell, row: number, column: number): boolean => {
    const line = linesIn[tables.findIndex(({ columns }) => columns.includes(column))]?.get(row);
    const written = line?.[column];
    if (written) return !isCompared(strictness)(written) || isAsWritten(cell, written);
    // Even where the wording is not known, all of it stands within the sheet's width and above its last figure.
    return strictness === "facts" && (expected.hasOtherFigures ? column < 4 : column < width && row < lastRow);
  };
  return sheet.rows.flatMap((cells = [], row) =>
    cells.flatMap((cell, column) =>
      cell && (isFilled(cell) || cell.formula) && !isOurs(cell, row, column) ? { sheet: sheet.name, row, column } : [],
    ),
  );
}

/** The sentences with figures in them that a sheet no longer holds. Each may run on over several rows. */
function changedClaims(sheet: Sheet, expected: BuiltSheet): Problem[] {
  const squeezed = (text: string): string => clean(text).replaceAll(" ", "");
  const isPlain = (cell?: Cell): boolean => !cell?.formula && cell?.format === undefined;
  const lines = Array.from(sheet.rows, (cells) => (isPlain(cells?.[0]) ? squeezed(textOf(cells?.[0])) : "?"));
  const starts = (claim: string, row: number): boolean => !!lines[row] && claim.startsWith(lines[row]);
  const standsAt = (claim: string, row: number): boolean =>
    claim === "" || (starts(claim, row) && standsAt(claim.slice(lines[row].length), row + 1));
  return expected.rows.flatMap(([first]) => {
    const claim = squeezed(first?.claim ?? "");
    if (lines.some((_, row) => standsAt(claim, row))) return [];
    const nearest = lines.findIndex((line) => line.startsWith(claim.slice(0, 3)));
    return changeAt(sheet, Math.max(0, nearest), 0, `This sheet should say: "${first!.claim}"`);
  });
}
