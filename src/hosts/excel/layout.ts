import type { Validation, WriteSheet } from "../../workbook/plans/plan";
import { cellArea } from "../areas";
import type { Draft } from "./draft";
import type { SheetState } from "./survey";

/** Office.js takes widths in points. In Excel's usual font a character is 7 pixels wide, and a column adds 5. */
export function toPoints(characters: number): number {
  return (characters * 7 + 5) * 0.75;
}

/** Sets each run of equal widths at once. */
export function setWidths(draft: Draft, sheet: string, widths: number[]): void {
  for (let left = 0, right = 0; left < widths.length; left = ++right) {
    while (widths[right + 1] === widths[left]) right++;
    const area = { ...cellArea(0, left), right };
    draft.add(3, (batch) => (batch.range(sheet, area).format.columnWidth = toPoints(widths[area.left])));
  }
}

export function setValidation(draft: Draft, { name, formatted }: SheetState, validation: Validation | undefined): void {
  if (formatted) draft.add(3, (batch) => batch.range(name, formatted).dataValidation.clear());
  if (!validation) return;
  const { area, formula, message } = validation;
  draft.add(5, (batch) => {
    const { dataValidation } = batch.range(name, area);
    dataValidation.clear();
    dataValidation.rule = { custom: { formula: formula.replace(/^=?/, "=") } };
    dataValidation.errorAlert = { showAlert: true, style: "Stop", title: "", message };
  });
}

/** Frozen rows and the printed page. */
export function layOut(draft: Draft, { name, headerRow, landscape, pagesWide = 1, onePage }: WriteSheet): void {
  draft.add(12, (batch) => {
    const { freezePanes, pageLayout } = batch.sheet(name);
    pageLayout.orientation = landscape ? "Landscape" : "Portrait";
    // 0 pages tall is Excel's "automatic".
    pageLayout.zoom = { horizontalFitToPages: pagesWide, verticalFitToPages: onePage ? 1 : 0 };
    const footer = pageLayout.headersFooters.defaultForAllPages;
    footer.leftFooter = "&A";
    footer.rightFooter = "Page &P of &N";
    if (headerRow === undefined) return freezePanes.unfreeze();
    freezePanes.freezeRows(headerRow + 1);
    pageLayout.setPrintTitleRows(batch.range(name, cellArea(headerRow, 0)).getEntireRow());
  });
}
