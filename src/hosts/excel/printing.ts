import { breaksOf, leftText, MARGINS, printScale, rightFooter, type PageSetUp } from "../../spreadsheet/page";
import type { WriteSheet } from "../../spreadsheet/plan";
import { cellArea } from "../areas";
import type { Batch } from "./batch";
import type { Draft } from "./draft";
import { CLEARING_PAGES, type SheetState } from "./survey";

/** Sets all of the printed pages of a sheet of ours anew. Each part is a look of its own, so that a refusal costs little. */
export function setPrinting(draft: Draft, sheet: SheetState, step: WriteSheet): void {
  const { name, printArea, keyColumnsRepeat } = step;
  const layoutIn = (batch: Batch): Excel.PageLayout => batch.sheet(name).pageLayout;
  const breaks = breaksOf(step);
  // Microsoft says that Excel ignores page breaks on a sheet that is fitted to pages.
  setUpPage(draft, step, breaks.length > 0 ? printScale(step) : undefined);
  clearOldPrinting(draft, sheet, step);

  if (printArea) {
    draft.addLook("set the print area", 3, (batch) => layoutIn(batch).setPrintArea(batch.range(name, printArea)));
  }
  if (keyColumnsRepeat) {
    const columns = { ...cellArea(0, 0), right: keyColumnsRepeat - 1 };
    draft.addLook("repeat the first columns on each page", 4, (batch) =>
      layoutIn(batch).setPrintTitleColumns(batch.range(name, columns).getEntireColumn()),
    );
  }
  if (!sheet.formatted && breaks.length === 0) return;
  draft.addLook("set the page breaks", 2 + 2 * breaks.length, (batch) => {
    const { horizontalPageBreaks } = batch.sheet(name);
    horizontalPageBreaks.removePageBreaks();
    for (const row of breaks) horizontalPageBreaks.add(batch.range(name, cellArea(row, 0)));
  });
}

/** Without a `scale`, in percent, the sheet is fitted to its pages. */
export function setUpPage(draft: Draft, setUp: PageSetUp, scale?: number): void {
  const { name, headerRow, landscape, pagesWide = 1, onePage } = setUp;
  draft.addLook("set up the printed pages", 14, (batch) => {
    const { pageLayout } = batch.sheet(name);
    pageLayout.orientation = landscape ? "Landscape" : "Portrait";
    // 0 pages tall is Excel's "automatic".
    pageLayout.zoom = scale ? { scale } : { horizontalFitToPages: pagesWide, verticalFitToPages: onePage ? 1 : 0 };
    pageLayout.setPrintMargins("Points", MARGINS);
    pageLayout.headersFooters.useSheetScale = false;
    const pages = pageLayout.headersFooters.defaultForAllPages;
    pages.centerFooter = "";
    pages.rightFooter = rightFooter(setUp);
    pages.leftFooter = leftText(setUp.pageFooter, setUp);
    if (headerRow !== undefined) pageLayout.setPrintTitleRows(batch.range(name, cellArea(headerRow, 0)).getEntireRow());
  });
  draft.addLook("set the header of the printed pages", 6, (batch) => {
    const pages = batch.sheet(name).pageLayout.headersFooters.defaultForAllPages;
    pages.leftHeader = leftText(setUp.pageHeader, setUp);
    pages.centerHeader = "";
    pages.rightHeader = "";
  });
}

/** No member clears these, but an empty address is said to. It is tried only where there is something to clear. */
function clearOldPrinting(draft: Draft, { name, printing }: SheetState, step: WriteSheet): void {
  const clear = (member: "setPrintArea" | "setPrintTitleRows" | "setPrintTitleColumns"): void =>
    draft.addLook(CLEARING_PAGES, 2, (batch) => batch.sheet(name).pageLayout[member](""));
  if (printing?.hasArea && !step.printArea) clear("setPrintArea");
  if (printing?.hasTitleRows && step.headerRow === undefined) clear("setPrintTitleRows");
  if (printing?.hasTitleColumns && !step.keyColumnsRepeat) clear("setPrintTitleColumns");
}
