// The shaded cells of What-if are for the reader to type in. Its other figures are read as the draw's own, and its
// formulas as Section 1's arithmetic, so in a clean copy they must be as they were written.
import type { Result } from "../../analysis/input";
import type { Problem } from "../../common";
import { isFilled } from "../../slot-list/cells/values";
import { changeAt, compareCell } from "../../sheets/compare/compare-cell";
import { hiddenRowsOf } from "../../sheets/compare/sheet-differences";
import { liveCells } from "../../sheets/what-if/formulas";
import {
  CARRIER_ENTRIES,
  findLayout,
  isOurCell,
  isTypedIn,
  SETTING_COLUMNS,
  SETTING_ENTRIES,
  WHAT_IF_COLUMN_NAMES,
  type WhatIfLayout,
} from "../../sheets/what-if/layout";
import { carrierIn, PERCENT_FORMAT } from "../../sheets/what-if/shown";
import { whatIfSheet } from "../../sheets/what-if/what-if-sheet";
import type { Sheet } from "../../spreadsheet/cells";
import type { BuiltCell, BuiltSheet } from "../../spreadsheet/sheet-builder";

/** How the What-if sheet differs from one that was written with these counts, whatever is typed in its shaded cells. */
export function whatIfDifferences(sheet: Sheet, counts: Result): Problem[] {
  const layout = findLayout(sheet);
  if (!layout) return [changeAt(sheet, 0, 0, "This sheet has lost its header row or the row of a setting.")];
  const named = new Set(layout.rows.map((row) => carrierIn(sheet, layout, row)));
  const lost = counts.carriers.filter(({ carrier }) => !named.has(carrier));
  const inRows = [
    ...strayFigures(sheet, layout),
    ...lost.map(({ carrier }) =>
      changeAt(sheet, layout.lines.header, layout.columns.carrier, `This table has lost its row for ${carrier}.`),
    ),
  ];
  if (inRows.length > 0) return inRows;

  // A wrong figure also changes the results of the formulas, so those are looked at only once the figures are right.
  const inFigures = figureDifferences(sheet, layout, whatIfSheet(counts, sheet));
  return [...(inFigures.length > 0 ? inFigures : formulaDifferences(sheet, layout)), ...hiddenRowsOf(sheet)];
}

/** A figure below the header, in a row that has none of our formulas, would be taken for a carrier's. */
function strayFigures(sheet: Sheet, { lines, columns, rows }: WhatIfLayout): Problem[] {
  const ofCarriers = new Set(rows);
  const ourColumns = WHAT_IF_COLUMN_NAMES.filter((name) => !isTypedIn(name)).map((name) => columns[name]);
  return sheet.rows.flatMap((cells = [], row) => {
    const column = ourColumns.find((column) => /^[-+]?[\d.]+$/.test(`${cells[column]?.value}`));
    if (row <= lines.header || ofCarriers.has(row) || column === undefined) return [];
    return changeAt(sheet, row, column, "This row has figures, but not the formulas that were written.");
  });
}

function figureDifferences(sheet: Sheet, layout: WhatIfLayout, expected: BuiltSheet): Problem[] {
  const { lines, columns, rows } = layout;
  return [...Object.values(lines), ...rows].flatMap((row) =>
    Object.values(columns).flatMap((column) => {
      const cell: BuiltCell = expected.rows[row]?.[column] ?? { value: "" };
      const isListedName = column === columns.carrier && isFilled(expected.rows[row]?.[columns.heldNow]);
      if (cell.formula || !(isListedName || isOurCell(layout, { row, column }))) return [];
      return compareCell(sheet, row, column, cell);
    }),
  );
}

function formulaDifferences(sheet: Sheet, layout: WhatIfLayout): Problem[] {
  const { lines, columns } = layout;
  const at = (row: number, column: number): BuiltCell | undefined => sheet.rows[row]?.[column];
  // A row that the reader has added gets its formulas only at the next write.
  const rows = layout.rows.filter((row) =>
    WHAT_IF_COLUMN_NAMES.some(
      (name) => !isTypedIn(name) && (at(row, columns[name])?.formula || isFilled(at(row, columns[name]))),
    ),
  );
  // Once something is typed, the results are the reader's own what-if, which a spreadsheet may not have calculated yet.
  const hasEntries =
    SETTING_ENTRIES.some((name) => isFilled(at(lines[name], columns[SETTING_COLUMNS.entry]))) ||
    layout.rows.some((row) => CARRIER_ENTRIES.some((name) => isFilled(at(row, columns[name])))) ||
    rows.some((row) => isFilled(at(row, columns.carrier)) && !isFilled(at(row, columns.heldNow)));

  return liveCells(sheet, { ...layout, rows }).flatMap(({ row, column, formula, value }) => {
    const expected = { value, formula, format: row === lines.percent ? PERCENT_FORMAT : undefined };
    return compareCell(sheet, row, column, hasEntries ? expected : { ...expected, fact: true });
  });
}
