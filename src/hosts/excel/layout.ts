import type { PageSetUp, Validation, WriteSheet } from "../../spreadsheet/plan";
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
    draft.addLook(
      "set the widths of the columns",
      3,
      (batch) => (batch.range(sheet, area).format.columnWidth = toPoints(widths[area.left])),
    );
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

export function setUpPage(draft: Draft, { name, headerRow, landscape, pagesWide = 1, onePage }: PageSetUp): void {
  draft.addLook("set up the printed pages", 10, (batch) => {
    const { pageLayout } = batch.sheet(name);
    pageLayout.orientation = landscape ? "Landscape" : "Portrait";
    // 0 pages tall is Excel's "automatic".
    pageLayout.zoom = { horizontalFitToPages: pagesWide, verticalFitToPages: onePage ? 1 : 0 };
    const footer = pageLayout.headersFooters.defaultForAllPages;
    footer.leftFooter = "&A";
    footer.rightFooter = "Page &P of &N";
    if (headerRow !== undefined) pageLayout.setPrintTitleRows(batch.range(name, cellArea(headerRow, 0)).getEntireRow());
  });
}
