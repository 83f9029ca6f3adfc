/** The order in which the schema wants the children of each element. Excel refuses a file that departs from it. */

export const WORKBOOK_ORDER =
  `fileVersion fileSharing workbookPr workbookProtection bookViews sheets functionGroups externalReferences
  definedNames calcPr`.split(/\s+/);

export const WORKSHEET_ORDER =
  `sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr sheetProtection protectedRanges scenarios
  autoFilter sortState dataConsolidate customSheetViews mergeCells phoneticPr conditionalFormatting dataValidations
  hyperlinks printOptions pageMargins pageSetup headerFooter rowBreaks colBreaks customProperties cellWatches
  ignoredErrors smartTags drawing legacyDrawing legacyDrawingHF drawingHF picture oleObjects controls webPublishItems
  tableParts`.split(/\s+/);

export const SHEET_PROPERTIES_ORDER = "tabColor outlinePr pageSetUpPr".split(/\s+/);

export const STYLE_SHEET_ORDER = "numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs".split(/\s+/);
