/** The order in which the schema wants the children of each element. Excel refuses a file that departs from it. */

function names(list: string): readonly string[] {
  return list.trim().split(/\s+/);
}

export const WORKBOOK_ORDER = names(`
  fileVersion fileSharing workbookPr workbookProtection bookViews sheets functionGroups externalReferences
  definedNames calcPr`);

export const WORKSHEET_ORDER = names(`
  sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr sheetProtection protectedRanges scenarios
  autoFilter sortState dataConsolidate customSheetViews mergeCells phoneticPr conditionalFormatting dataValidations
  hyperlinks printOptions pageMargins pageSetup headerFooter rowBreaks colBreaks customProperties cellWatches
  ignoredErrors smartTags drawing`);

export const SHEET_PROPERTIES_ORDER = names("tabColor outlinePr pageSetUpPr");

export const STYLE_SHEET_ORDER = names("numFmts fonts fills borders cellStyleXfs cellXfs cellStyles");
