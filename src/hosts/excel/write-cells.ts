import { sum, type Area } from "../../common";
import type { Scalar } from "../../spreadsheet/cells";
import type { PlannedCell, WriteCell } from "../../spreadsheet/plan";
import { bands, cellArea, fill } from "../areas";
import { cellBytes, type Batch } from "./batch";
import type { Draft } from "./draft";
import { checkCells } from "./read-back";
import type { SheetState } from "./survey";

export const TEXT = "@";
export const GENERAL = "General";

/** Whether Excel might take the value for something other than text. Only plain words are beyond doubt. */
export function needsTextFormat(value: Scalar): boolean {
  return typeof value === "string" && (!/^([a-z][a-z ()]*)?$/i.test(value) || /^(true|false) *$/i.test(value));
}

/**
 * Writes the cells of an area, number formats first, and reads them back. A cell with no entry is left alone, and one
 * with no `format` keeps its own. No block spans both hidden and visible rows, since Excel would misplace it.
 */
export function writeCells(
  draft: Draft,
  sheet: SheetState,
  area: Area,
  entryAt: (row: number, column: number) => PlannedCell | undefined,
): void {
  const entries = fill(area, entryAt);
  // Each cell travels once in the request, and twice in the reply that reads back its value and its formula.
  const weights = entries.map((row) => sum(row.map((entry) => 2 * cellBytes(entry?.formula ?? entry?.value))));
  for (const band of bands(area, draft.limit / 2, (row) => weights[row - area.top], sheet.hiddenRows)) {
    const part = <T>(rows: T[]): T[] => rows.slice(band.top - area.top, band.bottom - area.top + 1);
    const block = part(entries);
    const has = (test: (entry: PlannedCell | undefined) => unknown): boolean => block.some((row) => row.some(test));
    if (!has((entry) => entry)) continue;
    const write = (batch: Batch): void => {
      const range = batch.range(sheet.name, band);
      if (has((entry) => entry?.format)) range.numberFormat = block.map((row) => row.map((e) => e?.format ?? null));
      range[has((entry) => entry?.formula) ? "formulas" : "values"] = block.map((row) => row.map(asTyped));
      checkCells(draft, batch, sheet.name, band, block);
    };
    draft.add(5, write, sum(part(weights)));
  }
}

/** Null skips a cell. Excel swallows one leading apostrophe, even under the text format. */
function asTyped(entry: PlannedCell | undefined): Scalar | null {
  if (!entry || entry.kept) return null;
  return entry.formula ?? (typeof entry.value === "string" ? entry.value.replace(/^'/, "''") : entry.value);
}

export function writeCell(draft: Draft, { sheet: name, row, column, value }: WriteCell): void {
  const sheet = draft.writableSheet(name);
  if (!sheet) return;
  draft.doing = `write to the sheet "${name}"`;
  writeCells(draft, sheet, cellArea(row, column), () => ({ value, format: needsTextFormat(value) ? TEXT : undefined }));
}
