import type { Area } from "../../common";
import { toPoints } from "../../spreadsheet/page";
import type { Validation, WriteSheet } from "../../spreadsheet/plan";
import { bands, cellArea } from "../areas";
import { linksOf, rowsWithKeptCells } from "../links";
import type { Draft } from "./draft";
import type { SheetState } from "./survey";

/** Sets each run of equal widths at once. A width of 0 hides its columns, and any other shows them. */
export function setWidths(draft: Draft, sheet: string, widths: number[]): void {
  for (let left = 0, right = 0; left < widths.length; left = ++right) {
    while (widths[right + 1] === widths[left]) right++;
    const [area, width] = [{ ...cellArea(0, left), right }, widths[left]];
    draft.addLook("set the widths of the columns", 4, (batch) => {
      const columns = batch.range(sheet, area);
      columns.columnHidden = width === 0;
      if (width > 0) columns.format.columnWidth = toPoints(width);
    });
  }
}

export function setValidation(draft: Draft, { name, formatted }: SheetState, validation: Validation | undefined): void {
  const doing = "set which entries the cells accept";
  if (formatted) draft.addLook(doing, 3, (batch) => batch.range(name, formatted).dataValidation.clear());
  if (!validation) return;
  const { area, formula, message } = validation;
  draft.addLook(doing, 5, (batch) => {
    const { dataValidation } = batch.range(name, area);
    dataValidation.clear();
    dataValidation.rule = { custom: { formula: formula.replace(/^=?/, "=") } };
    dataValidation.errorAlert = { showAlert: true, style: "Stop", title: "", message };
  });
}

export function freezeHeader(draft: Draft, { name, headerRow }: WriteSheet): void {
  draft.addLook("freeze the header rows", 3, (batch) => {
    const { freezePanes } = batch.sheet(name);
    if (headerRow === undefined) freezePanes.unfreeze();
    else freezePanes.freezeRows(headerRow + 1);
  });
}

/** Replaces the links of a sheet whose cells are written anew. */
export function setLinks(draft: Draft, { name, formatted, hiddenRows }: SheetState, step: WriteSheet): void {
  const doing = "link the cells to their sheets";
  const isKept = rowsWithKeptCells(step);
  const runs = (area: Area, flags: boolean[]): Area[] => bands(area, Infinity, () => 0, flags);
  const ours = formatted ? runs(formatted, isKept).filter(({ top }) => !isKept[top]) : [];
  for (const area of ours.flatMap((it) => runs(it, hiddenRows))) {
    draft.addLook(doing, 2, (batch) => batch.range(name, area).clear("Hyperlinks"));
  }
  for (const { row, column, text, target } of linksOf(step)) {
    const link = { documentReference: target, textToDisplay: text };
    draft.addLook(doing, 3, (batch) => (batch.range(name, cellArea(row, column)).hyperlink = link));
  }
}
